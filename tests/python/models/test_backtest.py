import numpy as np
import pandas as pd
import pytest
import tiny

from coorte.project import project_dir

TOWNS = [f"t{i}" for i in range(6)]


def censuses(last_seed, last_growth=1.0):
    def census(year, seed, growth=1.0):
        random = np.random.default_rng(seed)
        return [
            row
            for i, town in enumerate(TOWNS)
            for row in tiny.census(town, year, lambda *_, size=100 * (i + 1): growth * random.poisson(size))
        ]

    return census(2000, 1) + census(2010, 2) + census(2022, last_seed, last_growth)


@pytest.fixture(scope="module")
def backtest(warehouse_of):
    def make(census, **files):
        references = tiny.reference([2010, 2050], 2200, source="office2018") + tiny.reference(
            [2000, 2050], 9, source="office2024"
        )
        return warehouse_of(
            **{"areas": tiny.areas(*TOWNS), "census": census, "reference_projections": references} | files
        )

    return make


def test_the_target_census_does_not_change_the_forecast(backtest):
    forecasts = "select method, area_code, forecast, observed from int_backtest_totals order by all"
    cells = "select forecast from int_backtest_cells order by projection_id, area_code, sex, age_from"
    one, other = backtest(censuses(3)), backtest(censuses(4, last_growth=1.5))
    first, second = one.sql(forecasts).df(), other.sql(forecasts).df()
    assert first.method.nunique() == 11
    assert (first.observed != second.observed).all()
    assert first.forecast.to_numpy() == pytest.approx(second.forecast, rel=1e-12)
    assert one.column(cells) == pytest.approx(other.column(cells), rel=1e-12)


@pytest.mark.parametrize(("folds", "marked"), [(["none"], ["current"]), (["none", "s"], [])])
def test_a_backtest_is_marked_if_its_parent_was_not_held_out_of_the_fit(backtest, folds, marked):
    shipped = pd.read_csv(project_dir() / "seeds" / "model" / "growth_parameters.csv", dtype=str).query(
        "held_out == 'none'"
    )
    own = [row | {"held_out": fold, "fitted_on": ""} for fold in folds for row in shipped.to_dict("records")]
    references = tiny.reference([2010, 2050], 2200, source="office2018")
    warehouse = backtest(censuses(3), growth_parameters=own, reference_projections=references, only="current")
    for mart in ("fct_backtest_errors", "fct_interval_coverage", "fct_interval_coverage_by_region"):
        assert warehouse.column(f"select distinct method from {mart} where is_in_sample") == marked


def test_errors_are_those_worked_from_the_censuses(backtest):
    census = censuses(3)
    estimates = [
        {"source": "office", "area_code": town, "year": year, "population": year}
        for town in TOWNS
        for year in (2020, 2021, 2022)
    ]
    warehouse = backtest(census, reference_estimates=estimates)
    _, base, target = np.array([row["population"] for row in census]).reshape(3, 6, 34)
    shares = base / base.sum(axis=0)

    def summary(method, scoring, unit):
        return warehouse.rows(
            "select median_abs_error_pct, mean_abs_error_pct, bias_pct, p90_abs_error_pct from fct_backtest_errors "
            f"where method = '{method}' and scoring = '{scoring}' and unit = '{unit}' and grouped_by = 'all'"
        )[0]

    def worked(forecast, observed):
        error = 100 * (forecast / observed - 1)
        return pytest.approx((np.median(abs(error)), abs(error).mean(), error.mean(), np.quantile(abs(error), 0.9)))

    assert summary("constant_shares", "scaled", "cells") == worked(shares * target.sum(axis=0), target)
    assert summary("constant_shares", "as_forecast", "totals") == worked(2200 * shares.sum(axis=1), target.sum(axis=1))
    assert summary("official: office", "as_forecast", "totals") == worked(2021, target.sum(axis=1))


def test_without_a_revision_older_than_the_target_only_the_split_is_scored(backtest):
    warehouse = backtest(censuses(3), reference_projections=tiny.reference([2000, 2050], 9, source="office2024"))
    assert warehouse.rows("select distinct scoring, parent_reference from fct_backtest_errors") == [("scaled", None)]
    assert warehouse.value("select count(distinct method) from fct_backtest_errors") == 11


def test_backtests_stay_out_of_the_projections(backtest):
    warehouse = backtest(censuses(3))
    listed = set(warehouse.column("select projection_id from dim_projection"))
    for mart in ("fct_population", "fct_population_totals", "fct_k_factors", "fct_aibi_coefficients"):
        assert set(warehouse.column(f"select distinct projection_id from {mart}")) <= listed
    assert not any("backtest" in name for name in listed)
