"""Parse whole arrays of numbers written with a decimal point or comma, with or without thousands marks."""

import re
from dataclasses import dataclass
from typing import Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from coorte.text.words import MARK, strip_marks

OTHER_MARK = {".": ",", ",": "."}

_SPACES = " '\u2019\u00a0\u2009\u202f"
_FOOTNOTES = rf"^(?:{MARK}[{_SPACES}]*)*(.*?\d)(?:[{_SPACES}]*{MARK})*$"
_NUMBER = re.compile(rf"[-+\u2212]?[.,]?\d[\d.,{_SPACES}]*(?:[eE][-+]?\d+)?%?")


def parse_numbers(text: pa.Array, decimal_mark: str) -> pa.Array:
    """Doubles, null where the text is not a finite number under that decimal mark."""
    if _all_digits(text):
        return pc.cast(text, pa.float64())
    text = _plain(text)
    digits = pc.if_else(_is_number(text, decimal_mark), text, pa.scalar(None, pa.string()))
    digits = pc.replace_substring_regex(digits, f"^[+]|[{OTHER_MARK[decimal_mark]}{_SPACES}]", "")
    numbers = pc.cast(pc.replace_substring(digits, ",", "."), pa.float64())
    # Adding zero turns -0 into 0.
    return pc.if_else(pc.is_finite(numbers), pc.add(numbers, 0.0), pa.scalar(None, pa.float64()))


@dataclass(frozen=True)
class MarkVote:
    """What some values say of their decimal mark. The votes of columns add up to that of their file."""

    point: int = 0
    comma: int = 0
    doubtful: str = ""  # The first value that reads both ways, as 10.351 does.

    @classmethod
    def of(cls, text: pa.Array, positions: NDArray[np.int32] | None = None) -> Self:
        """`positions` gives each row's value in `text`. Without it, each value votes once."""
        plain = _plain(text)
        point, comma = (np.asarray(_is_number(plain, mark)) for mark in ".,")
        either = point & comma & np.asarray(pc.match_substring_regex(plain, "[.,]"))
        rows = np.arange(len(text)) if positions is None else positions
        doubtful = text[rows[either[rows].argmax()]].as_py() if either[rows].any() else ""
        return cls(int((point & ~comma)[rows].sum()), int((comma & ~point)[rows].sum()), doubtful)

    def __add__(self, other: "MarkVote") -> "MarkVote":
        return MarkVote(self.point + other.point, self.comma + other.comma, self.doubtful or other.doubtful)

    @property
    def mark(self) -> str | None:
        """That of most values which read only one way. None if there is none such, and the mark matters."""
        if self.doubtful and not (self.point or self.comma):
            return None
        return "," if self.comma > self.point else "."

    def mark_if(self, *, is_whole: bool) -> str:
        """The decimal mark under which the doubtful value is a whole number, or under which it is not."""
        return "," if ("." in self.doubtful) == is_whole else "."


def looks_like_number(text: str) -> bool:
    """Under either decimal mark."""
    return bool(_NUMBER.fullmatch(strip_marks(text)))


def parse_whole(text: str) -> int | None:
    """A spreadsheet may have added separators of thousands, or `.0`."""
    found = re.fullmatch(r"(-?[0-9]{1,12}|[0-9]{1,3}(?:[.,\s][0-9]{3}){1,3})(?:[.,]00?)?", text)
    return int(re.sub(r"[.,\s]", "", found[1])) if found else None


def _all_digits(text: pa.Array) -> bool:
    return not pc.ascii_is_decimal(text).false_count and not pc.greater(pc.binary_length(text), 18).true_count


def _plain(text: pa.Array) -> pa.Array:
    return pc.replace_substring(pc.replace_substring_regex(text, _FOOTNOTES, r"\1"), "\u2212", "-")


def _is_number(text: pa.Array, mark: str) -> pa.Array:
    grouped = rf"[1-9]\d{{0,2}}([{OTHER_MARK[mark]}{_SPACES}]\d{{3}})+([{mark}]\d*)?"
    ungrouped = rf"(\d+([{mark}]\d*)?|[{mark}]\d+)([eE][+-]?\d{{1,3}})?"
    return pc.match_substring_regex(text, f"^[+-]?({grouped}|{ungrouped})$")
