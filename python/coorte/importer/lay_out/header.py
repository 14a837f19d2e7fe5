"""Find the header of a table by where its figures start, and give each column the headings that stand over it."""

import re
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from coorte.importer.open.grid import Grid
from coorte.text.dates import parse_year
from coorte.text.headers import DIMENSIONS, role_of
from coorte.text.labels import parse_age
from coorte.text.numbers import looks_like_number
from coorte.text.phrases import read_heading
from coorte.text.rows import count_filled
from coorte.text.words import fold

# The keys of SIDRA's service, which sidrapy keeps above the names.
SIDRA_KEY = re.compile(r"[NM][CN]|V|D\d[CN]")
_SIGNS = ("-", "..", "...")


@dataclass(frozen=True)
class Header:
    top: int  # Its first row.
    row: int  # The row that names the label columns.
    body: int  # The row after its last.
    headings: list[tuple[str, ...]]  # For each column, top down, with merged cells spread out.
    dimensions: list[str]  # The names that SIDRA gives its rows of headings, as in `Ano x Sexo`.
    spanned: int  # The first column under those rows.

    @cached_property
    def names(self) -> list[str]:
        return [" ".join(" ".join(dict.fromkeys(filter(None, stack))).split()) for stack in self.headings]


def holds_figures(row: list[str]) -> bool:
    """True unless the row's only numbers could be headings: years, dates, or ages that rise from birth."""
    numbers = [cell for cell in row if _is_figure(cell)]
    if numbers == row[:1] and sum(role_of(cell) in DIMENSIONS for cell in row) > 1:
        return False  # A header that was saved with the index of a data frame.
    if all("when" in read_heading(cell).facts for cell in numbers):
        return False
    ages = [age.first or 0 for cell in numbers if (age := parse_age(cell))]
    rising = all(0 < later - earlier <= 10 or later == 0 < earlier for earlier, later in pairwise(ages))
    return not (len(ages) == len(numbers) > 2 and ages[0] == 0 and rising)


def find_header(grid: Grid) -> int | None:
    """The row above the first figures; of several, the first that names known columns. A table may have none."""
    found, skip_to = None, 0
    for index, row in enumerate(grid.head):
        if index < skip_to or count_filled(row) < 2:
            continue
        following = grid.head[index + 1] if index + 1 < len(grid.head) else []
        if count_filled(row) == 2 < count_filled(following) and not holds_figures(following) and _is_named(following):
            continue  # A title in two cells, as `Ano;2010`.
        if holds_figures(row):
            if found is not None:
                return found
            if not any(_is_named(later) and not holds_figures(later) for later in grid.head[index + 1 :]):
                return index
            continue
        below = index + 1 + len(_rows_below(grid, index)[0])
        first = next((row for row in map(grid.row, range(below, len(grid.cells))[:20]) if count_filled(row) > 1), [])
        if any(map(_is_figure, first)):
            if _is_named(row):
                return index
            found, skip_to = index, below
    return found


def read_header(grid: Grid, index: int) -> Header:
    row = grid.row(index)
    if holds_figures(row):
        return Header(index, index, index, [()] * len(row), [], len(row))
    below, dimensions, spanned = _rows_below(grid, index)
    top = index
    while top and not dimensions and _spans(grid.row(top - 1), grid.row(top)):
        top -= 1
    stack = [*map(grid.row, range(top, index)), row, *below]
    if top < index:
        spanned = min(spanned, _first_own(stack[0], row))
    elif index and not below and _is_wrapped(upper := grid.row(index - 1), row):
        top, stack = index - 1, [upper, row]
    if not below and _lacks_index_name(grid, row, index + 1):
        stack = [["", *row[:-1]]]
    spread = _spread(below if dimensions else stack, spanned)
    headings = [
        spread[column] if column >= spanned else tuple(filter(None, (cells[column] for cells in stack)))
        for column in range(len(row))
    ]
    return Header(top, index, index + 1 + len(below), headings, dimensions, spanned)


def _is_figure(cell: str) -> bool:
    return looks_like_number(cell) or cell in _SIGNS


def _is_named(row: list[str]) -> bool:
    parts = [part for cell in row for part in re.split(" [xX] ", cell)]
    return _known(parts) > 1 and any(role_of(part) in DIMENSIONS for part in parts)


def _known(row: list[str]) -> int:
    return sum(bool(role_of(cell)) or read_heading(cell).counts_everybody for cell in row if cell)


def _is_wrapped(upper: list[str], lower: list[str]) -> bool:
    """True if each name runs over both rows, as `NOME DO` above `MUNICÍPIO`."""
    joined = [f"{above} {below}".strip() for above, below in zip(upper, lower, strict=True)]
    return count_filled(upper) > 2 and not holds_figures(upper) and _known(joined) > _known(lower)


def _first_own(row: list[str], header: list[str]) -> int:
    """The first column in which a row neither is blank nor repeats the header."""
    return next((c for c, cell in enumerate(row) if cell and fold(cell) != fold(header[c])), len(row))


def _rows_below(grid: Grid, index: int) -> tuple[list[list[str]], list[str], int]:
    """Further rows of the header, which leave the label columns blank or repeat them; their names; where they start."""
    header = grid.row(index)
    last = max(column for column, cell in enumerate(header) if cell)
    below: list[list[str]] = []
    dimensions: list[str] = []
    spanned = len(header)
    for row in map(grid.row, range(index + 1, len(grid.cells))):
        own = _first_own(row, header)
        if not own or own == len(row) or not any(header[:own]):
            break
        if not below and _declares(grid, header, own, index):
            dimensions = re.split(" [xX] ", header[own])
        if len(below) >= len(dimensions):
            stray = count_filled(row) == 1 and own < last and not below
            numbers = holds_figures(row) and any(map(looks_like_number, row))
            labelled = not below and not dimensions and _has_labels(row, header)
            if stray or numbers or labelled or (dimensions and any(map(_is_figure, row))):
                break
        below.append(row)
        spanned = min(spanned, own)
    return below, dimensions, spanned


def _has_labels(row: list[str], header: list[str]) -> bool:
    """True if it names an area or a year in that column, and so is data, even if its figures look like years."""
    own = [(name, cell) for name, cell, following in zip(header, row, header[1:], strict=False) if cell and following]
    return any(map(looks_like_number, row)) and any(
        parse_year(cell) if role_of(name) == "when" else role_of(name) == "name" and not role_of(f"{name} {cell}")
        for name, cell in own
    )


def _declares(grid: Grid, header: list[str], column: int, index: int) -> bool:
    """True if the header's last cell names the rows of headings below it, and is not itself a heading."""
    cell = header[column]
    if not cell or set(header[column:]) - {cell, ""}:
        return False
    sidra = any(re.match(r"(tabela \d+|variavel) - ", fold(row[0])) for row in grid.head[:index])
    return " x " in fold(cell) or role_of(cell) is not None or (sidra and not read_heading(cell).people)


def _spans(upper: list[str], lower: list[str]) -> bool:
    """True if the upper row holds headings for several columns each, as `Homens` and `Mulheres` over their ages."""
    if count_filled(upper) < 2 or holds_figures(upper) or all(SIDRA_KEY.fullmatch(cell) for cell in upper if cell):
        return False
    return 0 < _first_own(upper, lower) < len(upper)


def _spread(stack: list[list[str]], start: int) -> dict[int, tuple[str, ...]]:
    """A merged cell holds its text on the left, and ends where a heading above it does."""
    headings, current = {}, [""] * len(stack)
    for column in range(start, len(stack[0])):
        cells = [row[column] for row in stack]
        changed = next((depth for depth, cell in enumerate(cells) if cell and cell != current[depth]), len(cells))
        current = [*current[:changed], *cells[changed:]]
        headings[column] = tuple(current) if any(cells) else ("",) * len(stack)
    return headings


def _lacks_index_name(grid: Grid, header: list[str], body: int) -> bool:
    """R's write.table names every column but the first, which numbers the rows."""
    first = [grid.row(row) for row in range(body, len(grid.cells))[:3]]
    numbered = [row[0] for row in first] == ["1", "2", "3"][: len(first)] and all(row[-1] for row in first)
    return grid.container == "text" and all(header[:-1]) and not header[-1] and len(first) > 1 and numbered
