"""Settle how one file writes its numbers and dates: from dataset.csv, or else from the file as a whole."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pyarrow.compute as pc

from coorte.dataset.cells import Cells
from coorte.dataset.problems import Problems, at, shown
from coorte.dataset.spec import Column
from coorte.errors import DatasetError
from coorte.text.dates import infer_date_order, parse_date
from coorte.text.numbers import OTHER_MARK, decimal_marks

Scan = Callable[[], Iterator[tuple[Column, Cells, np.ndarray]]]


@dataclass(frozen=True)
class Settings:
    decimal_mark: str | None = None
    date_order: str | None = None


@dataclass(frozen=True)
class _Example:
    line: int
    text: str


class Notation:
    """Scans the file an extra time, and only when a value needs it: whole numbers and ISO dates never do."""

    def __init__(self, label: str, separator: str, settings: Settings, scan: Scan, problems: Problems) -> None:
        self._label = label
        self._separator = separator
        self._settings = settings
        self._scan = scan
        self._problems = problems

    @cached_property
    def decimal_mark(self) -> str:
        votes: Counter[str] = Counter()
        ambiguous: dict[Column, _Example] = {}
        with_bare_digits = set()
        for column, cells, lines in self._scan():
            if column.kind not in ("whole", "number"):
                continue
            marks = decimal_marks(cells.distinct).to_numpy(zero_copy_only=False)
            rows = np.bincount(cells.positions, minlength=len(marks))
            votes.update({mark: int(rows[marks == mark].sum()) for mark in OTHER_MARK})
            if column not in ambiguous and (marks == "?").any():
                row = int((marks == "?")[cells.positions].argmax())
                ambiguous[column] = _Example(int(lines[row]), cells.distinct[cells.positions[row]].as_py())
            if pc.any(pc.ascii_is_decimal(cells.distinct)).as_py():
                with_bare_digits.add(column)
        # The setting decides for counts. Elsewhere the file speaks first, so that a folder can mix files of both kinds.
        unsettled = any(column.is_count or not (votes.total() or _is_small(column)) for column in ambiguous)
        if unsettled and self._settings.decimal_mark:
            return self._settings.decimal_mark
        if votes.total() or not ambiguous:
            return "," if votes[","] > votes["."] else "."
        readings = {self._reading(column, example, column in with_bare_digits) for column, example in ambiguous.items()}
        if len(readings) > 1:
            raise self._ambiguous_number(*next(iter(ambiguous.items())))
        return readings.pop()

    @cached_property
    def date_order(self) -> str:
        if self._settings.date_order:
            return self._settings.date_order
        first_lines: dict[str, int] = {}
        for column, cells, lines in self._scan():
            if column.kind == "date":
                for position, row in zip(*np.unique(cells.positions, return_index=True), strict=True):
                    first_lines.setdefault(cells.distinct[position].as_py(), int(lines[row]))
        if order := infer_date_order(first_lines):
            return order
        line, text = min(
            (line, text) for text, line in first_lines.items() if parse_date(text, "dmy") != parse_date(text, "mdy")
        )
        cause = (
            f"{shown(text)} is ambiguous: the file does not settle whether the day or the month comes first. "
            "Write dates as YYYY-MM-DD, or add the row `date_order,dmy` or `date_order,mdy` to dataset.csv"
        )
        raise DatasetError(at(self._label, line, cause))

    def _reading(self, column: Column, example: _Example, has_bare_digits: bool) -> str:
        """The decimal mark, where every number that has a mark is like 10.351."""
        mark = "." if "." in example.text else ","
        if _is_small(column):
            return mark
        if column.kind == "whole":
            return OTHER_MARK[mark]
        if column.is_count and has_bare_digits:
            cause = (
                f"{column.name} {shown(example.text)} and its like were read as whole numbers with a thousands mark; "
                "if they are decimals, set decimal_mark in dataset.csv"
            )
            self._problems.warnings.append(at(self._label, example.line, cause))
            return OTHER_MARK[mark]
        if not column.is_count and (self._separator, mark) in ((",", "."), (";", ",")):
            return mark
        raise self._ambiguous_number(column, example)

    def _ambiguous_number(self, column: Column, example: _Example) -> DatasetError:
        cause = (
            f"{column.name} {shown(example.text)} is ambiguous: its mark may stand for decimals or for thousands. "
            "Add the row `decimal_mark,point` or `decimal_mark,comma` to dataset.csv"
        )
        return DatasetError(at(self._label, example.line, cause))


def _is_small(column: Column) -> bool:
    """True if the column's limits leave no room for a thousands mark."""
    highest = column.limits[1]
    return highest is not None and highest < 1000
