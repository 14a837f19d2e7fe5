import numpy as np
import pytest

from coorte.kernels.trajectories import FERTILITY, MIGRATION, trajectories, wandering

YEARS, GROUPS = 10, 17
PEOPLE = (
    np.linspace(1, 1.2, YEARS + 1)[:, None, None, None] * np.array([1e5, 3e5])[:, None, None] * np.ones((2, GROUPS))
)


def sizes(component, size, areas=2):
    return np.eye(3)[component][:, None] * np.full(areas, size)


def run(component, shared, own, *, sums_to_zero=False, registered_years=0):
    deviations = wandering(
        ["a", "b"], YEARS, sizes(component, shared), sizes(component, own), np.full((3, 2), 0.9), registered_years
    )
    asfr = np.broadcast_to(0.06 * np.isin(np.arange(GROUPS), range(3, 10)), PEOPLE[:, :, 0].shape)
    path, *rest = trajectories(
        PEOPLE, np.full_like(PEOPLE, 0.01), asfr, np.ones(5 * GROUPS - 4), deviations, sums_to_zero=sums_to_zero
    )
    return path, np.concatenate(rest, axis=1)


def test_a_series_spreads_exactly_as_its_formula_says_whatever_other_areas_there_are():
    persistence = np.full((3, 2), 0.9)
    both = wandering(["a", "b"], YEARS, sizes(0, 0.2), sizes(0, 0.1), persistence)
    alone = wandering(["b"], YEARS, sizes(0, 0.2, 1), sizes(0, 0.1, 1), persistence[:, :1])
    expected = np.hypot(0.2, 0.1) * np.sqrt(1 - 0.81 ** np.arange(1, YEARS + 1))
    assert (both.shared + both.own)[0, ..., 0].std(axis=1) == pytest.approx(expected)
    assert both.shared[..., 0] == pytest.approx(both.shared[..., 1])
    assert np.array_equal(both.own[..., 1], alone.own[..., 0])


def test_the_path_is_reached_and_is_the_trajectories_middle():
    path, others = run(FERTILITY, 0.2, 0.1)
    assert np.add.reduceat(path[:, 0], np.arange(0, 5 * GROUPS, 5), axis=-1) == pytest.approx(PEOPLE)
    children = others[-1, ..., :YEARS].sum(axis=(1, 2, 3)) / path[-1, ..., :YEARS].sum()
    assert np.median(children) == pytest.approx(1, abs=0.02) and children.std() > 0.1
    assert np.allclose(others[-1, ..., YEARS:], path[-1, ..., YEARS:])


def test_registered_births_do_not_wander():
    path, others = run(FERTILITY, 0.2, 0.1, registered_years=4)
    assert np.allclose(others[4], path[4]) and not np.allclose(others[5], path[5])


@pytest.mark.parametrize("sums_to_zero", [True, False])
def test_internal_migration_moves_people_and_makes_none(sums_to_zero):
    path, others = run(MIGRATION, 0, 0.01, sums_to_zero=sums_to_zero)
    assert np.allclose(others[1].sum(axis=(1, 2, 3)), path[1].sum(), rtol=1e-12) == sums_to_zero
    assert (others[1, :, 0].sum(axis=(1, 2)) / path[1, 0, 0].sum()).std() > 0.003
