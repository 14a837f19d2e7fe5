"""The backtest of Freire, Gonzaga and Gomes, from 1991 and 2000 to 2010, in the one state whose 1991 is at hand."""

import pandas as pd
import pytest

SIZES = ["under 5,000", "5,000 to 9,999", "10,000 to 19,999", "20,000 to 49,999", "50,000 to 99,999", "100,000 or more"]


@pytest.fixture(scope="module")
def gains(as_of, shared, brazil_data):
    def bahia(name):
        rows = pd.read_csv(brazil_data / f"{name}.csv", dtype=str, keep_default_na=False)
        return rows[rows.area_code.str.startswith("29")]

    areas = bahia("areas").assign(parent_code=lambda rows: rows.parent_code.where(rows.level != "state", ""))
    early = pd.read_csv(shared / "data" / "checks" / "bahia_census_1991.csv", dtype=str, keep_default_na=False)
    files = {path.stem: pd.DataFrame() for path in brazil_data.glob("*.csv")} | {
        "areas": areas,
        "area_changes": bahia("area_changes"),
        "census": pd.concat([early, bahia("census").query("reference_date < '2011'")]),
        "reference_projections": bahia("reference_projections"),
    }
    warehouse = as_of("brazil", only="duchesne", **{name: rows.to_dict("records") for name, rows in files.items()})
    return warehouse.sql("from fct_shrinkage_gains where method = 'duchesne_eb' and target_year = 2010").df()


@pytest.mark.parametrize(("sex", "documented"), {"male": (12.30, 11.61), "female": (12.09, 11.39)}.items())
def test_shrinkage_helps_and_the_smaller_the_town_the_more(gains, sex, documented):
    rows = gains[gains.sex == sex].set_index("group_name")
    errors = rows.loc["all", ["median_raw_error_pct", "median_shrunk_error_pct"]]
    assert list(errors) == pytest.approx(documented, abs=0.02)
    by_size = rows.median_gain_points[SIZES]
    assert by_size.is_monotonic_decreasing
    assert by_size.min() > 0
