import numpy as np
import pytest

from coorte.kernels import rounding
from coorte.kernels.rounding import round_tables


def tables(seed, count, rows, columns, *, whole_columns):
    """Of towns from a few people to many, with empty cells."""
    random = np.random.default_rng(seed)
    for size in random.integers(1, rows + 1, count):
        cells = random.random((size, columns)) * 10 ** random.uniform(-1, 4, (size, 1))
        cells[1:] *= random.random((size - 1, columns)) > 0.3
        yield cells * np.ceil(cells.sum(axis=0)) / cells.sum(axis=0) if whole_columns else cells


def rounded(all_cells):
    sizes = np.array([len(cells) for cells in all_cells])
    return np.split(round_tables(np.vstack(all_cells), sizes), sizes.cumsum()[:-1])


@pytest.mark.parametrize("whole_columns", [True, False])
@pytest.mark.parametrize(("rows", "columns"), [(4, 3), (5, 38), (200, 38)])
def test_every_cell_and_sum_stays_within_one(rows, columns, whole_columns):
    all_cells = list(tables(rows, 60, rows, columns, whole_columns=whole_columns))
    for cells, whole in zip(all_cells, rounded(all_cells), strict=True):
        moved = whole - cells
        assert abs(moved).max() < 1 and abs(moved.sum(axis=1)).max() < 1 and abs(moved.sum()) <= 0.5
        assert abs(moved.sum(axis=0)).max() < (1e-6 if whole_columns else 1)


@pytest.mark.parametrize("noise", [0, 1e-12, -1e-12])
def test_a_whole_sum_is_kept_between_halves(noise):
    [whole] = rounded([np.array([[0.5 + noise, 0.5], [0, 0.5 - 2 * noise]])])
    assert whole[:, 1].sum() == 1


def test_rows_take_their_nearest_total_unless_the_tables_total_forbids():
    [whole] = rounded([np.array([[0.3, 1.1], [0.25, 2.2], [0.45, 0.7]])])
    # 1.4, 2.45 and 1.15 would round to one short of 5.
    assert whole.sum(axis=1).tolist() == [1, 3, 1] and whole.sum(axis=0).tolist() == [1, 4]


def test_where_empty_cells_forbid_those_totals_the_solver_finds_others(monkeypatch):
    solved, solve = [], rounding._solve
    monkeypatch.setattr(rounding, "_solve", lambda *table: solved.append(1) or solve(*table))
    # The two largest rows share a column that has one person to give.
    cells = np.array([[0.5, 0], [0.5, 0], [0, 0.4], [0, 0.3], [0, 0.3]])
    [whole] = rounded([cells])
    assert solved and whole.sum(axis=0).tolist() == [1, 1] and not whole[cells == 0].any()


def test_a_range_of_ages_stays_near_its_sum():
    cells = np.random.default_rng(0).random((300, 38)) * 100
    [whole] = rounded([cells])
    assert abs((whole - cells).cumsum(axis=1)).max() < 1.3


def test_the_last_bits_and_the_other_tables_change_no_number():
    twins = np.tile([10.25, 3.5, 7.125, 0.375], (8, 1))
    noise = 1 + 1e-13 * np.random.default_rng(0).standard_normal(twins.shape)
    [alone], (_, beside) = rounded([twins]), rounded([twins[:3] * 1.7, twins * noise])
    assert (alone == beside).all() and len(np.unique(alone, axis=0)) > 1
