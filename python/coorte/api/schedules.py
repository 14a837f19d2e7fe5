"""Fit a user's own life table."""

import numpy as np
from numpy.typing import ArrayLike

from coorte.api.checks import ArgumentError, numbers, refuse
from coorte.kernels.arrays import Floats
from coorte.kernels.mortality import fit_level, life_expectancy

TOLERANCE_YEARS = 1e-6


def fit_life_expectancy(lx: ArrayLike, ax: ArrayLike, ages: ArrayLike, e0: ArrayLike) -> Floats:
    """Survivors with the life expectancy `e0`, by shifting the logits of `lx` (Brass's alpha).

    Args:
        lx: (age,), survivors at the start of each group, on any radix. The result has the same radix.
        ax: (age,), years lived in the group by those who die in it; in the open group, its life expectancy.
        ages: (age,), where each group starts, from 0.
        e0: one target, or an array of them. The result has its shape, and then an axis of ages.
    """
    starts = numbers("ages", ages, {"age": None})
    if len(starts) < 2 or starts[0] != 0 or (np.diff(starts) <= 0).any():
        raise ArgumentError("ages must start at 0 and rise, over at least two groups")
    survivors, years = numbers("lx", lx, {"age": len(starts)}), numbers("ax", ax, {"age": len(starts)})
    refuse("lx", survivors, (survivors == 0) & (starts == 0), "the radix must be above 0")
    refuse("lx", survivors, np.diff(survivors, prepend=np.inf) > 0, "must not exceed the one before")
    refuse("ax", years, years > np.diff(starts, append=np.inf), "must not exceed the width of its group")
    targets = numbers("e0", e0, None)

    tables = np.tile(survivors / survivors[0], (targets.size, 1))
    fitted = fit_level(tables, years[None], starts[None], targets.ravel())
    reached = life_expectancy(fitted, years[None], starts[None]).reshape(targets.shape)
    refuse("e0", targets, np.asarray(abs(reached - targets) > TOLERANCE_YEARS), "no shift of this table reaches it")
    result: Floats = fitted.reshape(*targets.shape, -1) * survivors[0]
    return result
