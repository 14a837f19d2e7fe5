"""Brazil with nothing fitted on 2022. With `-s` this prints the figures of docs/accuracy.md."""

from itertools import takewhile

import numpy as np
import pandas as pd
import pytest
from scoring import errors_in_2022

from coorte.fit.backtest import read_backtest
from coorte.fit.indicators import COLUMNS, fit_indicators
from coorte.fit.regression import huber
from coorte.project import project_dir

MODEL = project_dir() / "seeds" / "model"


@pytest.fixture(scope="module")
def earlier(shared):
    path = shared / "data" / "checks" / "brazil_1991_2000_on_2010_boundaries.csv.gz"
    return pd.read_csv(path, dtype={"area_code": str})


@pytest.fixture(scope="module")
def fitted_on_2010(shared, earlier):
    """The regression of 2000-2010 on 1991 and 2000. Their ages end at 10+, which leaves three features."""
    data = shared / "data"
    totals = pd.read_csv(data / "brazil" / "census_totals.csv", dtype={"area_code": str})
    counts = pd.concat([earlier, totals[totals.reference_date.str.startswith("2010")]])
    people = (
        counts.groupby(["area_code", counts.reference_date.str[:4].astype(int)]).population.sum().unstack().dropna()
    )
    areas = pd.read_csv(data / "brazil" / "areas.csv", dtype=str, index_col="area_code").loc[people.index]
    states, regions = (people.groupby(areas[key]).transform("sum") for key in ("parent_code", "immediate_region_code"))

    def growth(sizes, first, second):
        return np.log(sizes[second] / sizes[first] * states[first] / states[second]) / (second - first)

    features = {
        "growth": growth(people, 1991, 2000),
        "region_growth": growth(regions, 1991, 2000),
        "size": np.log(people[2000]),
    }
    scales = pd.read_csv(MODEL / "growth_features.csv", index_col="feature")
    scores = {name: ((x - scales.centre[name]) / scales.scale[name]).clip(-3, 3) for name, x in features.items()}
    terms = scores | {f"{a} x {b}": (scores[a] * scores[b]).clip(-4, 4) for a in scores for b in scores if a < b}
    x = np.column_stack([*terms.values(), np.ones(len(people))])
    coefficients = huber(x, growth(people, 2000, 2010).to_numpy(), usual_error=0.004, ridge=200)

    shipped = pd.read_csv(MODEL / "growth_parameters.csv").parameter.unique()
    unfitted = {name: 0 for name in shipped if name.split(" x ")[0] in scales.index}
    values = unfitted | dict(zip(terms, coefficients[:-1], strict=True)) | {"fitted_years": 10}
    return [{"held_out": "none", "parameter": name, "value": value} for name, value in values.items()]


def test_a_fit_on_the_decade_before_beats_every_published_method(as_of, fitted_on_2010, brazil_data):
    warehouse = as_of("brazil", 2010, only="current", growth_parameters=fitted_on_2010, reference_estimates=[])
    assert warehouse.rows("from reference_estimates") == []
    forecast = warehouse.sql("from fct_population where projection_id = 'current' and year = 2022").df()
    totals, cells = errors_in_2022(brazil_data, forecast)
    print(f"totals {totals:.2f}, cells {cells:.2f}")
    # The best of them: csp_vsg and duchesne_eb_intermediate.
    assert totals < 5.97 and cells < 7.86


def censuses_1991_to_2010(data, earlier):
    """1991's figures end at 10+, so each municipality's total for a sex takes the ages that it had in 2000."""
    census = pd.read_csv(data / "census.csv", dtype={"area_code": str, "age_to": "Int64"})
    census = census[(census.reference_date < "2011") & (census.area_code.str.len() == 7)]
    in_1991 = earlier[earlier.reference_date < "1992"].groupby(["area_code", "sex"]).population.sum().rename("total")
    spread = census[census.reference_date < "2001"].join(in_1991, on=["area_code", "sex"], how="inner")
    spread["population"] *= spread.pop("total") / spread.groupby(["area_code", "sex"]).population.transform("sum")
    return pd.concat([spread.assign(reference_date="1991-09-01"), census])


def fit_on(warehouse):
    """What `coorte fit` writes into indicator_parameters.csv for projections."""
    # First, so that Brazil's tables are built in it and not copied there.
    connection = warehouse.connection
    schemas = {
        "intermediate": "int_small_area_projections int_cohort_ratio_areas int_cohort_ratio_parents int_backtest_cells "
        "int_growth_terms int_census_growth int_indicator_changes int_backtest_totals",
        "marts": "fct_child_woman_ratios",
    }
    for schema, names in schemas.items():
        warehouse.publish(schema, names.split())
    backtest = read_backtest(connection)
    assert backtest.target_year == 2010
    power = warehouse.value("select value from growth_parameters where parameter = 'widening_power'")
    rows = (dict(zip(COLUMNS, row, strict=True)) for row in fit_indicators(connection, backtest, power))
    return list(takewhile(lambda row: row["held_out"] == "none", rows))


def test_an_estimate_fitted_on_the_decade_before_meets_its_target(as_of, fitted_on_2010, earlier, brazil_data):
    unseen = {"only": "current", "growth_parameters": fitted_on_2010, "reference_estimates": []}
    census = censuses_1991_to_2010(brazil_data, earlier)
    fitted = fit_on(as_of("brazil", 2010, indicators="year <= 2010", census=census, census_totals=[], **unseen))
    warehouse = as_of("brazil", 2010, indicators="year <= 2022", indicator_parameters=fitted, **unseen)
    assert warehouse.value("select count(fitted_on) from indicator_parameters") == 0
    estimate = warehouse.sql("from fct_population where projection_id = 'current' and year = 2022").df()
    totals, cells = errors_in_2022(brazil_data, estimate)
    print(pd.DataFrame(fitted), f"estimate: totals {totals:.2f}, cells {cells:.2f}", sep="\n")
    assert totals <= 4.7
