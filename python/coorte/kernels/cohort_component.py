"""The cohort-component method, for any step that equals the width of the age groups."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from coorte.kernels.arrays import FEMALE, Floats, aged, ratio
from coorte.project import usual_sex_ratio_at_birth

SEX_RATIO_AT_BIRTH = usual_sex_ratio_at_birth()

RateOfStep = Callable[[int, Floats], Floats]


@dataclass(frozen=True)
class Projection:
    """A projected population and the events of each step, which satisfy the balancing equation."""

    population: Floats
    """(steps + 1, area, sex, age); the base comes first."""
    births: Floats
    """(steps, area, sex)."""
    deaths: Floats
    """(steps, area, sex): all deaths during the step, those of children born in it included."""
    net_migrants: Floats
    """(steps, area, sex)."""


def project(
    base: Floats,
    survival: Floats,
    asfr: Floats,
    *,
    step_years: int = 5,
    female_share: float = 1 / (1 + SEX_RATIO_AT_BIRTH),
    migration_rate: Floats | RateOfStep | None = None,
    net_migrants: Floats | None = None,
    international_rate: Floats | None = None,
    sums_to_zero: bool = False,
) -> Projection:
    """Project `base` (area, sex, age) over as many steps as `survival` has.

    Args:
        survival: (steps, area, sex, age) by age at the end of the step; the first age is survival from birth.
        asfr: (steps, area, age), births per woman and year.
        migration_rate: like `survival`. The closed population is multiplied by 1 + this (CEDEPLAR's TLM).
            A function gives a step's rate from the step's number and its closed population.
        net_migrants: like `survival`, by age on moving. Half move at the start of the step and half at its end
            (Preston et al. 2001, Box 6.2). No more can leave than are there.
        international_rate: added to `migration_rate`, and untouched by `sums_to_zero`.
        sums_to_zero: take what the areas gain together, in each sex and age, from each of them pro rata.
    """
    steps = len(survival)
    population = np.empty((steps + 1, *base.shape))
    population[0] = base
    births, deaths, migrants = np.zeros((3, steps, *base.shape[:-1]))
    sex_shares = np.array([female_share, 1 - female_share])

    for step in range(steps):
        start = population[step]
        if net_migrants is not None:
            half = net_migrants[step] / 2
            if sums_to_zero:
                half = half - start * ratio(half.sum(axis=0), start.sum(axis=0))
            start = np.maximum(start + half, 0)

        end = aged(start)
        end *= survival[step]
        women = end[:, FEMALE] if net_migrants is None else np.maximum(end[:, FEMALE] + half[:, FEMALE], 0)
        woman_years = step_years * (start[:, FEMALE] + women) / 2
        births[step] = np.einsum("ax,ax->a", woman_years, asfr[step])[:, None] * sex_shares
        end[..., 0] = births[step] * survival[step, ..., 0]
        start_total, closed_total = _all_ages(start), _all_ages(end)
        deaths[step] = np.maximum(start_total + births[step] - closed_total, 0)

        rate: Floats | float = 0.0
        if migration_rate is not None:
            rate = migration_rate(step, end) if callable(migration_rate) else migration_rate[step]
        if sums_to_zero:
            rate = rate - ratio((rate * end).sum(axis=0), end.sum(axis=0))
        if international_rate is not None:
            rate = rate + international_rate[step]
        end *= 1 + rate
        if net_migrants is not None:
            end += half
        np.maximum(end, 0, out=population[step + 1])
        migrants[step] = (start_total - _all_ages(population[step])) + (_all_ages(population[step + 1]) - closed_total)

    return Projection(population, births, deaths, migrants)


def implied_rate(closed: Floats, target: Floats, step_years: int) -> Floats:
    """The migration rate that takes a closed population to a `target` in five-year groups, the same within each."""
    group = np.arange(closed.shape[-1]) * step_years // 5
    grouped = np.add.reduceat(closed, np.flatnonzero(np.diff(group, prepend=-1)), axis=-1)
    return ratio(target, grouped, 1)[..., group] - 1


def reaching(targets: Floats, step_years: int, kept: list[Floats]) -> RateOfStep:
    """The rates that reach each step's target. They are `kept` for the projections that take them."""

    def rate(step: int, closed: Floats) -> Floats:
        kept.append(implied_rate(closed, targets[step], step_years))
        return kept[-1]

    return rate


def _all_ages(population: Floats) -> Floats:
    # Several times quicker than sum() over so short an axis.
    total: Floats = np.einsum("...x->...", population)
    return total
