"""What the user asks of `coorte rates` or `Warehouse.rates`."""

import re
from dataclasses import dataclass

from coorte.errors import CoorteError


@dataclass(frozen=True)
class Request:
    level: str | None = None
    grouping: str | None = None
    by_sex: bool = False
    pool: bool = False
    area: str | None = None
    year: str | int | None = None
    sex: str | None = None
    ages: str | None = None
    missing: str | None = None
    standard: str = "who"
    official: bool = False
    per: int = 100_000


def years_of(text: str) -> list[int] | None:
    """`2022`, `2018-2020, 2022` or `Jan/2018-Dez/2020`. None if it is not made of whole years."""
    pattern = r"(?i)(?:jan/(?=.*dez/))?(\d{4})(?: ?(?:-|a) ?(?:(?<=-)dez/)?(\d{4}))?"
    spans = [re.fullmatch(pattern, part.strip()) for part in text.split(",")]
    years = {year for span in spans if span for year in range(int(span[1]), int(span[2] or span[1]) + 1)}
    return sorted(years) if years and all(spans) else None


def years_asked(request: Request) -> list[int] | None:
    if request.year is None:
        return None
    if not (years := years_of(str(request.year))):
        raise CoorteError(f"cannot read the year {request.year!r}: write 2022, or 2018-2022 for a range")
    return years
