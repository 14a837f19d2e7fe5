import numpy as np
import pandas as pd
import pytest

from coorte.kernels.cohort_component import implied_rate, project


def women_of_sweden(box, steps, **options):
    person_years = box.Lx.to_numpy(float)
    survival = person_years / np.r_[500_000, person_years[:-1]]
    survival[-1] = person_years[-1] / person_years[-2:].sum()
    base = np.broadcast_to(box.pop_1993.to_numpy(float), (1, 2, 18))
    return project(base, np.broadcast_to(survival, (steps, 1, 2, 18)), np.tile(box.asfr, (steps, 1, 1)), **options)


def test_preston_box_6_1(shared):
    box = pd.read_csv(shared / "textbook" / "preston_box6_1_sweden1993.csv")
    women = women_of_sweden(box, 2).population[:, 0, 0].round()
    assert list(women[1]) == list(box.published_1998)
    assert list(women[2]) == list(box.published_2003)


def test_preston_box_6_2(shared):
    box = pd.read_csv(shared / "textbook" / "preston_box6_2_sweden1993_migration.csv")
    result = women_of_sweden(box, 1, net_migrants=np.broadcast_to(box.net_migrants.to_numpy(float), (1, 1, 2, 18)))
    assert list(result.population[1, 0, 0].round()) == list(box.published_1998)
    assert result.births.sum() == pytest.approx(box.published_births.sum(), abs=2)


def test_a_step_worked_by_hand():
    base = np.array([[[100.0, 80, 40], [100, 80, 40]]])
    survival = np.broadcast_to([0.9, 0.8, 0.5], (1, 1, 2, 3))
    result = project(
        base, survival, np.array([[[0, 0.1, 0]]]), female_share=0.5, migration_rate=np.full((1, 1, 2, 3), 0.1)
    )
    # 80 women bear 5 * 0.1 * 80 = 40 children; 18 of 20 girls survive.
    assert result.population[1, 0, 0] == pytest.approx(1.1 * np.array([18, 80, 60]))
    assert (result.births[0, 0, 0], result.deaths[0, 0, 0]) == pytest.approx((20, 2 + 20 + 60))
    assert result.net_migrants[0, 0, 0] == pytest.approx(15.8)


@pytest.mark.parametrize("seed", range(10))
def test_any_inputs_balance_and_stay_non_negative(seed):
    random = np.random.default_rng(seed)
    shape = (4, 6, 2, random.integers(15, 22))
    base = random.choice([0.0, 1, 50, 1e6], shape[1:])
    result = project(
        base,
        random.uniform(0, 1, shape),
        random.uniform(0, 0.2, (4, 6, shape[-1])),
        migration_rate=random.uniform(-1.2, 1, shape),
        net_migrants=random.normal(0, 100, shape),
    )
    totals = result.population.sum(axis=-1)
    assert np.diff(totals, axis=0) == pytest.approx(result.births - result.deaths + result.net_migrants, abs=1e-6)
    assert min(result.population.min(), result.births.min(), result.deaths.min()) >= 0


def test_the_implied_rates_reach_a_target_in_five_year_groups():
    base, survival, asfr = np.full((1, 2, 10), 100.0), np.full((1, 1, 2, 10), 0.5), np.zeros((1, 1, 10))
    target = np.array([[[100.0, 600], [200, 300]]])
    result = project(
        base, survival, asfr, step_years=1, migration_rate=lambda _, closed: implied_rate(closed, target, 1)
    )
    assert result.population[1, 0, 0] == pytest.approx([0, 25, 25, 25, 25, 100, 100, 100, 100, 200])
    assert result.net_migrants[0, 0] == pytest.approx([200, 0])
