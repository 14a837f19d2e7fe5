"""Parse whole arrays of numbers written with a decimal point or comma, with or without thousands marks."""

import pyarrow as pa
import pyarrow.compute as pc

OTHER_MARK = {".": ",", ",": "."}

_SPACES = " '\u2019\u00a0\u2009\u202f"
_FOOTNOTE = r"(\d)\s*\((\d{1,2}|\*+)\)$"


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


def _all_digits(text: pa.Array) -> bool:
    return not pc.ascii_is_decimal(text).false_count and not pc.greater(pc.binary_length(text), 18).true_count


def _plain(text: pa.Array) -> pa.Array:
    return pc.replace_substring(pc.replace_substring_regex(text, _FOOTNOTE, r"\1"), "\u2212", "-")


def _is_number(text: pa.Array, mark: str) -> pa.Array:
    grouped = rf"[1-9]\d{{0,2}}([{OTHER_MARK[mark]}{_SPACES}]\d{{3}})+([{mark}]\d*)?"
    ungrouped = rf"(\d+([{mark}]\d*)?|[{mark}]\d+)([eE][+-]?\d{{1,3}})?"
    return pc.match_substring_regex(text, f"^[+-]?({grouped}|{ungrouped})$")
