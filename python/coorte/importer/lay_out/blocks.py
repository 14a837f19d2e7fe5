"""Cut a sheet into blocks: titles, a header of one or more rows, the rows of figures, and notes."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from coorte.importer.lay_out.header import Header, find_header, holds_figures, read_header
from coorte.importer.open.grid import Grid, Ints, text
from coorte.importer.options import ImportFault
from coorte.text.vocabulary import NOTES
from coorte.text.words import fold


class Line(NamedTuple):
    row: int
    text: str


@dataclass
class Block:
    grid: Grid
    header: Header
    rows: Ints
    titles: list[Line]  # Those at the top of the sheet.
    subtitles: list[Line]  # Those between the block above and this one.
    notes: list[Line]
    sidra: bool = False  # Then every column of text is an area, a year, a variable, a unit or a classification.

    def fault(self, cause: str, kind: type[ImportFault] = ImportFault) -> ImportFault:
        return self.grid.fault(self.header.row, cause, kind)


def find_blocks(grid: Grid) -> list[Block]:
    """A header that comes again, under a title of its own, starts another block."""
    if (found := find_header(grid)) is None:
        return []
    first = read_header(grid, found)
    headers = [first]
    anchor = next((column for column, cell in enumerate(grid.row(found)) if cell), 0)
    again = np.flatnonzero(grid.cells[:, anchor] == grid.cells[found, anchor]).tolist() if first.body > found else []
    for row in again:
        if row > headers[-1].body and not holds_figures(grid.row(row)):
            headers.append(read_header(grid, row))
    blocks: list[Block] = []
    end = first.top
    for header, stop in zip(headers, [*(header.top for header in headers[1:]), len(grid.cells)], strict=True):
        rows = data_rows(grid, header.body, stop)
        subtitles, end = lines(grid, end, header.top), header.body + len(rows)
        if len(rows):
            notes = lines(grid, end, stop) if stop == len(grid.cells) else []
            blocks.append(Block(grid, header, rows, lines(grid, 0, first.top), subtitles, notes))
    return blocks


def lines(grid: Grid, start: int, stop: int) -> list[Line]:
    return [Line(row, " ".join(filter(None, grid.row(row)))) for row in range(start, stop)]


def data_rows(grid: Grid, start: int, stop: int) -> Ints:
    """Down to the source or the notes, less the lone cells that end the table."""
    positions, distinct = pd.factorize(grid.cells[start:stop, 0])
    notes = np.array([bool(NOTES.match(fold(text(cell)))) for cell in distinct], dtype=bool)[positions]
    stop = start + int(notes.argmax()) if notes.any() else stop
    while stop > start and _is_remark(grid.row(stop - 1)):
        stop -= 1
    return np.arange(start, stop)


def _is_remark(row: list[str]) -> bool:
    """A lone cell, or a footnote's mark and its sentence."""
    filled = [cell for cell in row if cell]
    if len(filled) == 2:
        return len(filled[0]) <= 4 and len(filled[1].split()) > 7
    return len(filled) < 2 and not row[0].isdecimal()
