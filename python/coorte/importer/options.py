"""What the user can settle with flags, and what a reader hands back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Literal

import pandas as pd

from coorte.errors import CoorteError
from coorte.importer.areas.places import Places
from coorte.text.subjects import Subject

Kind = Literal["census", "estimate", "projection"]
INDICATORS = "symptomatic_indicators"
_SHOWN = 5


class ImportFault(CoorteError):
    """A file that cannot be imported; the message names file, row and cause."""


class NotEverybody(ImportFault):
    """A table that is not known to count the whole population. Another table of the file may."""


class UnknownName(ImportFault):
    """Another file of the same import may give the code."""


@dataclass(frozen=True)
class Options:
    kind: Kind | None = None
    year: int | None = None
    reference_date: date | None = None
    area: str | None = None
    source: str | None = None
    basis: str | None = None
    encoding: str | None = None
    decimal_mark: str | None = None
    date_order: str | None = None
    on_conflict: Literal["replace", "keep"] | None = None
    ignore_totals: bool = False
    matches: Mapping[str, str] = field(default_factory=dict)
    sheets: tuple[str, ...] = ()
    columns: Mapping[str, str] = field(default_factory=dict)  # What each column is, by its name or number.
    only: Mapping[str, str] = field(default_factory=dict)  # The one value to keep, by column.
    ignored_titles: tuple[str, ...] = ()
    sexes: tuple[str, ...] = ()  # One for all files, or one for each.
    na_as_zero: bool = False
    dry_run: bool = False
    subject: Subject | None = None

    @property
    def sex(self) -> str | None:
        return self.sexes[0] if self.sexes else None


@dataclass
class Reading:
    """One file: what it is read against, its rows by their file in the data set, and what the user should know."""

    label: str
    places: Places
    options: Options
    family: str = ""
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    outcomes: list[str] = field(default_factory=list)
    account: dict[str, None] = field(default_factory=dict)  # How each title and column was read, once each.
    event: str | None = None  # `births` or `deaths`, where a plain table is read for those and not for people.
    doubt: str = ""  # Why the figures may not be people.
    flags_used: set[str] = field(default_factory=set)
    subject: Subject | None = None  # Where the table is read for that, and not for everybody.
    beside: Sequence[Subject] = ()  # Those that the table may have beside its population.
    by_head: bool = False  # Its sexes and ages are those of the households' heads.

    @property
    def codes(self) -> set[str]:
        """Of the areas that have rows."""
        return {code for rows in self.tables.values() for code in rows.area_code.unique()}

    @property
    def counted(self) -> str:
        return f"the count of all {self.subject.title}" if self.subject else "the whole population"

    def explain(self, what: str, written: str, meaning: str) -> None:
        self.account[f"{what} {quoted(written)}: {meaning}"] = None

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)


def quoted(text: str) -> str:
    """A title or a heading, which may be longer than a cell that a message shows."""
    text = " ".join(text.split())
    return repr(text if len(text) <= 200 else f"{text[:197]}...")


def some(items: Sequence[str], separator: str = ", ") -> str:
    return separator.join(items[:_SHOWN]) + (f" and {len(items) - _SHOWN:,} more" if len(items) > _SHOWN else "")
