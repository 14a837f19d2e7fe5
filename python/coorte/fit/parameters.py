"""The coefficients of the forecast of totals, and the powers that damp K and the fertility index."""

from collections.abc import Iterator

import numpy as np

from coorte.fit.backtest import Backtest
from coorte.fit.regression import folds, huber
from coorte.kernels.arrays import Floats, ratio, sum_by_parent
from coorte.kernels.cohort_ratio import project_shares

Parameter = tuple[str, str, float]
"""The parent held out, the parameter's name and its value."""

# Children, the ages of leaving home, working ages, later working ages and old age.
K_POWER_AGES = (0, 10, 25, 45, 65)
STARTING_POWER = 0.5


def growth_coefficients(backtest: Backtest) -> Iterator[Parameter]:
    """Yearly growth relative to the parent, on the terms. The intercept is dropped: scaling to the parent undoes it."""
    x = np.column_stack([backtest.scores[backtest.scored], np.ones(len(backtest.scored))])
    for held_out, rows in folds(backtest.inputs.parent[backtest.scored], backtest.inputs.parent_codes):
        # The usual error is about the median, 0.4% a year; the ridge weighs as much as 200 areas.
        coefficients = huber(x[rows], backtest.relative_growth[rows], usual_error=0.004, ridge=200)
        yield from ((held_out, term, value) for term, value in zip(backtest.terms, coefficients[:-1], strict=True))


def damping_powers(backtest: Backtest) -> Iterator[Parameter]:
    """The powers that best give each area's ages, given its total; by one Newton step, as log cells are near linear."""
    names = [*(f"k_power_from_{age}" for age in K_POWER_AGES), "sex_power", "fertility_power"]
    start, nudge = np.full(len(names), STARTING_POWER), 0.2
    at_start, *nudged = (_cells(backtest, powers) for powers in (start, *(start + nudge * np.eye(len(names)))))
    usable = (backtest.observed > 0) & (np.min([at_start, *nudged], axis=0) > 0)
    slopes = np.column_stack([np.log(cells[usable] / at_start[usable]) / nudge for cells in nudged])
    misses = np.log(backtest.observed[usable] / at_start[usable])
    parent = np.broadcast_to(backtest.inputs.parent[backtest.scored, None, None], usable.shape)[usable]
    for held_out, rows in folds(parent, backtest.inputs.parent_codes):
        powers = np.clip(start + huber(slopes[rows], misses[rows], usual_error=0.05), 0, 1)
        yield from ((held_out, name, value) for name, value in zip(names, powers, strict=True))


def _cells(backtest: Backtest, powers: Floats) -> Floats:
    """The scored areas' cells in the target year, raked to their true totals, as int_k_factors_damped damps them."""
    given, (*by_age, sex_power, fertility_power) = backtest.inputs, powers
    log_k = np.log(backtest.k_shrunk)
    shared = log_k.mean(axis=1, keepdims=True)
    k_power = np.array(by_age)[np.searchsorted(K_POWER_AGES, given.ages, side="right") - 1]
    k = np.exp(k_power * shared + sex_power * (log_k - shared))
    birth_factor = backtest.fertility_index[:, None] ** fertility_power * k[..., 0] ** (1 / 5)

    growth = np.zeros(len(given.base))
    growth[backtest.scored] = backtest.relative_growth
    weights = given.base.sum(axis=(1, 2)) * np.exp(np.outer(5 * np.arange(len(given.years)), growth))
    shares = project_shares(
        given.base, k, birth_factor, given.parent, given.parent_population, given.births_per_woman, weights
    )
    short = (-backtest.years % 5) / 5
    cells = (short * shares[-2] + (1 - short) * shares[-1]) * given.parent_population[-1][given.parent]
    cells = np.add.reduceat(cells[backtest.scored], np.arange(backtest.observed.shape[-1]), axis=-1)

    parent, parents = given.parent[backtest.scored], len(given.parent_codes)
    scale = ratio(sum_by_parent(backtest.observed, parent, parents), sum_by_parent(cells, parent, parents))
    scaled: Floats = cells * scale[parent]
    return scaled
