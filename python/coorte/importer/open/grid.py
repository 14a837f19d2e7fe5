"""A sheet of cells, whatever kind of file it came from."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from coorte.dataset.problems import at, shown
from coorte.importer.options import ImportFault
from coorte.text.rows import PADDING

# Trimmed text, or a float where the file itself stores a number. An empty cell is "".
Cells: TypeAlias = NDArray[np.object_]
Ints: TypeAlias = NDArray[np.int64]
Floats: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]

MAX_CELLS = 25_000_000
HEAD_ROWS = 60


@dataclass
class Grid:
    label: str
    cells: Cells
    lines: Ints
    sheet: str = ""
    container: str = "text"

    def row(self, index: int) -> list[str]:
        return [text(cell) for cell in self.cells[index]]

    @cached_property
    def head(self) -> list[list[str]]:
        return [self.row(index) for index in range(min(HEAD_ROWS, len(self.cells)))]

    def titles(self, start: int, stop: int) -> list[str]:
        return [title for index in range(start, stop) if (title := " ".join(filter(None, self.row(index))))]

    def fault(self, index: int, cause: str, kind: type[ImportFault] = ImportFault) -> ImportFault:
        return kind(at(self.label, int(self.lines[index]), cause))

    def distinct(self, rows: Ints, column: int) -> list[str]:
        return list(dict.fromkeys(map(text, pd.unique(self.cells[rows, column]))))

    def combinations(self, rows: Ints, columns: Iterable[int]) -> Ints:
        """Rows that agree in these columns get the same number, from 0 in order of appearance."""
        combined = np.zeros(len(rows), dtype=np.int64)
        for column in columns:
            positions, values = pd.factorize(self.cells[rows, column])
            combined = pd.factorize(combined * len(values) + positions)[0]
        return combined

    def parse(self, rows: Ints, column: int, parser: Callable[[str], int | None], what: str) -> Ints:
        """Each distinct label is parsed once."""
        positions, distinct = pd.factorize(self.cells[rows, column])
        values = [parser(text(cell)) for cell in distinct]
        if None in values:
            bad = values.index(None)
            raise self.fault(rows[(positions == bad).argmax()], f"{shown(text(distinct[bad]))} is not {what}")
        return np.array(values, dtype=np.int64)[positions]


def text(cell: Any) -> str:
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)


def tidy(cell: Any) -> str | float:
    if isinstance(cell, str):
        return cell.strip(PADDING)
    if cell is None or cell != cell:
        return ""
    return float(cell) if isinstance(cell, int | float) and not isinstance(cell, bool) else str(cell)


def check_cell_count(label: str, count: int) -> None:
    if count > MAX_CELLS:
        raise ImportFault(f"{label}: has {count:,} cells, and the limit is {MAX_CELLS:,}; split it by state or year")


def from_rows(label: str, rows: Sequence[Sequence[Any]], lines: Iterable[int] | None = None, **about: str) -> Grid:
    """Blank rows, and blank columns on the left, are left out."""
    width = max(map(len, rows), default=0)
    check_cell_count(label, len(rows) * width)
    cells = np.full((len(rows), width), "", dtype=object)
    for index, row in enumerate(rows):
        cells[index, : len(row)] = [tidy(cell) for cell in row]
    filled = cells != ""
    kept = filled.any(axis=1)
    numbers = np.fromiter(lines or range(1, len(rows) + 1), dtype=np.int64)
    return Grid(label, cells[kept][:, np.maximum.accumulate(filled.any(axis=0))], numbers[kept], **about)


def from_columns(label: str, columns: Mapping[str, tuple[Any, Sequence[Any]]], container: str) -> Grid:
    """Each column is the positions of its rows among its distinct values. Rows are numbered from 1, below the names."""
    count = len(next(iter(columns.values()))[0])
    cells = np.empty((count + 1, len(columns)), dtype=object)
    cells[0] = list(columns)
    for index, (positions, distinct) in enumerate(columns.values()):
        cells[1:, index] = np.array([tidy(cell) for cell in distinct], dtype=object)[positions]
    return Grid(label, cells, np.arange(count + 1), container=container)
