"""Codes that a spreadsheet or a data frame has treated as numbers."""

import re
import unicodedata

from coorte.text.words import strip_marks


def clean_code(code: str) -> str:
    """`1100015.0`, `1.100.015`, `110001-5` and `1.100015E+06` are 1100015. Any other text stays as it is."""
    if code.isascii() and code.isdecimal():
        return code
    code = unicodedata.normalize("NFKC", strip_marks(code) if code[:1].isdecimal() else code).strip("'=\"")
    if (match := re.fullmatch(r"(\d)[.,](\d+)[eE]\+(\d\d?)", code)) and len(match[2]) == int(match[3]):
        return match[1] + match[2]  # An exponent that has lost no digit.
    code = re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", code)
    grouped = re.fullmatch(r"\d{1,3}([.,\s]\d{3})+([.,]00?)?|\d{6}-\d", code)
    return re.sub(r"\D", "", code.removesuffix(grouped[2] or "")) if grouped else code
