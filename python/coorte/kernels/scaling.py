"""Make small areas add up to their parent."""

import numpy as np

from coorte.kernels.arrays import Floats, Indices, ratio, sum_by_parent

MOST_ROUNDS = 50
TOLERANCE = 1e-8


def shares_of_parent(population: Floats, parent: Indices) -> Floats:
    """Each area's share of every (sex, age) cell of its parent.

    A cell that is empty in all of a parent's areas is shared like the total, and an empty parent equally.
    """
    cells = _of_siblings(population, parent)
    if cells.all():
        return np.divide(population, cells, out=cells)
    equal = 1 / np.bincount(parent)[parent]
    like_total = ratio(population.sum(axis=(1, 2)), cells.sum(axis=(1, 2)), equal)
    return ratio(population, cells, like_total[:, None, None])


def _of_siblings(values: Floats, parent: Indices) -> Floats:
    """For each area, the sum over its parent's areas. Codes keep most siblings together, so runs are added up first."""
    starts = np.flatnonzero(np.diff(parent, prepend=-1))
    sums = sum_by_parent(np.add.reduceat(values, starts), parent[starts], int(parent.max()) + 1)
    return sums[parent]


def raked_shares(
    population: Floats,
    parent: Indices,
    parent_population: Floats,
    weights: Floats | None,
    mobility: Floats | float = 1,
) -> Floats:
    """Shares of the parent's cells under which each area's total is in proportion to its weight among its siblings.

    Iterative proportional fitting. It ends on the parent's cells, so those hold even where the totals cannot.
    `mobility`, by age, is the power in which a cell takes its area's correction.
    """
    shares = shares_of_parent(population, parent)
    if weights is None:
        return shares
    cells = parent_population[parent]
    totals = shares_of_parent(weights[:, None, None], parent)[:, 0, 0] * cells.sum(axis=(1, 2))
    for _ in range(MOST_ROUNDS):
        correction = ratio(totals, np.einsum("asx,asx->a", shares, cells), 1)
        if np.abs(correction - 1).max() < TOLERANCE:
            break
        shares *= correction[:, None, None] ** mobility
        shares = shares_of_parent(shares, parent)
    return shares
