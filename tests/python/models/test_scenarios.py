"""The baseline of the states, the scenarios on it, and the births and deaths of their towns."""

import planned_state
import pytest
import tiny
from planned_state import BASE, HORIZON, TFR

from coorte.errors import DatasetError


@pytest.fixture(scope="module")
def warehouse(warehouse_of):
    projections = [
        {"projection_id": "deadlier", "based_on": "states_baseline"},
        {"projection_id": "half_migration", "based_on": "states_baseline"},
        {"projection_id": "later", "based_on": "states_baseline", "base_year": 2025},
        {"projection_id": "same", "based_on": "current", "method": "scenario", "parent_projection": "states_baseline"},
        {"projection_id": "ageless", "based_on": "aibi", "method": "scenario"},
        {"projection_id": "under_census", "based_on": "current_low_fertility", "parent_projection": "latest_census"},
    ]
    adjustments = [
        {"projection_id": name, "area_code": "s", "component": component, "from_year": BASE, "factor": factor}
        for name, component, factor in (("deadlier", "mortality", 2), ("half_migration", "migration", 0.5))
    ]
    births = [
        {"area_code": town, "year": year, "indicator": "births", "value": 12_000 * share * (1.3 if town == "a" else 1)}
        for town, share in planned_state.SHARES.items()
        for year in (2018, 2019, 2020)
    ]
    return warehouse_of(
        **planned_state.files(projections=projections, adjustments=adjustments, symptomatic_indicators=births)
    )


def total(warehouse, projection, column="population_end", area="s", where=f"period_end = {HORIZON}"):
    return warehouse.value(
        f"select sum({column}) from fct_components where projection_id = '{projection}' and area_code = '{area}' "
        f"and {where}"
    )


def against_current(warehouse, projection, where):
    """The lowest and highest ratio of a town's cell to the same in `current`."""
    [ends] = warehouse.rows(f"""
        select min(ours.population / theirs.population), max(ours.population / theirs.population)
        from fct_population as ours join fct_population as theirs using (area_code, year, sex, age_from)
        where ours.projection_id = '{projection}' and theirs.projection_id = 'current' and area_code in ('a', 'b', 'd')
            and {where}
    """)
    return ends


def test_the_baseline_recovers_the_events_behind_its_revision(warehouse):
    for year in (BASE, 2030, HORIZON - 1):
        groups, *events = planned_state.revision()[year]
        found = [
            total(warehouse, "states_baseline", column, where=f"period_start = {year}")
            for column in ("population_start", "births", "deaths", "net_migrants")
        ]
        assert found[0] == pytest.approx(groups.sum(), rel=1e-12)
        assert found[1:] == pytest.approx(events, abs=0.0005 * groups.sum())


def test_a_scenario_under_the_baseline_is_current(warehouse):
    assert against_current(warehouse, "same", "true") == pytest.approx((1, 1), abs=1e-9)


@pytest.mark.parametrize(("scenario", "sign"), [("low", -1), ("high", 1)])
def test_fertility_changes_only_those_not_yet_born(warehouse, scenario, sign):
    name = f"current_{scenario}_fertility"
    assert against_current(warehouse, name, f"age_from >= year - {BASE}") == pytest.approx((1, 1), abs=1e-9)
    assert against_current(warehouse, name, "year = 2035 and age_from = 0") == pytest.approx(
        [1 + sign * 0.5 / TFR] * 2, abs=0.002
    )
    rates = warehouse.column(
        f"select tfr from fct_vital_rates where projection_id = 'states_{scenario}_fertility' and area_code = 's' "
        "and period_start in (2020, 2024, 2030, 2044) order by period_start"
    )
    assert rates == pytest.approx([TFR + sign * shift for shift in (0.025, 0.225, 0.5, 0.5)])


def test_implied_migration_can_be_stopped_or_scaled_and_undoes_no_adjustment(warehouse):
    migrants = {
        name: total(warehouse, name, "net_migrants", where="true")
        for name in ("states_baseline", "half_migration", "states_no_migration", "current_no_migration", "deadlier")
    }
    whole = migrants["states_baseline"]
    assert [value / whole for value in migrants.values()] == pytest.approx([1, 0.5, 0, 0, 1], abs=0.06)
    assert total(warehouse, "deadlier") < 0.95 * total(warehouse, "states_baseline")


def test_projections_say_what_they_are_for(warehouse):
    rows = {
        name: rest
        for name, *rest in warehouse.rows(
            "select projection_id, purpose, is_for_planning, built_from, reason from dim_projection"
        )
    }
    assert rows["states_baseline"] == ["baseline", True, "office2020", None]
    assert rows["states_no_migration"] == ["scenario", True, "office2020", None]
    assert rows["current"] == ["recommended", True, None, None]
    assert not any(rows[name][1] for name in ("aibi", "duchesne", "duchesne_eb", "latest_census", "under_census"))
    assert "needs states_baseline built" in rows["later"][3] and "needs aibi built, with ages" in rows["ageless"][3]


def test_the_events_of_towns_balance_and_add_up_to_the_states(warehouse):
    for column in ("births", "deaths", "net_migrants"):
        for name in ("current", "current_low_fertility"):
            towns = sum(total(warehouse, name, column, town, "true") for town in planned_state.SHARES)
            state = name.replace("current", "states") if "low" in name else "states_baseline"
            assert [total(warehouse, name, column, "c", "true"), towns] == pytest.approx(
                [total(warehouse, state, column, where="true")] * 2
            )
    assert total(warehouse, "current", area="a") == pytest.approx(
        warehouse.value(
            f"select population from fct_population_totals where projection_id = 'current' and area_code = 'a' "
            f"and year = {HORIZON}"
        )
    )
    assert warehouse.failing_data_tests() == []


def test_a_towns_rates_give_its_births_and_follow_its_register(warehouse):
    [(births, tfr)] = warehouse.rows("""
        select sum(asfr * population) / 2, sum(asfr) * 5 / 2
        from fct_fertility_rates join fct_population using (projection_id, area_code, age_from)
        where projection_id = 'current' and area_code = 'a' and sex = 'female' and period_start = 2020 and year < 2022
    """)
    assert births == pytest.approx(total(warehouse, "current", "births", "a", "period_start = 2020"), rel=1e-6)
    # It registers 1.3 times the others' births for the same children, and has a tenth of the women.
    assert tfr == pytest.approx(TFR * 1.3 / 1.03, rel=0.01)


def test_without_a_baseline_the_revisions_own_rates_give_the_events(warehouse):
    _, births, deaths, _ = planned_state.revision()[2022]
    five_years = [total(warehouse, "duchesne_eb", name, where="period_start = 2020") for name in ("births", "deaths")]
    assert five_years == pytest.approx([5 * births, 5 * deaths], rel=0.1)


def test_without_life_tables_there_are_no_events_and_the_scenarios_are_skipped(warehouse_of):
    warehouse = warehouse_of(**{name: rows for name, rows in planned_state.files().items() if name != "life_tables"})
    reasons = dict(warehouse.rows("select projection_id, reason from dim_projection"))
    assert reasons["current"] is None and "states_low_fertility has no results" in reasons["current_low_fertility"]
    assert warehouse.value("select count(*) from fct_components") == 0


@pytest.mark.parametrize(
    ("table", "fault", "test"),
    [
        *(
            ("int_small_area_events", f"{column} = {column} + 0.01 where area_code = 'a'", "events_sum_to_their_parent")
            for column in ("female_start", "male_end", "share_of_births", "share_of_male_deaths")
        ),
        ("int_small_area_events", "share_of_female_deaths = 'nan'", "events_sum_to_their_parent"),
        ("int_small_area_events", "period_start = 1999 where period_start = 2020", "events_sum_to_their_parent"),
        ("int_cohort_factors", "area_code = 'a' where area_code = 'b'", "cohort_spans_tile_the_years"),
    ],
)
def test_a_fault_planted_in_the_stored_figures_is_caught(warehouse_of, table, fault, test):
    warehouse = warehouse_of("current", **planned_state.files())
    assert warehouse.failing_data_tests() == []
    warehouse.connection.execute(f"update {table} set {fault}")
    assert warehouse.failing_data_tests() == [test]


@pytest.mark.parametrize(
    ("settings", "built"),
    [
        ([("only", "current")], "current states_baseline"),
        ([("only", "current_official")], "current_official states_baseline"),
        ([("only", "states_no_migration")], "current current_no_migration states_baseline states_no_migration"),
        (
            [("only", "current"), ("outdated", "current_high_fertility")],
            "current current_high_fertility states_baseline states_high_fertility",
        ),
    ],
)
def test_only_builds_what_is_named_outdated_or_needed(warehouse_of, settings, built):
    warehouse = warehouse_of()
    warehouse.connection.executemany(f"insert into {warehouse.ref('settings')} values (?, ?)", settings)
    assert warehouse.column("select projection_id from int_selected_projections order by all") == built.split()


def test_an_adjustment_that_the_baseline_would_undo_is_refused(warehouse_of):
    row = {"projection_id": "states_baseline", "area_code": "s", "component": "fertility", "from_year": 1990}
    with pytest.raises(DatasetError, match=r"adjustments\.csv, row 2: states_baseline is fitted"):
        warehouse_of(areas=tiny.areas(), adjustments=[row | {"factor": 2}])
