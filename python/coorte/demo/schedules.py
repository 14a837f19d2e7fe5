"""Parametric age schedules of mortality, fertility and migration. Their parameters are invented."""

from dataclasses import dataclass

import numpy as np

from coorte.demo.arrays import AGES, FEMALE, MALE, Floats
from coorte.kernels.cohort_component import SEX_RATIO_AT_BIRTH

BIRTH_SHARES = np.array([SEX_RATIO_AT_BIRTH, 1.0]) / (1 + SEX_RATIO_AT_BIRTH)
_YEARS_LIVED_BY_THE_DYING = np.where(AGES == 0, 0.12, 0.5)

# Young adults move most and take small children with them. The mean over a population is near 1.
MIGRATION_PROFILE = 0.35 + 0.8 * np.exp(-AGES / 7) + 2.2 * np.exp(-0.5 * (np.log((AGES + 0.5) / 23) / 0.27) ** 2)
# The young go to the cities on leaving school, and most come back in their late twenties.
STUDY_PROFILE = 0.04 * np.isin(AGES, range(19, 22)) - 0.02 * np.isin(AGES, range(25, 30))


@dataclass(frozen=True)
class LifeTable:
    """Single ages, radix 1."""

    survivors: Floats
    deaths: Floats
    person_years: Floats


def life_table(mx: Floats) -> LifeTable:
    qx = mx / (1 + (1 - _YEARS_LIVED_BY_THE_DYING) * mx)
    qx[..., -1] = 1
    survivors = np.ones_like(mx)
    survivors[..., 1:] = np.cumprod(1 - qx[..., :-1], axis=-1)
    deaths = survivors * qx
    return LifeTable(survivors, deaths, deaths / mx)


def mortality(e0: Floats) -> Floats:
    """Death rates [..., sex, age] whose life expectancy is `e0` [..., sex]."""
    levels = np.linspace(3.5, -3.5, 281)
    expectancies = life_table(_hazard(np.stack([levels, levels], axis=-1))).person_years.sum(axis=-1)
    fitted = [np.interp(e0[..., sex], expectancies[:, sex], levels) for sex in (MALE, FEMALE)]
    return _hazard(np.stack(fitted, axis=-1))


def _hazard(level: Floats) -> Floats:
    """Childhood, a hump of violent deaths and old age; the young gain most as `level` [..., sex] falls."""
    young = np.where(AGES == 0, 0.016, 0.001 * np.exp(-0.6 * (AGES - 1)) + 0.00022) * np.array([[1.1], [0.95]])
    hump = np.array([[0.0021], [0.0003]]) * np.exp(-0.5 * (np.log((AGES + 0.5) / 27) / 0.36) ** 2)
    old = np.array([[1.3e-4], [3.6e-5]]) * np.exp(np.array([[0.080], [0.092]]) * AGES)
    level = level[..., None]
    old = old * np.exp(0.35 * level)
    rates: Floats = young * np.exp(level) + hump * np.exp(0.4 * level) + old / (1 + 0.7 * old)
    return rates


def fertility(tfr: Floats, mean_age: Floats) -> Floats:
    """Births per woman [..., age] that sum to `tfr`: a beta curve from age 13 to 52."""
    youngest, span, concentration = 13, 39, 6.8
    position = np.clip((AGES + 0.5 - youngest) / span, 0, 1)
    mean = (mean_age[..., None] - youngest) / span
    curve = position ** (concentration * mean - 1) * (1 - position) ** (concentration * (1 - mean) - 1)
    rates: Floats = tfr[..., None] * curve / curve.sum(axis=-1, keepdims=True)
    return rates
