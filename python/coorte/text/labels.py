"""Age groups, sexes and counts as IBGE, DATASUS and spreadsheets write them, in Portuguese or English."""

import re
from enum import Enum
from typing import NamedTuple

import pyarrow as pa

from coorte.text.limits import AGE_LIMITS
from coorte.text.numbers import parse_numbers
from coorte.text.words import MONTHS, SEXES, fold


class AgeGroup(NamedTuple):
    """Inclusive ages. `last` is None in the open group; both are None for unknown age."""

    first: int | None
    last: int | None

    def __str__(self) -> str:
        if self.first is None:
            return "unknown"
        return f"{self.first}+" if self.last is None else f"{self.first}-{self.last}"


ALL_AGES = AgeGroup(0, None)
UNKNOWN_AGE = AgeGroup(None, None)


class Sign(Enum):
    """IBGE's signs that stand for no number. The fourth, `-`, is zero."""

    NOT_APPLICABLE = ".."
    NOT_AVAILABLE = "..."
    SUPPRESSED = "x"


_UNKNOWN = re.compile(r"\b(ignorad[oa]s?|ign|unknown|nao (informad|declarad)[oa]|sem declaracao|not stated)\b")
_YEARS = r"(?: ?(?:anos?|years?|yrs?)(?: old| de idade)?)?"
_TO = r" ?(?:-|a|ate|to|_) ?"
_SINGLE = re.compile(rf"(\d{{1,3}})(?:[.,]0+)?{_YEARS}")
_RANGE = re.compile(rf"(?:de )?(\d{{1,3}}){_YEARS}{_TO}(\d{{1,3}}){_YEARS}")
_OPEN = re.compile(
    rf"(?:de )?(\d{{1,3}}){_YEARS} ?(?:(?:e|ou|and|or|&) ?)?(?:\+|mais|over|more|older|above|plus){_YEARS}"
    rf"|(?:>=|\u2265) ?(\d{{1,3}}){_YEARS}"
)
_UNDER = re.compile(rf"(?:menos de|menor(?:es)?(?: de| que)?|under|less than|<) ?(\d{{1,3}}|um|one){_YEARS}")
_WITHIN_FIRST_YEAR = re.compile(r"(menos de |\d+ a )?\d+ (mes|meses|dias?|months?|days?)")


def parse_age(label: str) -> AgeGroup | None:
    """None if the label is no age group. `Total` is ALL_AGES."""
    text = fold(label).strip("'=\"")
    text = re.sub(r"(?<=\S) ?\(\d\)$", "", text)
    if text in ("total", "all", "all ages", "todas", "todas as idades"):
        return ALL_AGES
    if _UNKNOWN.search(text):
        return UNKNOWN_AGE
    first: int
    last: int | None
    if match := _SINGLE.fullmatch(text):
        first = last = int(match[1])
    elif match := _RANGE.fullmatch(text):
        first, last = int(match[1]), int(match[2])
    elif match := _OPEN.fullmatch(text):
        first, last = int(match[1] or match[2]), None
    elif match := _UNDER.fullmatch(text):
        first, last = 0, int(match[1]) - 1 if match[1].isdigit() else 0
    else:
        return _age_from_date(text)
    return AgeGroup(first, last) if first <= (first if last is None else last) <= AGE_LIMITS[1] else None


def is_part_of_first_year(label: str) -> bool:
    """`3 meses`: a detail of `Menos de 1 ano`, which SIDRA lists beside it."""
    return bool(_WITHIN_FIRST_YEAR.fullmatch(fold(label)))


def _age_from_date(text: str) -> AgeGroup | None:
    """A spreadsheet takes 1-4, 5-9 and 10-14 for dates: `05/set`, `9-May`, `out/14`, `2024-09-05`, `2014-10-01`."""
    parts = re.split(r"[-/. ]+", re.sub(r"[ t]0?0:00(:00)?$", "", text).strip("."))
    if not 2 <= len(parts) <= 3 or not all(part in MONTHS or part.isdecimal() for part in parts):
        return None
    numbers = [MONTHS.get(part) or int(part) for part in parts]
    year = None
    if len(numbers) == 3:
        year = numbers.pop(0 if numbers[0] > 31 else 2) % 100
    pair = tuple(sorted(numbers))
    if pair in ((1, 4), (5, 9), (10, 14)):
        return AgeGroup(*pair)
    return AgeGroup(10, 14) if (year, pair) == (14, (1, 10)) or pair == (10, 2014) else None


def parse_sex(label: str, *, m_is_female: bool = False) -> str | None:
    """`male`, `female`, `both`, `unknown`, or None. `M` is mulheres beside `H`; 1 and 2 are DATASUS's codes."""
    text = re.sub(r"^sexo |\.0*$", "", fold(label))
    if text == "m":
        return "female" if m_is_female else "male"
    if _UNKNOWN.search(text) or text in ("i", "9"):
        return "unknown"
    return SEXES.get(text) or {"1": "male", "2": "female"}.get(text)


def parse_sign(text: str) -> Sign | None:
    return next((sign for sign in Sign if sign.value == fold(text)), None)


def parse_count(text: str, decimal_mark: str = ",") -> float | Sign | None:
    """`460.434(1)` is 460434 and `-` is 0. None if the text is neither a number nor a sign."""
    text = text.strip()
    if text.isascii() and text.isdecimal():
        return float(text)
    if fold(text) == "-":
        return 0.0
    count: float | None = parse_numbers(pa.array([text]), decimal_mark)[0].as_py()
    return parse_sign(text) or count
