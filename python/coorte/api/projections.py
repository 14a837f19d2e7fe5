"""Project a user's own arrays. Axes are step, area, sex, age; women come first, and the last age group is open."""

import numpy as np
from numpy.typing import ArrayLike

from coorte.api.checks import ArgumentError, check_shape, numbers, refuse
from coorte.kernels.arrays import Floats
from coorte.kernels.cohort_component import SEX_RATIO_AT_BIRTH, Projection, project
from coorte.kernels.cohort_ratio import project_shares

_PER_WOMAN = "births per woman and year, not per 1,000"


def cohort_component(
    base: ArrayLike,
    survival: ArrayLike,
    asfr: ArrayLike,
    *,
    step_years: int = 5,
    sex_ratio_at_birth: float = SEX_RATIO_AT_BIRTH,
    migration_rate: ArrayLike | None = None,
    net_migrants: ArrayLike | None = None,
) -> Projection:
    """The cohort-component method. For a single area, leave the area axis out of every argument and of the result.

    Args:
        base: (area, sex, age), in age groups `step_years` wide.
        survival: (step, area, sex, age), by age at the end of the step; the first age is survival from birth.
        asfr: (step, area, age), births per woman and year, with zeros outside the fertile ages.
        sex_ratio_at_birth: boys per girl.
        migration_rate: like `survival`; each step's closed population is multiplied by 1 + this.
        net_migrants: like `survival`, in people; half move at the start of the step and half at its end.
    """
    start = numbers("base", base, None)
    is_single = start.ndim <= 2
    area = {} if is_single else {"area": len(start)}
    check_shape("base", start, {**dict.fromkeys(area), "sex": 2, "age": None})
    ages = _age_groups(start)
    if not isinstance(step_years, int | np.integer) or step_years < 1:
        raise ArgumentError(f"step_years is {step_years!r}, but must be a whole number, at least 1")
    boys = numbers("sex_ratio_at_birth", sex_ratio_at_birth, {}, 0.5, 2, "boys per girl, not per 100")
    ratios = numbers("survival", survival, {"step": None, **area, "sex": 2, "age": ages}, 0, 1)
    rates = numbers("asfr", asfr, {"step": len(ratios), **area, "age": ages}, 0, 1, _PER_WOMAN)
    refuse("asfr", rates, (rates > 0) & (np.arange(ages) == 0), "must be 0 in the first age group")

    def with_area(array: Floats) -> Floats:
        return array[:, None] if is_single else array

    def migration(name: str, values: ArrayLike | None, low: float) -> Floats | None:
        shape = {"step": len(ratios), **area, "sex": 2, "age": ages}
        return None if values is None else with_area(numbers(name, values, shape, low))

    result = project(
        start[None] if is_single else start,
        with_area(ratios),
        with_area(rates),
        step_years=step_years,
        female_share=1 / (1 + float(boys)),
        migration_rate=migration("migration_rate", migration_rate, -1),
        net_migrants=migration("net_migrants", net_migrants, -np.inf),
    )
    return Projection(**{name: array[:, 0] for name, array in vars(result).items()}) if is_single else result


def cohort_ratio(
    base: ArrayLike,
    k: ArrayLike,
    parent_population: ArrayLike,
    parent_asfr: ArrayLike,
    *,
    fertility_index: ArrayLike | None = None,
) -> Floats:
    """Duchesne's method for the small areas of one parent: (step + 1, area, sex, age), adding up to the parent.

    Args:
        base: (area, sex, age). It is scaled to the parent's first population.
        k: like `base`, by age at the start of a step: a cohort's growth relative to the parent's, in one step.
        parent_population: (step + 1, sex, age), a step being the width of the age groups.
        parent_asfr: (step, age). Only its pattern by age matters, since births are scaled to the parent's children.
        fertility_index: (area,), each area's fertility relative to the parent's; 1 by default.
    """
    start = numbers("base", base, {"area": None, "sex": 2, "age": None})
    areas, ages = len(start), _age_groups(start)
    pace = numbers("k", k, {"area": areas, "sex": 2, "age": ages})
    parent = numbers("parent_population", parent_population, {"date": None, "sex": 2, "age": ages})
    if len(parent) < 2:
        raise ArgumentError("parent_population needs the base date and at least one more")
    rates = numbers("parent_asfr", parent_asfr, {"step": len(parent) - 1, "age": ages}, 0, 1, _PER_WOMAN)
    index = numbers("fertility_index", np.ones(areas) if fertility_index is None else fertility_index, {"area": areas})
    shares = project_shares(
        start,
        pace,
        birth_factor=np.stack([index, index], axis=1),
        parent=np.zeros(areas, dtype=np.intp),
        parent_population=parent[:, None],
        births_per_woman=np.stack([rates, rates], axis=1)[:, :, None],
    )
    return shares * parent[:, None]


def _age_groups(base: Floats) -> int:
    if base.shape[-1] < 2:
        raise ArgumentError("base needs at least two age groups")
    return int(base.shape[-1])
