"""A sheet of cells, whatever kind of file it came from."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from coorte.dataset.problems import at, shown
from coorte.importer.options import ImportFault, Options, Reading
from coorte.text.labels import parse_sign
from coorte.text.numbers import decimal_marks, parse_numbers
from coorte.text.words import fold

# Trimmed text, or a float where the file itself stores a number. An empty cell is "".
Cells: TypeAlias = NDArray[np.object_]
Ints: TypeAlias = NDArray[np.int64]
Floats: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]

MAX_CELLS = 25_000_000
HEAD_ROWS = 60
_PADDING = " \t\r\n\u00a0\u2009\u202f\u200b\ufeff\x1a"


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

    def fault(self, index: int, cause: str) -> ImportFault:
        return ImportFault(at(self.label, int(self.lines[index]), cause))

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

    def numbers(self, rows: Ints, columns: Sequence[int], options: Options, reading: Reading, counts: bool) -> Floats:
        """Rows by columns. NaN stands for an empty cell or a sign other than `-`."""
        positions, distinct = pd.factorize(self.cells[np.ix_(rows, np.array(columns))].ravel())
        written = np.array([isinstance(cell, str) for cell in distinct], dtype=bool)
        texts = pa.array(distinct[written], pa.string())
        marks = decimal_marks(texts).to_pylist()
        mark = options.decimal_mark or ("," if marks.count(",") > marks.count(".") else ".")
        if not options.decimal_mark and "?" in marks and not {".", ","} & set(marks):
            example = texts[marks.index("?")].as_py()
            mark = "," if ("." in example) == counts else "."
            if counts:
                reading.note(f"{shown(example)} and its like were read as thousands; --decimal-mark says otherwise")
        values = np.empty(len(distinct))
        values[~written] = distinct[~written]
        values[written] = parse_numbers(texts, mark).to_numpy(zero_copy_only=False)
        for index in np.flatnonzero(~np.isfinite(values) | ((values < 0) & counts)):
            cell = fold(text(distinct[index]))
            if cell == "-":
                values[index] = 0
            elif cell not in ("", "na", "null") and not parse_sign(cell):
                cause = "is negative" if values[index] < 0 else "is not a number"
                if parse_numbers(pa.array([cell]), "," if mark == "." else ".")[0].is_valid and cell[0] != "-":
                    cause += f" in a table whose decimal mark is '{mark}'; see --decimal-mark"
                row = rows[(positions == index).argmax() // len(columns)]
                raise self.fault(row, f"{shown(text(distinct[index]))} {cause}")
        return values[positions].reshape(len(rows), len(columns))


def text(cell: Any) -> str:
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)


def tidy(cell: Any) -> str | float:
    if isinstance(cell, str):
        return cell.strip(_PADDING)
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
