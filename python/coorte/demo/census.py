"""census.csv and census_totals.csv: the history as enumerators would have counted it."""

from dataclasses import dataclass
from datetime import date

import numpy as np
import pyarrow as pa

from coorte.demo.arrays import AGES, SEXES, Counts, Floats, apportion, five_year_groups, grouped, whole
from coorte.demo.geography import Municipalities
from coorte.demo.history import History
from coorte.demo.tables import SEX_AXIS, Axis, DatasetWriter, age_axis, tidy

MUNICIPAL_GROUPS = five_year_groups(80)
STATE_COVERAGE_SD, MUNICIPAL_COVERAGE_SD = 0.004, 0.012
UNKNOWN_AGE_SHARE = 0.002


@dataclass(frozen=True)
class Census:
    day: date
    state_groups: Counts
    coverage: float
    children_missed: float  # at age 0; it fades by age 10
    heaping: float  # share of adults one year off a multiple of five who report that multiple
    municipal: bool = True
    cities_missed: float = 0  # how much more it misses in a metropolis than in a middling town
    unknown_ages_in: tuple[str, ...] = ()  # states, in their first municipality; needs MUNICIPAL_GROUPS for the state

    def coverage_by_size(self, places: Municipalities) -> Floats:
        return 1 - self.cities_missed * places.urban


CENSUSES = (
    Census(date(1991, 9, 1), MUNICIPAL_GROUPS, 0.982, 0.05, 0.04, municipal=False),
    Census(date(2000, 8, 1), MUNICIPAL_GROUPS, 0.988, 0.045, 0.03, unknown_ages_in=("11", "29")),
    Census(date(2010, 8, 1), np.arange(101), 0.985, 0.04, 0.02),
    Census(date(2022, 8, 1), np.arange(91), 0.978, 0.04, 0.01, cities_missed=0.02),
)


def enumerate_state(
    census: Census, history: History, state: int, places: Municipalities, shares: Floats, rng: np.random.Generator
) -> tuple[Floats, Floats]:
    """The state's count [sex, age], and its municipalities' [municipality, sex, group] before rounding."""
    seen = history.population_on(census.day)[state] * census.coverage * rng.normal(1, STATE_COVERAGE_SD)
    seen *= 1 - census.children_missed * np.exp(-((AGES / 6) ** 2))
    round_ages = np.arange(20, 100, 5)
    for neighbours in (round_ages - 1, round_ages + 1):
        moved = census.heaping * seen[:, neighbours]
        seen[:, neighbours] -= moved
        seen[:, round_ages] += moved
    counted = rng.poisson(seen).astype(float)
    local = grouped(shares * seen, MUNICIPAL_GROUPS) * rng.normal(1, MUNICIPAL_COVERAGE_SD, (len(shares), 1, 1))
    local *= census.coverage_by_size(places)[:, None, None]
    return counted, local * grouped(counted, MUNICIPAL_GROUPS) / local.sum(axis=0)


def write_census(
    out: DatasetWriter,
    census: Census,
    state_code: str,
    places: Municipalities,
    counted: Floats,
    local: Floats,
    rng: np.random.Generator,
) -> Counts | None:
    """Write a state and its municipalities, on the boundaries of the census, so that they add up exactly.

    Returns the municipalities' people of known age [municipality, sex, group], if the census has them.
    """
    day: Axis = {"reference_date": [census.day]}

    def write(codes: list[str], starts: Counts, counts: Counts) -> None:
        axes = [{"area_code": codes}, day, SEX_AXIS, age_axis(starts)]
        out.append("census", tidy(axes, population=counts, basis="count"))

    state_counts = whole(grouped(counted, census.state_groups))
    counts = None
    if census.municipal:
        local = places.on_boundaries_of(census.day.year, local)
        counts = apportion(whole(grouped(counted, MUNICIPAL_GROUPS)), local + 1e-9, rng)
        codes = places.codes[: len(counts)]
        out.append("census_totals", tidy([{"area_code": codes}, day], population=counts.sum(axis=(1, 2))))
        if state_code in census.unknown_ages_in:
            unknown = rng.binomial(counts[0], UNKNOWN_AGE_SHARE)
            counts[0] -= unknown
            state_counts -= unknown
            no_age = pa.nulls(1, pa.int64())
            axes = [{"area_code": [state_code, codes[0]]}, day, SEX_AXIS, {"age_from": no_age, "age_to": no_age}]
            by_sex = np.broadcast_to(unknown.sum(axis=-1), (2, len(SEXES)))
            out.append("census", tidy(axes, population=by_sex, basis="count"))
        write(codes, MUNICIPAL_GROUPS, counts)
    write([state_code], census.state_groups, state_counts)
    return counts
