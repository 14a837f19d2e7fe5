"""The cohort-component method, for any step that equals the width of the age groups."""

from dataclasses import dataclass

import numpy as np

from coorte.kernels.arrays import FEMALE, Floats, aged, ratio
from coorte.project import usual_sex_ratio_at_birth

SEX_RATIO_AT_BIRTH = usual_sex_ratio_at_birth()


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
    migration_rate: Floats | None = None,
    net_migrants: Floats | None = None,
    international_rate: Floats | None = None,
    sums_to_zero: bool = False,
    targets: Floats | None = None,
) -> Projection:
    """Project `base` (area, sex, age) over as many steps as `survival` has.

    Args:
        survival: (steps, area, sex, age) by age at the end of the step; the first age is survival from birth.
        asfr: (steps, area, age), births per woman and year.
        migration_rate: like `survival`. The closed population is multiplied by 1 + this (CEDEPLAR's TLM).
        net_migrants: like `survival`, by age on moving. Half move at the start of the step and half at its end
            (Preston et al. 2001, Box 6.2). No more can leave than are there.
        international_rate: added to `migration_rate`, and untouched by `sums_to_zero`.
        sums_to_zero: take what the areas gain together, in each sex and age, from each of them pro rata.
        targets: (steps, area, sex, five-year group), the population at the end of each step. The rate that reaches
            each group is written into `migration_rate`, for all its ages.
    """
    steps = len(survival)
    population = np.empty((steps + 1, *base.shape))
    population[0] = base
    births, deaths, migrants = np.zeros((3, steps, *base.shape[:-1]))
    group = np.arange(base.shape[-1]) * step_years // 5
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

        rate = 0.0 if migration_rate is None else migration_rate[step]
        if targets is not None and migration_rate is not None:
            closed = np.add.reduceat(end, np.flatnonzero(np.diff(group, prepend=-1)), axis=-1)
            rate = migration_rate[step] = ratio(targets[step], closed, 1)[..., group] - 1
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


def _all_ages(population: Floats) -> Floats:
    # Several times quicker than sum() over so short an axis.
    total: Floats = np.einsum("...x->...", population)
    return total
