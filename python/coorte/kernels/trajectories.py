"""Many cohort-component projections, whose rates wander about those of one path."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from coorte.kernels.arrays import Floats, ratio
from coorte.kernels.cohort_component import project, reaching

COMPONENTS = ("fertility", "migration", "mortality")
FERTILITY, MIGRATION, MORTALITY = range(3)
SEED = 2022
FEWEST_TRAJECTORIES = 200
# Arrays of so many cells stay in the processor's cache.
CELLS_AT_ONCE = 50_000


@dataclass(frozen=True)
class Wandering:
    """Deviations from the path, each (component, year, trajectory, area), in the order of COMPONENTS."""

    shared: Floats
    own: Floats


def wandering(
    codes: Sequence[str], years: int, shared: Floats, own: Floats, persistence: Floats, registered_years: int = 0
) -> Wandering:
    """AR(1) series from 0, with long-run standard deviations `shared` and `own`. All three are (component, area).

    Fertility and mortality stay on the path for the first `registered_years`.
    An area's draws follow from its code alone. They are made exactly uncorrelated, with one another and with the
    shared ones, so that a few hundred trajectories give the spread that many thousands would.
    """
    series = len(COMPONENTS) * years
    count = max(FEWEST_TRAJECTORIES, 2 * series + 1)
    common = np.random.default_rng(SEED).standard_normal((series, count))
    shocks = np.empty((2, len(COMPONENTS), years, count, len(codes)))
    for area, code in enumerate(codes):
        draws = np.random.default_rng([SEED, *code.encode()]).standard_normal((series, count))
        orthonormal = np.linalg.qr(np.vstack([np.ones(count), common, draws]).T).Q[:, 1:]
        shocks[..., area] = orthonormal.T.reshape(2, years, -1, count).swapaxes(1, 2)
    shocks *= (np.stack([shared, own]) * np.sqrt(count * (1 - persistence**2)))[:, :, None, None]
    shocks[:, [FERTILITY, MORTALITY], :registered_years] = 0
    for year in range(1, years):
        shocks[:, :, year] += persistence[:, None] * shocks[:, :, year - 1]
    return Wandering(*shocks)


def trajectories(
    people: Floats, mx: Floats, asfr: Floats, mobility: Floats, deviations: Wandering, *, sums_to_zero: bool
) -> Iterator[Floats]:
    """Yields a few trajectories at a time, (year, trajectory, area, sex, single age). The very first is the path.

    Args:
        people: (year, area, sex, five-year group), the path. Migration is whatever reaches it.
        mx: like `people`, the death rates of the year that follows.
        asfr: (year, area, five-year group).
        mobility: by single age, the part of a deviation of the migration rate that applies.
        sums_to_zero: the areas' own deviations of migration only move people among them.
    """
    group = np.arange(len(mobility)) // 5
    base, asfr = (people[0] / np.bincount(group))[..., group], asfr[:-1, :, group]
    implied: list[Floats] = []
    path = project(
        base, np.exp(-mx[:-1, ..., group]), asfr, step_years=1, migration_rate=reaching(people[1:], 1, implied)
    )
    yield path.population[:, None]

    def some(shared: Floats, own: Floats) -> Floats:
        fertility, _, mortality = np.exp(shared + own)
        years, count, _ = fertility.shape

        def migration_rate(year: int, closed: Floats) -> Floats:
            exposed, internal = (1 + implied[year]) * mobility, own[MIGRATION, year]
            if sums_to_zero:
                movers = np.einsum("tasx,asx->ta", closed.reshape(count, *base.shape), exposed)
                internal = internal - ratio((internal * movers).sum(axis=1), movers.sum(axis=1))[:, None]
            rate: Floats = implied[year] + (shared[MIGRATION, year] + internal)[..., None, None] * exposed
            return rate.reshape(closed.shape)

        survival = np.exp(-mx[:-1, None] * mortality[..., None, None]).take(group, axis=-1)
        result = project(
            np.tile(base, (count, 1, 1)),
            survival.reshape(years, -1, *base.shape[1:]),
            (asfr[:, None] * fertility[..., None]).reshape(years, -1, len(group)),
            step_years=1,
            migration_rate=migration_rate,
        )
        return result.population.reshape(years + 1, count, *base.shape)

    at_once = max(CELLS_AT_ONCE // base.size, 1)
    for first in range(0, deviations.own.shape[2], at_once):
        yield some(*(part[:, :, first : first + at_once] for part in (deviations.shared, deviations.own)))
