"""A TabNet table of births or deaths: what its titles say that it counts, and its cells.

TabNet prints every selection above the table. One that is not known to leave the counts whole stops the import.
"""

import re
from dataclasses import dataclass

import numpy as np

from coorte.dataset.problems import shown
from coorte.ibge import upper_area
from coorte.importer.interpret.numbers import read_numbers
from coorte.importer.lay_out.blocks import data_rows
from coorte.importer.open.grid import Floats, Grid, Ints, text
from coorte.importer.options import ImportFault, Reading
from coorte.text.headers import plain_words
from coorte.text.rows import count_filled
from coorte.text.words import fold

_CONTENT = re.compile(r"(obitos|nascim)\w*[ _]p/ ?(resid|ocorr)")
_SYSTEMS = {"births": "Nascidos vivos", "deaths": "Mortalidade"}
_AXES = {
    "municipality": r"municipio|capital",
    "state": r"(regiao )?unidade federacao",
    "region": r"regiao",
    "sex": r"sexo",
}
_OWN_AXES = {
    "births": {"when": r"ano( nascimento)?", "age": r"idade mae"},
    "deaths": {"when": r"ano( obito)?", "age": r"faixa etaria( det| ops)?"},
}
_GROUPS_OF_MUNICIPALITIES = (
    r"(macror|micror|mesor|r)egiao (saude|ibge|metropolitana)( cir| ride)?|divisao administ\w* estadual|"
    r"amazonia legal|semiarido|(faixa|zona) fronteira|municipio extrema pobreza"
)
LEVELS = ("municipality", "state", "region")


@dataclass(frozen=True)
class Table:
    grid: Grid
    event: str  # `births` or `deaths`.
    by_residence: bool
    period: set[int]
    header_row: int
    rows: Ints
    columns: list[int]
    axes: tuple[str, str | None]  # Of the rows, and of the columns if there are several.
    values: Floats  # Without the totals, which have been checked.
    proven: bool  # The totals were there.
    area: tuple[str, str]  # Level and name, for a table without an axis of areas.
    sex: str | None
    footnotes: list[str]


def is_vital_table(grid: Grid) -> bool:
    return any(_CONTENT.match(fold(cell)) for row in grid.head for cell in row)


def lay_out(grid: Grid, reading: Reading) -> Table:
    lines = [" ".join(filter(None, row)) for row in grid.head]
    dated = next((index for index, line in enumerate(lines) if re.match(r"periodo ?:", fold(line))), len(lines))
    titled = next((index for index, line in enumerate(lines[:dated]) if _CONTENT.match(fold(line))), 0)
    top = next((index for index in range(dated + 1, len(lines)) if count_filled(grid.head[index]) > 1), None)
    if not titled or dated == len(lines):
        raise ImportFault(f"{grid.label}: TabNet's title lines, which say what was selected, are missing; keep them")
    if top is None or not len(rows := data_rows(grid, top + 1, len(grid.cells))):
        raise ImportFault(f"{grid.label}: there is no table below the titles")
    event = "deaths" if fold(lines[titled]).startswith("obitos") else "births"
    whole = _whole_area(grid, titled - 1, lines[titled - 1], event)
    footnotes = grid.titles(int(rows[-1]) + 1, len(grid.cells))
    if any(_CONTENT.match(fold(text(cell))) for cell in grid.cells[top + 1 :, 0]):
        raise ImportFault(f"{grid.label}: holds more than one of TabNet's tables; give each a file of its own")

    header = grid.head[top]
    columns = [column for column, cell in enumerate(header) if cell and column]
    if (beyond := (np.delete(grid.cells[rows], [0, *columns], axis=1) != "").any(axis=1)).any():
        raise grid.fault(rows[beyond.argmax()], "has more values than the header")
    if contents := {found[2]: column for column in columns if (found := _CONTENT.match(fold(header[column])))}:
        by_residence, across = "resid" in contents, None
        columns = [contents.get("resid") or contents["ocorr"]]
    else:
        by_residence = "ocorr" not in fold(lines[titled]).partition(" por ")[0]
        names = re.split(r" segundo | e ", lines[titled].partition(" por ")[2], maxsplit=1)
        across = _axis(grid, titled, names[0 if " segundo " in lines[titled] else -1], event)
    axes = (_axis(grid, top, header[0], event), across)
    if axes[0] == axes[1] or set(axes) <= set(LEVELS):
        raise grid.fault(titled, f"{shown(lines[titled])} does not say what the columns are")

    selections = {index: lines[index] for index in range(titled + 1, top) if index != dated}
    area, sex = _selected(grid, selections, axes, event)
    period = _period(grid, dated, lines[dated], "when" in axes)
    reading.explain("title", lines[titled - 1], f"all {event} in {whole[1]}")
    reading.explain("title", lines[titled], f"{event} by {' and '.join(filter(None, axes))}".replace("when", "year"))
    reading.explain("title", lines[dated], "the years")
    for line in selections.values():
        reading.explain("title", line, "a selection that leaves each figure whole")
    for column in (0, *columns):
        reading.explain("column", header[column], event if column else f"the {axes[0]}".replace("when", "year"))
    rows, columns, values, proven = _without_totals(grid, top, rows, columns, reading)
    return Table(
        grid, event, by_residence, period, top, rows, columns, axes, values, proven, area or whole, sex, footnotes
    )


def _whole_area(grid: Grid, row: int, title: str, event: str) -> tuple[str, str]:
    """Infant deaths, external causes and the like differ from all deaths in this title alone."""
    name, _, area = fold(title).partition(" - ")
    found = upper_area(area.removesuffix(" - dados preliminares"))
    if name != fold(_SYSTEMS[event]) or not found:
        raise grid.fault(
            row, f"{shown(title)} is not the table of all {event}, '{_SYSTEMS[event]} - Brasil' or a state's"
        )
    return "state" if found.level == "state" else "region", found.name


def _role(name: str, event: str) -> str | None:
    patterns = _AXES | _OWN_AXES[event]
    return next((role for role, pattern in patterns.items() if re.fullmatch(pattern, plain_words(name))), None)


def _axis(grid: Grid, row: int, name: str, event: str) -> str:
    if role := _role(name, event):
        return role
    raise grid.fault(
        row, f"{event} by {shown(name)} are not read; ask TabNet for municipality, state, year, age or sex"
    )


def _selected(
    grid: Grid, lines: dict[int, str], axes: tuple[str, str | None], event: str
) -> tuple[tuple[str, str] | None, str | None]:
    """The one area and the one sex that the selections leave, where no axis gives them."""
    level = next((axis for axis in axes if axis in LEVELS), None)
    areas, sex = {}, None
    for row, line in lines.items():
        name, _, chosen = (part.strip() for part in line.partition(":"))
        role = _role(name, event)
        if role in LEVELS and not level:
            if "," in chosen:
                raise grid.fault(row, f"{shown(line)} adds several areas together; put the areas in the rows")
            areas[role] = chosen
        elif role == "sex" and event == "deaths" and "age" in axes and ("sex" in axes or "," not in chosen):
            sex = chosen
        elif not (
            (role in LEVELS and level and LEVELS.index(role) >= LEVELS.index(level))
            or (level == "municipality" and re.fullmatch(_GROUPS_OF_MUNICIPALITIES, plain_words(name)))
            or (role == "when" and "when" in axes)
        ):
            raise grid.fault(row, f"{shown(line)} selects only some {event}; ask TabNet again without it")
    return next(((level, areas[level]) for level in LEVELS if level in areas), None), sex


def _period(grid: Grid, row: int, line: str, by_year: bool) -> set[int]:
    spans = [re.fullmatch(r"(\d{4})(?: ?- ?(\d{4}))?", part.strip()) for part in fold(line).split(":")[1].split(",")]
    if not all(spans):
        raise grid.fault(row, f"{shown(line)} is not made of whole years")
    years = {year for span in spans if span for year in range(int(span[1]), int(span[2] or span[1]) + 1)}
    if len(years) != 1 and not by_year:
        raise grid.fault(row, f"{shown(line)} adds several years together; put the year in the columns, or choose one")
    return years


def _without_totals(
    grid: Grid, top: int, rows: Ints, columns: list[int], reading: Reading
) -> tuple[Ints, list[int], Floats, bool]:
    """A row above indented ones, as a region above `.. Rondônia`, is a total too."""
    labels = [fold(text(cell)) for cell in grid.cells[rows, 0]]
    indented = np.array([label.startswith("..") for label in labels])
    subtotal = ~indented & np.append(indented[1:], False)
    total_row = np.array(labels) == "total"
    total_column = np.array([fold(grid.head[top][column]) == "total" for column in columns])
    cells, _ = read_numbers(grid, rows, columns, reading, counts=True)
    parts = ~total_row & ~subtotal
    if not parts.any() or total_column.all():
        raise grid.fault(top, "the table has nothing but totals")
    checks = (
        ("columns", rows[:, None], cells[:, total_column], cells[:, ~total_column].sum(axis=1, keepdims=True)),
        ("rows", rows[total_row, None], cells[total_row], cells[parts].sum(axis=0, keepdims=True)),
    )
    for what, lines, totals, sums in checks:
        for row, column in np.argwhere(abs(totals - sums) > 0.5)[:1]:
            added = np.broadcast_to(sums, totals.shape)[row, column]
            cause = f"a total is given as {totals[row, column]:,.0f}, but its {what} sum to {added:,.0f}"
            if not reading.options.ignore_totals:
                raise grid.fault(lines[row, 0], f"{cause}; mend the table, or keep the parts with --ignore-totals")
            reading.note(cause)
    if not total_row.any():
        reading.note("the table has no Total row, so it may have been cut short")
    proven = bool(total_row.any() and (total_column.any() or len(columns) == 1))
    return rows[parts], np.array(columns)[~total_column].tolist(), cells[np.ix_(parts, ~total_column)], proven
