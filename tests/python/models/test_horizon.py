"""One setting ends `current` and all that goes with it."""

import planned_state
import pytest
import tiny
from lazy_warehouse import LazyWarehouse

from coorte.dataset import prepare_seeds
from coorte.errors import DatasetError

SCENARIOS = [
    {"projection_id": "mine", "based_on": "latest_census", "horizon_years": 5},
    {"projection_id": "towns", "based_on": "current", "method": "scenario", "parent_projection": "mine"},
    {"projection_id": "short", "based_on": "current", "method": "scenario", "horizon_year": 2025},
]


def plan(folder, horizon=None, **files):
    """The last year of each projection, and the warnings."""
    years = {}
    warnings = prepare_seeds(
        tiny.write(folder / "data", **planned_state.files(**files)),
        folder / "seeds",
        [("horizon", horizon)] if horizon else [],
        on_plan=lambda spans: years.update({name: span.horizon_year for name, span in spans.items()}),
    )
    return years, warnings


def property_of(year):
    return [{"property": "name", "value": "mine"}, {"property": "horizon", "value": year}]


def test_it_carries_parents_and_scenarios_but_not_a_row_with_its_own_or_a_published_method(tmp_path):
    years, warnings = plan(tmp_path, "2033", projections=SCENARIOS, dataset=property_of(2040))
    carried = ("current", "states_baseline", "current_official", "states_no_migration", "current_no_migration")
    assert {years[name] for name in (*carried, "towns", "mine")} == {2033}
    assert (years["short"], years["aibi"]) == (2025, 2040)
    assert "dataset.csv, row 3: has no effect: the run's horizon is 2033" in warnings
    assert "projections.csv, row 2: mine runs to 2033, not 2025, because towns needs it" in warnings


def test_the_property_overrules_the_users_row_of_current_and_says_so(tmp_path):
    row = {"projection_id": "current", "method": "combination", "horizon_years": 10}
    years, warnings = plan(tmp_path, projections=[row], dataset=property_of("2.041"))
    assert years["current"] == 2041
    assert "projections.csv, row 2: current runs to 2041, not 2030: see dataset.csv, row 3: horizon" in warnings


@pytest.mark.parametrize(
    ("year", "cause"),
    [
        ("2046", "horizon is 2046, but office2020 ends in 2045"),
        ("2020", "must be after the base year of current, 2020"),
        ("35 anos", "must be a year, such as 2060, not '35 anos'"),
    ],
)
def test_a_year_that_cannot_be_reached_stops_the_run(tmp_path, year, cause):
    with pytest.raises(DatasetError, match=f"^dataset.csv, row 3: .*{cause}"):
        plan(tmp_path, dataset=property_of(year))


def test_in_fifty_years_no_town_empties_or_swallows_its_state(tmp_path):
    """With no regression to temper it, one town has halved in each decade and another has doubled."""
    towns = {"falling": (400, 200, 100), "booming": (25, 50, 100), "steady": (775, 950, 1000)}
    data = tiny.write(
        tmp_path / "data",
        areas=tiny.areas(*towns),
        census=[
            row
            for town, counts in towns.items()
            for year, people in zip((2000, 2010, 2020), counts, strict=True)
            for row in tiny.census(town, year, people)
        ],
        reference_projections=tiny.reference([2000, 2010, 2020, 2070], 1200),
        dataset=property_of(2070),
    )
    warehouse = LazyWarehouse(data, tmp_path / "seeds", "current")
    shares = dict(
        warehouse.rows(
            "select area_code, sum(population) / 1200 / 34 from population_whole where year = 2070 group by 1"
        )
    )
    assert 1 / 12 / 5 < shares["falling"] < 1 / 12 < shares["booming"] < 1 / 3
    for mart in ("population_whole", "fct_population_intervals"):
        query = f"select max(year), max(year) filter (not is_beyond_backtest) from {mart}"
        assert warehouse.rows(query) == [(2070, 2030)]
