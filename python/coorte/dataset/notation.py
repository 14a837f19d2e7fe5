"""Settle how one file writes its numbers and dates: from dataset.csv, or else from the file as a whole."""

from collections import defaultdict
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
from coorte.text.numbers import MarkVote

Scan = Callable[[], Iterator[tuple[Column, Cells, np.ndarray]]]


@dataclass(frozen=True)
class Settings:
    decimal_mark: str | None = None
    date_order: str | None = None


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
        votes: dict[Column, MarkVote] = defaultdict(MarkVote)
        for column, cells, _ in self._scan():
            if column.kind in ("whole", "number"):
                votes[column] += MarkVote.of(cells.distinct, cells.positions)
        mark = sum(votes.values(), MarkVote()).mark
        ambiguous = {column: vote for column, vote in votes.items() if vote.doubtful}
        # The setting decides for counts. Elsewhere the file speaks first, so that a folder can mix files of both kinds.
        if any(column.is_count or not (mark or _is_small(column)) for column in ambiguous):
            mark = self._settings.decimal_mark or mark
        if mark:
            return mark
        readings = {self._reading(column, vote) for column, vote in ambiguous.items()}
        if len(readings) > 1:
            raise self._ambiguous_number(*next(iter(ambiguous.items())))
        return readings.pop()

    @cached_property
    def date_order(self) -> str:
        if self._settings.date_order:
            return self._settings.date_order
        scanned = ((column, cells) for column, cells, _ in self._scan() if column.kind == "date")
        dates = {text: column for column, cells in scanned for text in cells.distinct.to_pylist()}
        if order := infer_date_order(dates):
            return order
        text = next(text for text in dates if parse_date(text, "dmy") != parse_date(text, "mdy"))
        cause = (
            f"{shown(text)} is ambiguous: the file does not settle whether the day or the month comes first. "
            "Write dates as YYYY-MM-DD, or add the row `date_order,dmy` or `date_order,mdy` to dataset.csv"
        )
        raise DatasetError(self._at(dates[text], text, cause))

    def _reading(self, column: Column, vote: MarkVote) -> str:
        """The decimal mark, where every number that has a mark is like 10.351."""
        if _is_small(column) or column.kind == "whole":
            return vote.mark_if(is_whole=not _is_small(column))
        if column.is_count and any(pc.ascii_is_decimal(cells.distinct).true_count for cells, _ in self._of(column)):
            cause = (
                f"{column.name} {shown(vote.doubtful)} and its like were read as whole numbers with a thousands mark; "
                "if they are decimals, set decimal_mark in dataset.csv"
            )
            self._problems.warnings.append(self._at(column, vote.doubtful, cause))
            return vote.mark_if(is_whole=True)
        mark = vote.mark_if(is_whole=False)
        if not column.is_count and (self._separator, mark) in ((",", "."), (";", ",")):
            return mark
        raise self._ambiguous_number(column, vote)

    def _ambiguous_number(self, column: Column, vote: MarkVote) -> DatasetError:
        cause = (
            f"{column.name} {shown(vote.doubtful)} is ambiguous: its mark may stand for decimals or for thousands. "
            "Add the row `decimal_mark,point` or `decimal_mark,comma` to dataset.csv"
        )
        return DatasetError(self._at(column, vote.doubtful, cause))

    def _at(self, column: Column, text: str, cause: str) -> str:
        """A message about the first row that has this text."""
        found = (
            lines[np.asarray(pc.equal(cells.distinct, text))[cells.positions]] for cells, lines in self._of(column)
        )
        return at(self._label, next(int(lines[0]) for lines in found if len(lines)), cause)

    def _of(self, column: Column) -> Iterator[tuple[Cells, np.ndarray]]:
        return ((cells, lines) for own, cells, lines in self._scan() if own is column)


def _is_small(column: Column) -> bool:
    """True if the column's limits leave no room for a thousands mark."""
    highest = column.limits[1]
    return highest is not None and highest < 1000
