"""households.csv, household_heads.csv and urban_population.csv: how the people of each municipal census live."""

from collections.abc import Mapping

import numpy as np

from coorte.demo.arrays import MALE, Counts, Floats, grouped, whole
from coorte.demo.census import MUNICIPAL_GROUPS
from coorte.demo.geography import Municipalities
from coorte.demo.prisons import inmates
from coorte.demo.tables import SEX_AXIS, Axis, DatasetWriter, age_axis, tidy

REGION_WITH_HEADS = "3"  # the other states have only the country's
MIDDLE_YEAR = 2010
OF_AGE = MUNICIPAL_GROUPS >= 15
# The share of men and of women who head a household in the middle year, and its yearly growth.
HEADSHIP = OF_AGE * np.array([[0.78], [0.5]]) / (1 + np.exp(([[25], [35]] - MUNICIPAL_GROUPS) / [[4.5], [11]]))
HEADSHIP_TREND = np.array([[-0.003], [0.018]])
HIGHEST_HEADSHIP = 0.95
STATE_INDEX_SD, TOWN_INDEX_SD = 0.04, 0.06
INDEX_KEPT = 0.75  # of a town's departure from its state, by the next census
WHOLLY_URBAN = 3  # a town whose logit in the middle year is above this has no countryside


def write_households(
    out: DatasetWriter, places: Municipalities, counts: Mapping[int, Counts], rng: np.random.Generator
) -> Counts:
    """From each census's people [municipality, sex, group]. Returns the state's heads [census, sex, group]."""
    state_index = rng.normal(0, STATE_INDEX_SD)
    index = rng.normal(0, TOWN_INDEX_SD, len(places.codes))
    by_census = []
    for year, people in counts.items():
        towns = len(people)
        free = people.astype(float)
        free[:, MALE] -= grouped(inmates(places, year), MUNICIPAL_GROUPS)[:towns]
        rates = HEADSHIP * np.exp(HEADSHIP_TREND * (year - MIDDLE_YEAR) + state_index + index[:towns, None, None])
        heads = rng.binomial(whole(free.clip(0)), rates.clip(max=HIGHEST_HEADSHIP))
        out.append("households", tidy([{"area_code": places.codes[:towns]}], year=year, households=heads.sum((1, 2))))
        by_census.append(heads.sum(axis=0))
        index = INDEX_KEPT * index + rng.normal(0, TOWN_INDEX_SD / 3, len(index))
    return np.stack(by_census)


def write_heads(out: DatasetWriter, heads: Mapping[str, Counts], years: list[int]) -> None:
    """From each state's heads [census, sex, group], by its code."""
    listed = {"0": np.sum(list(heads.values()), axis=0)}
    listed |= {code: cells for code, cells in heads.items() if code.startswith(REGION_WITH_HEADS)}
    axes: list[Axis] = [{"area_code": list(listed)}, {"year": years}, SEX_AXIS, age_axis(MUNICIPAL_GROUPS[OF_AGE])]
    out.append("household_heads", tidy(axes, heads=np.stack(list(listed.values()))[..., OF_AGE]))


def write_urban(
    out: DatasetWriter, places: Municipalities, counts: Mapping[int, Counts], rng: np.random.Generator
) -> None:
    level = 0.5 + 2 * places.urban + rng.normal(0, 0.6, len(places.codes))
    pace = rng.uniform(0.015, 0.035) + rng.normal(0, 0.008, len(level))
    for year, people in counts.items():
        logit = level + pace * (year - MIDDLE_YEAR) + rng.normal(0, 0.06, len(level))
        share: Floats = np.where(level > WHOLLY_URBAN, 1, 1 / (1 + np.exp(-logit)))
        urban = whole(people.sum(axis=(1, 2)) * share[: len(people)])
        out.append("urban_population", tidy([{"area_code": places.codes[: len(people)]}], year=year, urban=urban))
