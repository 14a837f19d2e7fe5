"""Stream the rows of a UTF-8 CSV file as trimmed text, each with the line on which it starts."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
from numpy.typing import NDArray

from coorte.dataset.dialect import Dialect
from coorte.dataset.problems import MAX_PER_CHECK, Problems, at
from coorte.text.rows import PADDING

_BLOCK_BYTES = 2 << 20
_MAX_RAGGED = 1000


@dataclass(frozen=True)
class Cells:
    """One column of a batch. Values repeat a great deal, so each is held, and parsed, once."""

    distinct: pa.Array
    positions: NDArray[np.int32]


@dataclass(frozen=True)
class Batch:
    lines: NDArray[np.int64]
    columns: list[Cells]


def read_batches(path: Path, dialect: Dialect, label: str, problems: Problems) -> Iterator[Batch]:
    """Blank rows are left out; rows of the wrong length go to `problems`."""
    if path.stat().st_size <= dialect.data_offset:
        return
    records = _Records(dialect)
    names = [str(position) for position in range(len(dialect.header))]
    with pa.OSFile(str(path)) as file:
        file.seek(dialect.data_offset)
        try:
            for batch in pyarrow.csv.open_csv(
                file,
                pyarrow.csv.ReadOptions(column_names=names, block_size=_BLOCK_BYTES, use_threads=False),
                pyarrow.csv.ParseOptions(
                    delimiter=dialect.separator,
                    newlines_in_values=True,
                    ignore_empty_lines=False,
                    invalid_row_handler=records.set_aside,
                ),
                pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.dictionary(pa.int32(), pa.string()))),
            ):
                columns = [Cells(column.dictionary, column.indices.to_numpy()) for column in batch.columns]
                yield _tidy(records.number(columns), columns)
        except pa.ArrowInvalid:
            if len(records.faults) < _MAX_RAGGED:
                records.faults.append((records.next_record(), "cannot be read from here on; is a quote left open?"))
    for record, cause in sorted(records.faults)[:MAX_PER_CHECK]:
        problems.error(at(label, int(records.lines(np.array([record]))[0]), cause))
    problems.skip(max(len(records.faults) - MAX_PER_CHECK, 0))


def _tidy(lines: NDArray[np.int64], columns: list[Cells]) -> Batch:
    trimmed = [Cells(pc.utf8_trim(cells.distinct, PADDING), cells.positions) for cells in columns]
    filled = np.zeros(len(lines), dtype=bool)
    for cells in trimmed:
        filled |= (pc.binary_length(cells.distinct).to_numpy() > 0)[cells.positions]
        if filled.all():
            return Batch(lines, trimmed)
    return Batch(lines[filled], [Cells(cells.distinct, cells.positions[filled]) for cells in trimmed])


class _Records:
    """Turns Arrow's count of rows into an editor's line numbers, past rows set aside and cells of several lines."""

    def __init__(self, dialect: Dialect) -> None:
        self.faults: list[tuple[int, str]] = []
        self._dialect = dialect
        self._kept = 0
        self._set_aside: list[int] = []
        self._line_breaks: list[int] = []  # The record of each line break inside a cell.

    def set_aside(self, row: pyarrow.csv.InvalidRow) -> str:
        self._set_aside.append(row.number)
        self._line_breaks += [row.number] * row.text.count("\n")
        if row.text.strip(PADDING + self._dialect.separator + '"'):
            cause = f"has {row.actual_columns} values, but the header has {row.expected_columns} columns"
            if row.text.count('"') % 2:
                cause += "; a quote is left open"
            elif row.actual_columns > row.expected_columns:
                cause += f"; put quotes around a value that holds {self._dialect.separator!r}"
            self.faults.append((row.number, cause))
        return "skip" if len(self.faults) < _MAX_RAGGED else "error"

    def next_record(self) -> int:
        return int(self._records(1)[0])

    def number(self, columns: list[Cells]) -> NDArray[np.int64]:
        records = self._records(len(columns[0].positions))
        self._kept += len(records)
        for cells in columns:
            breaks = pc.count_substring(cells.distinct, "\n").to_numpy()
            if breaks.any():
                self._line_breaks += np.repeat(records, breaks[cells.positions]).tolist()
                # A quote left open in the last column swallows the rows below it, yet leaves a row of the right length.
                separators = pc.count_substring(cells.distinct, self._dialect.separator).to_numpy()
                swallowed = (breaks > 0) & (separators >= np.maximum(breaks - 1, 1) * max(len(columns) - 1, 1))
                for record in records[swallowed[cells.positions]]:
                    self.faults.append((int(record), "a quote is left open, and takes in the rows below"))
        return self.lines(records)

    def lines(self, records: NDArray[np.int64]) -> NDArray[np.int64]:
        return records + self._dialect.header_line + np.searchsorted(sorted(self._line_breaks), records)

    def _records(self, count: int) -> NDArray[np.int64]:
        kept = np.arange(self._kept + 1, self._kept + count + 1)
        set_aside = np.array(self._set_aside, dtype=np.int64)
        return kept + np.searchsorted(set_aside - np.arange(len(set_aside)), kept, side="right")
