"""People added to a projected population, or taken from it, followed through the later years."""

import numpy as np

from coorte.kernels.arrays import Floats, ratio

WIDTH = 5


def single_ages(groups: Floats) -> Floats:
    """Five-year groups cut evenly. The open group stays whole, as the last age."""
    return np.concatenate([np.repeat(groups[..., :-1] / WIDTH, WIDTH, axis=-1), groups[..., -1:]], axis=-1)


def five_year_groups(ages: Floats) -> Floats:
    return np.add.reduceat(ages, np.arange(0, ages.shape[-1], WIDTH), axis=-1)


def followed(people: Floats, among: Floats, asfr: Floats) -> Floats:
    """What becomes of `people` and their descendants, (year, sex, group), if they keep their share of each cohort.

    They so die and have children as the population that they are `among` does.

    Args:
        people: (sex, single age), in the first year.
        among: (year, sex, group), in consecutive years.
        asfr: like `among`, and 0 for men. Only its pattern by age matters.
    """
    cohorts, mothers = single_ages(among), single_ages(among * asfr)
    share = np.empty_like(cohorts)
    share[0] = ratio(people, cohorts[0])
    for year in range(1, len(among)):
        before, oldest = share[year - 1], cohorts[year - 1, :, -2:]
        share[year, :, 1:-1] = before[:, :-2]
        share[year, :, -1] = ratio((before[:, -2:] * oldest).sum(axis=-1), oldest.sum(axis=-1))
        share[year, :, 0] = ratio((before * mothers[year - 1]).sum(), mothers[year - 1].sum())
    return five_year_groups(share * cohorts)
