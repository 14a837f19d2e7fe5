"""Parse dates written year first, day first or month first, with a month's name, or as a spreadsheet's number."""

import re
from collections.abc import Iterable
from datetime import date, timedelta

from coorte.text.limits import YEAR_LIMITS
from coorte.text.words import MONTHS, fold, strip_marks

DATE_ORDERS = ("dmy", "mdy")
# Reference dates of IBGE's censuses.
CENSUS_DATES = {date(1991, 9, 1), date(2000, 8, 1), date(2010, 8, 1), date(2022, 8, 1)}

_MIDNIGHT = r"(?:[ T](?:0?0:00(?::00(?:\.0+)?)?Z?|12:00(?::00)? AM))?"
_YEAR_FIRST = re.compile(rf"(\d{{4}})[-/.](\d\d?)[-/.](\d\d?){_MIDNIGHT}")
_YEAR_LAST = re.compile(rf"(\d\d?)[-/.](\d\d?)[-/.](\d{{4}}){_MIDNIGHT}")
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)")
_SHORT_YEAR = re.compile(rf"(\d\d?)[-/.](\d\d?)[-/.](\d\d){_MIDNIGHT}")
# Spreadsheets count days from here. Five digits run from 1927 on, so a year alone is never taken for a day.
_SERIAL = re.compile(r"(\d{5})(?:[.,]0+)?")
_DAY_ZERO = date(1899, 12, 30)


def parse_date(text: str, order: str) -> date | None:
    """None if the text is not a date. `order` matters only where the year comes last."""
    if match := _SERIAL.fullmatch(text):
        return _DAY_ZERO + timedelta(int(match[1]))
    if named := _with_month_name(text):
        year, month, day = named
    elif match := _YEAR_FIRST.fullmatch(text) or _COMPACT.fullmatch(text):
        year, month, day = map(int, match.groups())
    elif match := _YEAR_LAST.fullmatch(text) or _SHORT_YEAR.fullmatch(text):
        day, month, year = int(match[1]), int(match[2]), _full_year(match[3])
        if order == "mdy":
            day, month = month, day
    else:
        return None
    try:
        return date(year, month, day) if YEAR_LIMITS[0] <= year <= YEAR_LIMITS[1] else None
    except ValueError:
        return None


def parse_year(text: str) -> int | None:
    """`2010`, `2.010`, `2010.0`, `2010*`, `Censo 2010`, or `a2010` with a letter that is no sex or variable."""
    prefix = r"(?:(?:ano|censo|census|year|yr|(?![fhmv])[a-z])[ _.]?)?"
    match = re.fullmatch(rf"{prefix}(\d)[., ]?(\d{{3}})(?:[.,]0+)?", fold(strip_marks(text)))
    return year if match and YEAR_LIMITS[0] <= (year := int(match[1] + match[2])) <= YEAR_LIMITS[1] else None


def _with_month_name(text: str) -> tuple[int, int, int] | None:
    """`1-Aug-10`, `August 1, 2010`, `domingo, 1º de agosto de 2010`."""
    words = re.findall(r"[a-z]+|\d+", fold(re.sub(f"{_MIDNIGHT}$", "", text)))
    months = [MONTHS[word] for word in words if word in MONTHS]
    numbers = [word for word in words if word.isdecimal()]
    if len(months) != 1 or len(numbers) != 2:
        return None
    day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
    return (_full_year(year), months[0], int(day)) if len(day) <= 2 and len(year) in (2, 4) else None


def _full_year(digits: str) -> int:
    """Two digits stand for 1950 to 2049."""
    return int(digits) if len(digits) > 2 else 1950 + (int(digits) - 50) % 100


def infer_date_order(texts: Iterable[str]) -> str | None:
    """The order that a day above 12, or else a known census date, points to. None if nothing settles it."""
    readings = [(parse_date(text, "dmy"), parse_date(text, "mdy")) for text in texts]
    readings = [(dmy, mdy) for dmy, mdy in readings if dmy != mdy]
    if not readings:
        return "dmy"
    possible = {"dmy" if dmy else "mdy" for dmy, mdy in readings if not (dmy and mdy)}
    known = {order for pair in readings for order, day in zip(DATE_ORDERS, pair, strict=True) if day in CENSUS_DATES}
    orders = possible or known
    return orders.pop() if len(orders) == 1 else None
