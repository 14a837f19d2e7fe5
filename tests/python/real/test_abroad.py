"""`current` where nothing was fitted. With `-s` these print the figures of docs/accuracy.md."""

import numpy as np
import pandas as pd
import pytest

TARGETS = {"usa": {2010: (4.5, 6.3), 2022: (4.15, 6.9)}, "australia": {2016: (3.4, 7.3)}}


@pytest.mark.parametrize("country", TARGETS)
def test_current_meets_its_targets(as_of, country):
    warehouse = as_of(country, only="current")
    errors = (
        warehouse.sql("from fct_backtest_errors where scoring = 'scaled' and grouped_by = 'all'")
        .df()
        .pivot(index="target_year", columns="unit", values="median_abs_error_pct")
    )
    coverage = warehouse.sql("from fct_interval_coverage_by_region where region = 'all' and age_group = 'all'").df()
    print(errors, coverage.to_string(), sep="\n")
    for year, (totals, cells) in TARGETS[country].items():
        assert errors.totals[year] <= totals and errors.cells[year] <= cells
    assert coverage.coverage_80_pct.between(75, 92).all()
    if country == "australia":
        households = warehouse.sql("from fct_backtest_households where level in ('country', 'sa2')").df()
        print(households.to_string())
        assert households.query("measure == 'households' and scoring == 'scaled'").median_abs_error.max() < 3.4
    assert warehouse.value("select count(regression) from int_members") == 0


def test_intervals_widen_as_errors_grew_in_the_yearly_series_of_us_counties(as_of, shared):
    """The slope of ln(80th percentile of the scaled error) on ln(horizon), with an intercept for each base census."""
    yearly = pd.read_csv(shared / "data" / "checks" / "usa_county_totals_1990_2022.csv.gz", dtype={"area_code": str})
    points = []
    for base in (2000, 2010):
        warehouse = as_of("usa", base, only="current")
        query = f"select area_code, year, population as forecast from fct_population_totals where year > {base}"
        both = warehouse.sql(query).df().merge(yearly)
        states = both.groupby([both.area_code.str[:2], "year"])[["population", "forecast"]].transform("sum")
        error = np.log(both.population / states.population * states.forecast / both.forecast).abs()
        logs = np.log(error.groupby(both.year - base).quantile(0.8).reset_index())
        points.append(logs - logs.mean())
    slope, _ = np.polyfit(*pd.concat(points).to_numpy().T, 1)
    print(f"widening power {slope:.3f}")
    shipped = warehouse.value("select value from growth_parameters where parameter = 'widening_power'")
    assert shipped == pytest.approx(slope, abs=0.01)
