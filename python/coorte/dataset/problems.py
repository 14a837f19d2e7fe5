"""Collect what is wrong with a data set, so that one run reports several faults."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from coorte.errors import DatasetError

MAX_PER_CHECK = 5
MAX_LISTED = 25


class Note(str):
    """A warning that asks nothing of the user, which a short summary may leave out."""

    __slots__ = ()


class Problems:
    """Errors, which stop the run at the next `stop_if_any`, and warnings, which do not."""

    def __init__(self) -> None:
        self.errors: list[str] = []
        self.warnings: list[str] = []
        self.advice: list[str] = []
        """What to do about the errors, said once after them."""
        self.count = 0
        self._deferred = 0
        self._rows: dict[tuple[str, str], list[int]] = {}

    def error(self, message: str) -> None:
        self.count += 1
        if len(self.errors) < MAX_LISTED:
            self.errors.append(message)

    def warn_of_row(self, file: str, line: int, cause: str) -> None:
        self._rows.setdefault((file, cause), []).append(line)

    @property
    def row_warnings(self) -> list[str]:
        """One for each file and cause, with its rows."""
        warnings, listed = [], Counter[str]()
        unlisted: dict[str, list[int]] = {}
        for (file, cause), lines in sorted(self._rows.items(), key=lambda item: (item[0][0], min(item[1]))):
            listed[file] += 1
            if listed[file] > MAX_LISTED:
                unlisted.setdefault(file, []).extend(lines)
            else:
                warnings.append(_with_rows(file, lines, cause))
        return warnings + [_with_rows(file, lines, "more like these") for file, lines in unlisted.items()]

    def skip(self, count: int) -> None:
        """Count errors that are too many to list."""
        self.count += count

    @contextmanager
    def deferring(self, defer: bool) -> Iterator[None]:
        """The errors found meanwhile need not end the stage, since they cannot mislead the next."""
        before = self.count
        yield
        self._deferred += defer * (self.count - before)

    def end_stage(self) -> None:
        if self.count > self._deferred:
            self.stop_if_any()

    def stop_if_any(self) -> None:
        if not self.count:
            return
        also = [*self.advice, *(f"Warning: {warning}" for warning in self.row_warnings)]
        if self.count == 1:
            raise DatasetError("\n".join([self.errors[0], *also]))
        lines = ["The data set has several problems:", *(f"  {error}" for error in self.errors)]
        if unlisted := self.count - len(self.errors):
            lines.append(f"  ... and {unlisted:,} more")
        raise DatasetError("\n".join([*lines, *also]))


def at(file: str, line: int | None, cause: str) -> str:
    return f"{file}, row {line}: {cause}" if line else f"{file}: {cause}"


def _with_rows(file: str, lines: list[int], cause: str) -> str:
    first, *others = sorted(set(lines))
    if others:
        more = f" and {len(others) - MAX_LISTED:,} more" if others[MAX_LISTED:] else ""
        cause += f" (also row{'s' if others[1:] else ''} {', '.join(map(str, others[:MAX_LISTED]))}{more})"
    return at(file, first, cause)


def shown(value: object) -> str:
    """A cell as a message quotes it: short, with control characters escaped."""
    text = "" if value is None else str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")


def suggestion(name: str, known: Iterable[str]) -> str:
    near = get_close_matches(name.lower(), sorted(known), n=1, cutoff=0.7)
    return f" (did you mean {near[0]}?)" if near else ""
