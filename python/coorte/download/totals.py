"""Compare a downloaded census with the known total of Brazil, and its municipalities with their states."""

from collections.abc import Iterator

from coorte.download.censuses import Census
from coorte.ibge import BRAZIL, CENSUS_TOTALS

# The sample of 2000 is 0.04% above the count.
SAMPLE_TOLERANCE = 0.001


def against_brazil(census: Census) -> Iterator[str]:
    found = sum(census.total(area) for area in census.people if len(area) <= 2)
    if _differ(census, found, known := CENSUS_TOTALS[census.year]):
        parts = "ages" if BRAZIL in census.people else "states"
        yield f"In {census.year} the {parts} add up to {found:,}, but the census counted {known:,}."


def against_state(census: Census, state: str) -> Iterator[str]:
    added = sum(census.total(area) for area in census.people if len(area) > 2 and area.startswith(state))
    own = census.total(state) if state in census.people else 0
    if _differ(census, added, own):
        yield f"In {census.year} the municipalities of state {state} add up to {added:,}, not to {own:,}."


def _differ(census: Census, found: int, expected: int) -> bool:
    return abs(found - expected) > (SAMPLE_TOLERANCE * expected if census.basis == "sample" else 0)
