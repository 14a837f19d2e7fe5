"""Give each column of a user's table the type that all its values fit: whole numbers, numbers, dates or text."""

import re
from functools import cached_property

import numpy as np
import pandas as pd
import pyarrow as pa

from coorte.dataset.problems import shown
from coorte.importer import Grid, cell_text
from coorte.query.area_codes import NAMES_A_CODE
from coorte.text.dates import infer_date_order, parse_date
from coorte.text.labels import GAPS
from coorte.text.numbers import MarkVote, parse_numbers
from coorte.text.words import fold

_ZERO = "-"
# A class such as 10A is no number with a footnote, and 007 is a code.
_NUMBER = re.compile(r"(?!0\d)[-+\u2212]?[\d.,][\d.,'\u2019\s]*([eE][-+]?\d+)?(\(\d+\)|\(\*+\)|\*+)?")
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{2,4}( 00:00:00)?")
_MOST_DIGITS = 15


class Typist:
    def __init__(self, grid: Grid, rows: range, decimal_mark: str | None, notes: list[str]) -> None:
        self._grid, self._rows, self._decimal_mark, self._notes = grid, rows, decimal_mark, notes
        self._columns = [pd.factorize(cells) for cells in grid.cells[rows.start : rows.stop].T]

    def column(self, position: int, name: str) -> pa.Array:
        """Each distinct value is read once."""
        positions, distinct = self._columns[position]
        values = self._numbers(position, name)
        if values is None:
            values = self._dates(position, name)
        if values is None:
            values = pa.array([cell_text(cell) or None for cell in distinct], pa.string())
        return values.take(positions)

    def _numbers(self, position: int, name: str) -> pa.Array | None:
        distinct = self._columns[position][1]
        written = self._written(position)
        misfits = [text for text in written if not _NUMBER.fullmatch(text) or _is_too_long(text)]
        figures = len(written) - len(misfits) + sum(isinstance(cell, float) for cell in distinct)
        if not figures or any(map(str.isdecimal, misfits)) or any(map(_DATE.fullmatch, written)):
            return None
        if not misfits:
            numbers = parse_numbers(pa.array(written, pa.string()), self._mark(position, name))
            read = dict(zip(written, numbers.to_pylist(), strict=True))
            misfits = [text for text, number in read.items() if number is None]
        if misfits:
            if figures > len(misfits) and not NAMES_A_CODE.search(fold(name)):
                where = f"row {self._grid.lines[self._row(position, misfits[0])]} has {shown(misfits[0])}"
                self._notes.append(f"column {shown(name)} is text, because {where}")
            return None
        values = [cell if isinstance(cell, float) else 0.0 if cell == _ZERO else read.get(cell) for cell in distinct]
        is_whole = all(value is None or (value.is_integer() and abs(value) < 10**_MOST_DIGITS) for value in values)
        return pa.array(values, pa.float64()).cast(pa.int64() if is_whole else pa.float64(), safe=False)

    def _mark(self, position: int, name: str) -> str:
        """The column speaks first, then the option, then the rest of the file."""
        vote = self._vote(position)
        if mark := vote.mark or self._decimal_mark or self._files_mark:
            return mark
        if NAMES_A_CODE.search(fold(name)) or any(cell_text(cell).isdecimal() for cell in self._columns[position][1]):
            self._notes.append(
                f"column {shown(name)}: {vote.doubtful} and its like were read as whole numbers; if they are decimals,"
                " give --decimal-mark"
            )
            return vote.mark_if(is_whole=True)
        cause = f"{shown(vote.doubtful)} may have a decimal or a thousands mark; give --decimal-mark point or comma"
        raise self._grid.fault(self._row(position, vote.doubtful), cause)

    def _vote(self, position: int) -> MarkVote:
        return MarkVote.of(pa.array(filter(_NUMBER.fullmatch, self._written(position)), pa.string()))

    @cached_property
    def _files_mark(self) -> str | None:
        return sum(map(self._vote, range(len(self._columns))), MarkVote()).mark

    def _dates(self, position: int, name: str) -> pa.Array | None:
        written = self._written(position)
        if not written or not all(map(_DATE.fullmatch, written)):
            return None
        if not (order := infer_date_order(written)):
            self._notes.append(f"column {shown(name)} is text, because its dates may have the day or the month first")
            return None
        read = {text: parse_date(text, order) for text in written}
        distinct = self._columns[position][1]
        if not all(read.values()) or any(isinstance(cell, float) for cell in distinct):
            return None
        return pa.array([read.get(cell) for cell in distinct], pa.date32())

    def _written(self, position: int) -> list[str]:
        """The column's distinct texts, without the signs for zero and for no figure."""
        texts = (cell for cell in self._columns[position][1] if isinstance(cell, str))
        return [text for text in texts if text != _ZERO and text.lower() not in GAPS]

    def _row(self, position: int, text: str) -> int:
        positions, distinct = self._columns[position]
        return self._rows[int(np.argmax(positions == list(distinct).index(text)))]


def _is_too_long(text: str) -> bool:
    return text.isdecimal() and len(text) > _MOST_DIGITS
