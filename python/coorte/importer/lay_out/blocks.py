"""Find the tables on a sheet: titles, a header of one or more rows, label columns, figures and notes."""

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from coorte.importer.open.grid import Grid, Ints, text
from coorte.text.headers import DIMENSIONS, role_of, smallness
from coorte.text.labels import is_part_of_first_year, parse_age, parse_sex
from coorte.text.words import SEXES, fold

_NOTES = re.compile(r"(fontes?|notas?|sources?|notes?|legenda|obs)\b\s*(:|$|\.)")
_YEAR = re.compile(r"(?<!\d)(1[89]|2[01])\d\d(?!\d)")


@dataclass
class Block:
    grid: Grid
    titles: list[str]
    header_row: int
    header: list[str]
    rows: Ints
    labels: dict[str, int]  # The column of each role.
    unknown: list[int]  # Named columns that hold neither known labels nor figures.
    figures: dict[int, dict[str, str]]  # What the header says of each column of figures, by role.


def find_blocks(grid: Grid) -> list[Block]:
    """A header that comes again, under a title of its own, starts another block."""
    top = next((index for index, row in enumerate(grid.head) if _is_header(row)), None)
    if top is None:
        return []
    anchor = next(column for column, cell in enumerate(grid.head[top]) if cell)
    repeats = np.flatnonzero(grid.cells[:, anchor] == grid.cells[top, anchor]).tolist()
    starts = [index for index in repeats if index == top or (index > top and index - 1 not in repeats)]
    blocks: list[Block] = []
    for start, stop in zip(starts, [*starts[1:], len(grid.cells)], strict=True):
        own_titles = grid.titles(int(blocks[-1].rows[-1]) + 1, start) if blocks else []
        block = _block(grid, start, stop, grid.titles(0, top) + own_titles)
        if len(block.rows):
            blocks.append(block)
    return blocks


def _is_header(row: list[str]) -> bool:
    roles = [role_of(part) for cell in row for part in fold(cell).split(" x ")]
    known = sum(map(bool, roles)) + sum(categories(cell, row) is not None for cell in row if cell)
    return sum(map(bool, row)) > 1 and known > 1 and any(role in DIMENSIONS for role in roles)


def categories(cell: str, row: list[str]) -> dict[str, str] | None:
    """The year, sex and age in a heading such as `2010`, `Homens` or `pop_2010_f_0_4`; None if it has anything else."""
    rest, found = fold(cell), {}
    if parse_age(rest) and rest != "total":
        return {"unknown": cell} if parse_sex(rest) == "unknown" and "idade" not in rest else {"age": cell}
    if is_part_of_first_year(rest):
        return {"age": cell}
    if year := _YEAR.search(rest):
        found["when"], rest = year[0], rest.replace(year[0], " ")
    for word in re.findall(r"[a-z]+", rest):
        if word in SEXES or word == "m":
            found["sex"] = parse_sex(word, m_is_female="h" in map(fold, row)) or ""
            rest = re.sub(rf"(?<![a-z]){word}(?![a-z])", " ", rest)
    rest = " ".join(re.sub(r"^[\s_.,:-]+|[\s_.,:-]+$", "", rest).split())
    if found.get("sex") == "both":
        del found["sex"]
    if not rest or role_of(rest) == "value" or (found and rest in ("censo", "census", "ano", "x")):
        return found
    age = re.sub(r"^(pop\w*?|idade|age)[\s_]+", "", rest)
    return {**found, "age": age} if parse_age(age) else None


def _block(grid: Grid, start: int, stop: int, titles: list[str]) -> Block:
    header = grid.row(start)
    stack, first_figure = _stacked_rows(grid, start, stop)
    rows = data_rows(grid, start + 1 + len(stack), stop)
    figures = _stacked_figures(header, stack, first_figure) if stack else {}
    labels: dict[str, int] = {}
    unknown = []
    for column, cell in enumerate(header[:first_figure]):
        role = role_of(cell)
        if role and role != "value":
            if role not in labels:
                labels[role] = column
            elif role in ("name", "code"):
                labels[role] = max(labels[role], column, key=lambda c: smallness(header[c]))
            elif role == "part":
                unknown.append(column)
            elif role != "state":
                raise grid.fault(start, f"{header[labels[role]]!r} and {cell!r} name the same thing; keep one")
        elif cell and (found := categories(cell, header)) is not None:
            figures[column] = found
        elif cell:
            unknown.append(column)
    _drop_larger_areas(labels, header)
    # SIDRA's long CSV names neither its first column, the area, nor its last, the figure.
    unnamed = [c for c, cell in enumerate(header[:first_figure]) if not cell and (grid.cells[rows, c] != "").any()]
    if unnamed and not figures and unnamed[-1] > 0:
        figures[unnamed.pop()] = {}
    if 0 in unnamed and not {"name", "code", "state"} & set(labels):
        labels["name"] = 0
    while len(rows) and labels and (grid.cells[rows[-1], list(labels.values())] == "").all():
        rows = rows[:-1]  # Somebody's arithmetic below the table.
    for column in unnamed:
        if grid.container == "text" and column > max(figures, default=column):
            for row in rows[grid.cells[rows, column] != ""]:
                if not re.fullmatch(r"\(.+\)|\*+", grid.cells[row, column]):
                    raise grid.fault(row, "has more values than the header; put quotes around one with a separator")
    for found in figures.values():
        if "unknown" in found:
            by_age = any("age" in other for other in figures.values())
            found["age" if by_age else "sex"] = found.pop("unknown")
    return Block(grid, titles, start, header, rows, labels, unknown, figures)


def _drop_larger_areas(labels: dict[str, int], header: list[str]) -> None:
    """In `Região; UF` or `País; Código do município`, the first column does not name the row's own area."""
    scores = {role: smallness(header[labels[role]]) for role in ("name", "code") if role in labels}
    finest = max([*scores.values(), "state" in labels])
    for role, score in scores.items():
        if (score == 0 and ("state" in labels or finest > 2)) or (score == 3 and finest == 4):
            column = labels.pop(role)
            if score == 3:
                labels.setdefault("parent", column)


def _stacked_rows(grid: Grid, start: int, stop: int) -> tuple[list[list[str]], int]:
    """Further rows of the header, which leave the label columns blank or repeat them, and the first figure column."""
    header = grid.row(start)
    stack: list[list[str]] = []
    first_figure = len(header)
    for index in range(start + 1, stop):
        row = grid.row(index)
        own = next((column for column, cell in enumerate(row) if cell and fold(cell) != fold(header[column])), 0)
        labels_beyond = any(role_of(cell) in DIMENSIONS for cell in header[own + 1 :] if cell != header[own])
        if not own or labels_beyond or not any(header[:own]) or (stack and len(stack) == _declared(header, own)):
            break
        if not stack and not _declared(header, own) and categories(row[own], row) is None:
            break
        stack.append(row)
        first_figure = min(first_figure, own)
    return stack, first_figure


def _declared(header: list[str], column: int) -> int:
    """SIDRA names the dimensions of its stacked rows: `Ano x Sexo`."""
    cell = fold(header[column])
    return len(cell.split(" x ")) if " x " in cell or role_of(cell) not in (None, "value") else 0


def _stacked_figures(header: list[str], stack: list[list[str]], first: int) -> dict[int, dict[str, str]]:
    declared = _declared(header, first)
    rows = stack if declared else [header, *stack]
    names = fold(header[first]).split(" x ") if declared else []
    last = max(column for row in rows for column, cell in enumerate(row) if cell)
    figures: dict[int, dict[str, str]] = {column: {} for column in range(first, last + 1)}
    for depth, row in enumerate(rows):
        heading = ""
        for column, found in figures.items():
            heading = row[column] or heading  # A merged cell holds its text on the left.
            role = role_of(names[depth]) if depth < len(names) else None
            if role in ("when", "sex", "age", "variable", "name"):
                found[role] = heading
            elif depth >= len(names) and (named := categories(heading, row)) is not None:
                found.update(named)
            else:
                found[f"part {depth}"] = heading
    return figures


def data_rows(grid: Grid, start: int, stop: int) -> Ints:
    """Down to the source or the notes, less the lone cells that end the table."""
    positions, distinct = pd.factorize(grid.cells[start:stop, 0])
    notes = np.array([bool(_NOTES.match(fold(text(cell)))) for cell in distinct], dtype=bool)[positions]
    stop = start + int(notes.argmax()) if notes.any() else stop
    while stop > start and (grid.cells[stop - 1] != "").sum() < 2 and not grid.row(stop - 1)[0].isdecimal():
        stop -= 1
    return np.arange(start, stop)
