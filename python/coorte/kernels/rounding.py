"""Controlled rounding (Cox and Ernst, 1982): each cell of a two-way table goes up or down, and its sums are kept."""

import numpy as np
from numpy.typing import NDArray

from coorte.kernels.arrays import Floats

Whole = NDArray[np.int64]
# Fractions are counted in these parts of a person, so that the last bits of a sum decide no tie.
PARTS = 1 << 20
# Arrays of so many rows stay in the processor's cache.
ROWS_AT_ONCE = 3000


def round_tables(cells: Floats, sizes: Whole) -> NDArray[np.int32]:
    """Round many tables, given one under another as (row, column), with `sizes` rows each.

    Every cell, and the sum of every row and column, ends less than one from where it was. So a whole sum is kept.
    Rows take their nearest total, but for the few that must give way to the table's, by the largest remainders.
    """
    rounded, first = np.empty(cells.shape, dtype=np.int32), 0
    for some in np.split(sizes, 1 + np.flatnonzero(np.diff(sizes.cumsum() // ROWS_AT_ONCE))):
        rows = slice(first, first := first + some.sum())
        rounded[rows] = _round(cells[rows], some)
    return rounded


def _round(cells: Floats, sizes: Whole) -> Whole:
    tables = _Tables(sizes)
    parts = np.rint(cells * PARTS).astype(np.int64)
    whole = parts // PARTS
    parts -= whole * PARTS
    fractions = cells - whole
    # Halves all go up: if one went down and the next up, a whole sum between them would gain one.
    so_far = np.floor(tables.sums(fractions).cumsum(axis=1) + 0.5 + 1 / PARTS)
    column_ups = np.diff(so_far, prepend=0).astype(np.int64)
    row_ups, row_parts = np.divmod(np.rint(fractions.sum(axis=1) * PARTS).astype(np.int64), PARTS)
    row_ups += tables.largest(row_parts, column_ups.sum(axis=1) - tables.sums(row_ups))

    # Column by column, the rows that are owed most go up. Unlike any rounding that merely fits, this also keeps every
    # run of adjoining columns, such as a range of ages, near its sum.
    owed = row_ups * PARTS - parts.sum(axis=1)
    ups = np.empty(parts.shape[::-1], dtype=bool)
    for column, part in enumerate(np.ascontiguousarray(parts.T)):
        owed += part
        ups[column] = tables.largest(np.where(part > 0, owed, -4 * PARTS), column_ups[:, column]) & (part > 0)
        owed -= ups[column] * PARTS
    ups = ups.T

    # That seldom leaves a sum unmet, and mostly in a table of few rows or with empty cells.
    unmet = tables.sums(ups.sum(axis=1) != row_ups) + (tables.sums(ups) != column_ups).sum(axis=1)
    for table in np.flatnonzero(unmet):
        rows = slice(tables.starts[table], tables.starts[table] + sizes[table])
        ups[rows] = _solve(np.where(parts[rows] > 0, fractions[rows], 0), row_ups[rows], ups[rows])
    rounded: Whole = whole + ups
    return rounded


class _Tables:
    def __init__(self, sizes: Whole) -> None:
        self.starts = sizes.cumsum() - sizes
        self._of_row = np.repeat(np.arange(len(sizes)), sizes)
        self._longest = int(sizes.max())
        place = np.arange(len(self._of_row)) - self.starts[self._of_row]
        self._order = self._of_row * 16 * PARTS * self._longest + place

    def sums(self, values: NDArray[np.generic]) -> NDArray[np.int64 | np.float64]:
        return np.add.reduceat(values, self.starts, dtype=np.result_type(values, np.int64))

    def largest(self, values: Whole, counts: Whole) -> NDArray[np.bool_]:
        """Marks so many rows of each table, with one sort for them all. Of two equal values, the first row wins."""
        keys = self._order - values.clip(-4 * PARTS, 4 * PARTS) * self._longest
        last = np.sort(keys)[(self.starts + counts - 1).clip(0, len(keys) - 1)]
        marked: NDArray[np.bool_] = (keys <= last[self._of_row]) & (counts > 0)[self._of_row]
        return marked


def _solve(fractions: Floats, row_ups: Whole, near: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """A transportation problem, which always has a whole solution: the one with the fewest changes from `near`.

    Above all, it moves as few rows as it can from `row_ups` to their other rounding.
    """
    from scipy import sparse
    from scipy.optimize import Bounds, LinearConstraint, milp

    rows, columns = fractions.shape
    by_row = sparse.kron(sparse.eye(rows), np.ones((1, columns)))
    by_column = sparse.kron(np.ones((1, rows)), sparse.eye(columns))
    sums = sparse.vstack([by_row, by_column, np.ones((1, fractions.size))])
    exact = (sums @ fractions.ravel()).round(3)
    low, high = np.floor(exact), np.ceil(exact)
    low[-1] = high[-1] = row_ups.sum()
    cost = np.where(near, -1, 1) + fractions.size * np.sign(exact[:rows] - row_ups)[:, None]
    solved = milp(
        cost.ravel(),
        constraints=LinearConstraint(sums, low, high),
        bounds=Bounds(0, fractions.ravel() > 0),
        integrality=1,
        options={"mip_rel_gap": 0},
    )
    ups: NDArray[np.bool_] = solved.x.reshape(rows, columns) > 0.5
    return ups
