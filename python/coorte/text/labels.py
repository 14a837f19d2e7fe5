"""Age groups, sexes and counts as IBGE, DATASUS and spreadsheets write them, in Portuguese or English."""

import re
from collections.abc import Sequence
from enum import Enum, IntEnum
from functools import lru_cache
from typing import NamedTuple

import pyarrow as pa

from coorte.text.limits import AGE_LIMITS
from coorte.text.numbers import parse_numbers
from coorte.text.words import BLANKS, MONTHS, SEXES, fold, split_words, strip_marks, word_set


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


class Gap(IntEnum):
    """Why a cell has no figure."""

    NONE = 0
    EMPTY = 1
    NA = 2
    SIGN = 3
    SUPPRESSED = 4


# The 2022 aggregates write a point for an area that has no figures.
GAPS = {
    **dict.fromkeys(BLANKS, Gap.NA),
    **{sign.value: Gap.SUPPRESSED if sign is Sign.SUPPRESSED else Gap.SIGN for sign in Sign},
    ".": Gap.SIGN,
    "": Gap.EMPTY,
}
_UNKNOWN = re.compile(
    r"\b(ignorad[oa]s?|ign|unknown|unk|desconhecid[oa]|nao (informad|declarad)[oa]|sem (declaracao|informacao)|"
    r"not stated)\b"
)
_WITHIN_FIRST_YEAR = re.compile(r"(menos de |\d+ a )?\d+ (mes|meses|dias?|months?|days?)")

_TOTALS = word_set("total totais tot geral soma subtotal all overall todos todas ambos ambas both")
_AROUND_TOTALS = word_set(
    "grand o os as do de da dos das ages idades faixas etarias grupos groups sexes sexos municipios categorias"
)

# An age label is spelled as symbols, and its grammar is written over them. N is a number.
_AGE_WORDS = {
    word: symbol
    for symbol, words in {
        "": "de dos from ano anos year years yr yrs y ans an jahre anni old idade age ages aged edad of que than com "
        "completos faixa entre between",
        "-": "- a to t ate bis al through thru",
        "&": "e ou and or & o et und u",
        "+": "+ mais over more older above plus acima maior maiores mas mehr alter piu > ge inf up",
        "<": "< menos menor menores under less below lt moins unter abaixo",
        "=": "=",
    }.items()
    for word in words.split()
}
AGE_WORDS = frozenset(_AGE_WORDS)
_INTERVAL = re.compile(r"([\[(]) ?(-?\d+)(?:\.0)? ?[,;] ?(\d+|inf)(?:\.0)? ?([\[\])])")
_NO_LAST_AGE = 999


def is_total(label: str) -> bool:
    """`Total`, `Total geral`, `Ambos os sexos`, `All ages`."""
    words = set(split_words(label))
    return bool(words & _TOTALS) and words <= _TOTALS | _AROUND_TOTALS


def is_unknown(label: str) -> bool:
    return bool(_UNKNOWN.search(fold(label)))


@lru_cache(maxsize=4096)
def parse_age(label: str) -> AgeGroup | None:
    """None if the label is no age group. `Total` is ALL_AGES."""
    text = fold(strip_marks(label)).strip("'\"").removeprefix('="')
    if is_total(re.sub(r"^(?:populacao|population) (?=total$)|(?<=^total) (?:da populacao|population)$", "", text)):
        return ALL_AGES
    if is_unknown(text):
        return UNKNOWN_AGE
    # A number or a letter in front keeps the labels in order: `02. 5 a 9 anos`.
    ordered = re.fullmatch(r"(?:\d\d?|[a-z])(?:[.):_]| -) ?(\D*\d+\D.*)", text)
    if not (ages := _interval(text) or _ages(text)):
        if mangled := _age_from_date(text):
            return mangled
        if not (ordered and re.search(r"[a-z+]|\d ?- ?\d", ordered[1]) and (ages := _ages(ordered[1]))):
            return None
    first, last = ages[0], None if ages[1] == _NO_LAST_AGE else ages[1]
    return AgeGroup(first, last) if 0 <= first <= (first if last is None else last) <= AGE_LIMITS[1] else None


def _ages(text: str) -> tuple[int, int] | None:
    text = re.sub(r"(?<=\d)[.,]0+$", "", text).replace("\u2265", ">=").replace("\u2264", "<=")
    text = re.sub(r"\|-+|\u22a2", " a <", text)
    text = re.sub(r"(?<=\d)_(?=\d)", "-", re.sub(r"(ou|e)(?=mais)", r"\1 ", re.sub(r"\b(um|one)\b", "1", text)))
    tokens = re.findall(r"\d+|[a-z]+|[^\s_]", text)
    numbers = [int(token) for token in tokens if token.isdecimal() and len(token) <= 3]
    shape = "".join("N" if token.isdecimal() and len(token) <= 3 else _AGE_WORDS.get(token, "?") for token in tokens)
    if shape == "N":
        return numbers[0], numbers[0]
    if re.fullmatch(r"N[-&]<?N", shape):
        return numbers[0], numbers[1] - ("<" in shape)
    if re.fullmatch(r"N[-&]*\+|\+=?N", shape):
        return numbers[0], _NO_LAST_AGE
    if shape in ("<N", "-N", "<=N") and text[0] != "-":
        return 0, numbers[0] - (shape == "<N")
    return None


def _interval(text: str) -> tuple[int, int] | None:
    """As R and pandas cut ages: `[0,5)`, `(4, 9]`, `[80,Inf)`."""
    if not (match := _INTERVAL.fullmatch(text)):
        return None
    return int(match[2]) + (match[1] == "("), _NO_LAST_AGE if match[3] == "inf" else int(match[3]) - (match[4] != "]")


def covers_all_ages(groups: Sequence[AgeGroup | None]) -> bool:
    reached = 0
    closed = [group for group in groups if group and group.first is not None and group.last is not None]
    for first, last in sorted(closed):
        reached = max(reached, (last or 0) + 1) if (first or 0) <= reached else reached
    return any(group and group.first is not None and group.last is None and group.first <= reached for group in groups)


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
    text = re.sub(r"^(sexo|\d ?[-.:]) ?(?=[a-z])|\.0*$", "", fold(strip_marks(label)))
    if is_total(text):
        return "both"
    if text == "m":
        return "female" if m_is_female else "male"
    if is_unknown(text) or text in ("i", "9"):
        return "unknown"
    return SEXES.get(text) or {"1": "male", "2": "female"}.get(text)


def gap_of(cell: str) -> Gap:
    return GAPS.get(fold(strip_marks(cell)), Gap.NONE)


def parse_count(text: str, decimal_mark: str = ",") -> float | Sign | None:
    """`460.434(1)` is 460434 and `-` is 0. None if the text is neither a number nor a sign."""
    text = text.strip()
    if text.isascii() and text.isdecimal():
        return float(text)
    if fold(text) == "-":
        return 0.0
    sign = next((sign for sign in Sign if sign.value == fold(strip_marks(text))), None)
    count: float | Sign | None = sign or parse_numbers(pa.array([text]), decimal_mark)[0].as_py()
    return count
