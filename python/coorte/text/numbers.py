"""Parse whole arrays of numbers written with a decimal point or comma, with or without thousands marks."""

import re

import pyarrow as pa
import pyarrow.compute as pc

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


def decimal_marks(text: pa.Array) -> pa.Array:
    """What each value says of the decimal mark: `.`, `,`, `?` if it reads both ways (10.351), or `` if nothing."""
    text = _plain(text)
    point, comma = _is_number(text, "."), _is_number(text, ",")
    either = pc.if_else(pc.match_substring_regex(text, "[.,]"), "?", "")
    return pc.if_else(point, pc.if_else(comma, either, "."), pc.if_else(comma, ",", ""))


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
