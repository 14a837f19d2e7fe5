"""LIN/EXP, CSP-VSG and their combination, against numbers worked by hand."""

import math
import re

import numpy as np
import pytest
import tiny

# People in each of 34 cells in 2000 and 2010. The state has 1,000 in 2010 and 1,100 in 2020.
TOWNS = {"up": (400, 500), "down": (400, 300), "flat": (200, 200)}
RONDONIA = {"area_code": "11", "name": "Rondônia", "level": "state", "parent_code": None}


@pytest.fixture(scope="module")
def towns(warehouse_of):
    def make(sizes=TOWNS, later=1100, in_brazil=False, **files):
        state = "11" if in_brazil else "s"
        areas = tiny.areas(*sizes)
        usual = {
            "areas": [RONDONIA, *(row | {"parent_code": state} for row in areas[2:])] if in_brazil else areas,
            "census": [
                row
                for town, counts in sizes.items()
                for year, people in zip((2000, 2010), counts, strict=True)
                if people is not None
                for row in tiny.census(town, year, people)
            ],
            "reference_projections": tiny.reference([2010, 2020], {2010: 1000, 2020: later}.get, area=state),
        }
        return warehouse_of(**usual | files)

    return make


def per_cell(warehouse, projection, year=2020):
    return dict(
        warehouse.rows(
            "select area_code, population / 34 from fct_population_totals join dim_area using (area_code) "
            f"where projection_id = '{projection}' and year = {year} and level = 'municipality'"
        )
    )


def estimates(year, **people):
    return [{"source": "o", "area_code": town, "year": year, "population": 34 * n} for town, n in people.items()]


def test_lin_exp_carries_growth_on_in_a_line_and_decline_at_its_rate(towns):
    trend = {"up": 600, "down": 225, "flat": 200}
    assert per_cell(towns(), "lin_exp") == pytest.approx({t: n * 1100 / 1025 for t, n in trend.items()}, rel=1e-4)


def test_csp_vsg_is_the_mean_of_a_constant_share_and_a_share_of_growth(towns):
    # g is 100, -75 and 0, so S = 25 and A = 175. With G = 100, gains grow by 250 / 175 and losses shrink to 100 / 175.
    variable = {"up": 500 + 100 * 250 / 175, "down": 300 - 75 * 100 / 175, "flat": 200}
    expected = {town: (1.1 * TOWNS[town][1] + people) / 2 for town, people in variable.items()}
    assert per_cell(towns(), "csp_vsg") == pytest.approx(expected, rel=1e-4)


def test_no_total_goes_below_zero_when_the_parent_collapses(towns):
    warehouse = towns({"up": (890, 900), "down": (400, 100)}, later=200)
    for projection in ("lin_exp", "csp_vsg", "current"):
        people = per_cell(warehouse, projection)
        assert min(people.values()) > 0 and sum(people.values()) == pytest.approx(200)


def test_the_extrapolations_need_no_ages(towns):
    totals = [
        {"area_code": town, "reference_date": f"{year}-07-01", "population": 34 * people}
        for town, counts in TOWNS.items()
        for year, people in zip((2000, 2010), counts, strict=True)
    ]
    warehouse = towns(census=tiny.census("s", 2010, 1000), census_totals=totals)
    assert per_cell(warehouse, "csp_vsg") == pytest.approx(per_cell(towns(), "csp_vsg"))


def test_current_is_the_geometric_mean_of_its_members(towns):
    warehouse = towns()
    by_cohorts = dict(
        warehouse.rows(
            "select area_code, exp(cohort_ratio) from int_members where projection_id = 'current' and year = 2020"
        )
    )
    assert by_cohorts["up"] > 1 > by_cohorts["down"]
    lin_exp, csp_vsg, momentum = per_cell(warehouse, "lin_exp"), per_cell(warehouse, "csp_vsg"), math.exp(-10 / 3)
    # The shares changed by a fifth and a third of what they came to; a decline goes on at that rate.
    carried_on = {"up": 550 * (1 + 1 / 5), "down": 330 * math.exp(-1 / 3), "flat": 220}
    weights = {
        town: carried_on[town] ** momentum
        * (lin_exp[town] * csp_vsg[town] * by_cohorts[town] * 1.1 * TOWNS[town][1]) ** ((1 - momentum) / 3)
        for town in TOWNS
    }
    # `down` fell steeply, and gets back three tenths of what was beyond 1% a year.
    weights["down"] *= math.exp((1 - momentum) * 0.3 * (math.log(4 / 3) - 0.1))
    expected = {town: 1100 * weight / sum(weights.values()) for town, weight in weights.items()}
    assert per_cell(warehouse, "current") == pytest.approx(expected, rel=1e-5)


def test_a_fall_that_the_whole_parent_shares_is_not_given_back(towns):
    warehouse = towns({"up": (600, 500), "down": (610, 500)})
    assert warehouse.value("select max(given_back) from int_members") == 0


def test_a_data_set_may_change_a_constant(towns):
    carried_on = towns(constants=[{"constant": "steep_fall_undone", "value": 0}, {"constant": "k_kep", "value": 1}])
    assert re.search(r"constants.csv, row 3: .*did you mean k_kept", str(carried_on.warnings))
    assert per_cell(carried_on, "current")["down"] < 0.97 * per_cell(towns(), "current")["down"]


def test_registers_up_to_the_census_tell_a_miscount_from_a_fall(towns):
    """`down` lost a quarter by the censuses. Its registers either fell with it or held."""

    def built(rate):
        registers = [
            {"area_code": town, "year": year, "indicator": name, "value": 10 * first * change ** ((year - 2000) / 10)}
            for town, (first, second) in TOWNS.items()
            for change in [rate if town == "down" else second / first]
            for name in ("births", "electorate")
            for year in range(2000, 2011, 2)
        ]
        return towns(in_brazil=True, symptomatic_indicators=registers)

    fell, held = built(0.75), built(1)
    checks = "select births_gap, rolls_gap, rolls_excess from int_register_checks where area_code = 'down'"
    gap = math.log(4 / 3) / 10
    assert fell.rows(checks) == [pytest.approx((0, 0, 0), abs=1e-3)]
    assert held.rows(checks) == [pytest.approx((gap, gap, 9 * gap), abs=1e-3)]
    assert per_cell(held, "current")["down"] > 1.015 * per_cell(fell, "current")["down"]


def test_the_regression_joins_only_where_it_was_fitted(towns):
    def drivers(**options):
        return set(towns(**options).column("select distinct driver from fct_growth_drivers"))

    own_fit = [{"held_out": "none", "parameter": "growth", "value": 0.002}]
    only_the_fade = [{"held_out": "none", "parameter": "fade_years", "value": 20}]
    plain = {"parent", "scaling", "lin_exp", "csp_vsg", "cohort_ratio", "steep_fall"}
    assert drivers() == drivers(growth_parameters=only_the_fade) == plain
    assert drivers(in_brazil=True) == drivers(growth_parameters=own_fit) > plain | {"growth"}


def test_the_damped_cohort_ratio_follows_the_regression_alone(towns):
    warehouse = towns(projections=[{"projection_id": "damped", "based_on": "current", "method": "damped_cohort_ratio"}])
    rates = dict(warehouse.rows("select area_code, sum(effect) from int_growth_effects group by all"))
    years = 12 * (1 - math.exp(-10 / 25)) / (1 - math.exp(-12 / 25))
    weights = {town: TOWNS[town][1] * math.exp(rate * years) for town, rate in rates.items()}
    expected = {town: 1100 * weight / sum(weights.values()) for town, weight in weights.items()}
    assert per_cell(warehouse, "damped") == pytest.approx(expected, rel=1e-6)
    assert warehouse.value("select count(*) from fct_population_intervals where projection_id = 'damped'") == 5 * 11 * 4


STEADY = {"big": (700, 700), "small": (100, 100), "other": (200, 200)}


def test_coverage_is_by_size_class_and_keeps_the_parents_level(towns):
    """The estimate is a tenth above the state's projection; that part is not taken."""
    official = estimates(2012, big=1.1 * 714, small=1.1 * 96, other=1.1 * 190) + estimates(2014, big=1, small=9)
    warehouse = towns(STEADY, later=1000, reference_estimates=official)
    assert per_cell(warehouse, "current", 2012) == pytest.approx({"big": 714, "small": 96, "other": 190}, rel=2e-4)
    assert per_cell(warehouse, "current", 2010)["big"] == pytest.approx(714, rel=2e-4)
    assert warehouse.column("select distinct estimate_year from fct_census_coverage") == [2012]


def test_an_estimate_long_after_the_census_says_nothing_of_its_coverage(towns):
    warehouse = towns(STEADY, later=1000, reference_estimates=estimates(2016, big=750, small=80, other=170))
    assert per_cell(warehouse, "current", 2016) == pytest.approx({"big": 700, "small": 100, "other": 200})


def test_current_official_runs_through_every_official_total_and_then_grows_as_current(towns):
    official = {2012: {"up": 560, "down": 270, "flat": 215}, 2015: {"up": 640, "down": 260, "flat": 190}}
    warehouse = towns(
        reference_estimates=[row for year, people in official.items() for row in estimates(year, **people)]
    )
    for year, people in {2010: {town: counts[1] for town, counts in TOWNS.items()}, **official}.items():
        assert per_cell(warehouse, "current_official", year) == pytest.approx(people)
    ratios = warehouse.column(
        "select ours.population / plain.population from fct_population as ours "
        "join fct_population as plain using (area_code, year, sex, age_from) where area_code = 'up' and year >= 2015 "
        "and ours.projection_id = 'current_official' and plain.projection_id = 'current'"
    )
    assert len(ratios) == 6 * 34 and np.ptp(ratios) < 1e-12
    assert warehouse.failing_data_tests() == []


def test_current_official_is_skipped_without_an_estimate(towns):
    reason = towns().value("select reason from dim_projection where projection_id = 'current_official'")
    assert reason == "reference_estimates.csv has no municipality estimate after 2010"


def test_fpm_brackets_start_from_the_latest_official_figure(towns):
    """The edge is 10,188 people: `down` has 10,200 at the census and 10,132 in 2013, whatever the state's level."""
    official = estimates(2013, up=520, down=298, flat=200)
    warehouse = towns(
        in_brazil=True,
        reference_estimates=official,
        reference_projections=tiny.reference([2010, 2020], 1300, area="11"),
    )
    for projection in ("current", "current_official"):
        rows = warehouse.rows(
            "select year, population, bracket, base_bracket, official_year, probability_of_change > 0 "
            f"from fct_fpm_brackets where projection_id = '{projection}' and area_code = 'down' order by year"
        )
        assert rows[0] == (2010, 10_200, 0.8, 0.6, 2013, False)
        assert rows[3] == (2013, 10_132, 0.6, 0.6, 2013, False)
        assert rows[4][-1]


def test_a_new_area_takes_what_each_origin_lost(towns):
    """All grew by a tenth. By size, `big` would have given 7 / 8."""
    official = estimates(2012, big=700, small=100, other=200) + estimates(2013, big=760, small=70, new=50, other=220)
    changes = [{"area_code": "new", "parent_area_code": origin, "first_year": 2013} for origin in ("big", "small")]
    warehouse = towns(STEADY | {"new": (None, None)}, later=1000, reference_estimates=official, area_changes=changes)
    expected = {"big": 760, "small": 70, "new": 50, "other": 220}
    assert per_cell(warehouse, "current", 2013) == pytest.approx({t: n / 1.1 for t, n in expected.items()})


def test_an_origin_that_lost_nobody_keeps_its_people(towns):
    official = estimates(2012, big=700, small=100, other=200) + estimates(2013, big=720, small=50, new=30, other=200)
    changes = [{"area_code": "new", "parent_area_code": origin, "first_year": 2013} for origin in ("big", "small")]
    warehouse = towns(STEADY | {"new": (None, None)}, later=1000, reference_estimates=official, area_changes=changes)
    assert per_cell(warehouse, "current")["big"] == pytest.approx(700)
    assert warehouse.failing_data_tests() == []


def test_abroad_nothing_of_brazil_shows_and_cohort_ratios_run_from_the_last_censuses(warehouse_of):
    warehouse = warehouse_of(
        areas=tiny.areas("a", "b"),
        census=[row for year in (2006, 2011, 2016) for town in "ab" for row in tiny.census(town, year, year - 1900)],
        reference_projections=tiny.reference([2016, 2050], 300),
    )
    listed = str(warehouse.rows("from dim_projection")).lower()
    assert not [word for word in ("cedeplar", "ibge", "brazil") if word in listed]
    assert warehouse.rows(
        "select status, first_census, base_year, parent_reference, shrinkage from dim_projection "
        "where projection_id = 'duchesne_eb'"
    ) == [("built", 2011, 2016, "office2020", "parent")]
    assert warehouse.rows("from fct_replication") == warehouse.rows("from fct_fpm_brackets") == []
    assert not warehouse.rows("from fct_backtest_errors where method like '%mediate'")


def test_students_neither_stay_on_nor_vanish(warehouse_of):
    """A college town has four times the usual number aged 20-24 at every census."""
    college = {15: 20_000, 20: 40_000}
    towns = {"college": lambda _, age: college.get(age, 10_000), "b": 100_000, "c2": 100_000}
    census = [row for year in (2000, 2010) for town, people in towns.items() for row in tiny.census(town, year, people)]
    state = [
        row
        for year in (2000, 2040)
        for row in tiny.cells(lambda _, age: 200_000 + college.get(age, 10_000), source="r", area_code="s", year=year)
    ]
    warehouse = warehouse_of(areas=tiny.areas(*towns), census=census, reference_projections=state)
    for year in (2005, 2015, 2020):
        people = warehouse.column(
            f"select population from fct_denominators where area_code = 'college' and year = {year} "
            "and sex = 'female' and age_from between 15 and 25 order by age_from"
        )
        assert people == pytest.approx([20_000, 40_000, 10_000], rel=0.3)


def test_a_large_cohort_moves_up_and_slowly_wears_off(warehouse_of):
    def town(year):
        return lambda _, age: 1100 if age == 40 + year - 2000 else 1000

    census = [row for year in (2000, 2010) for row in tiny.census("a", year, town(year)) + tiny.census("b", year, 1e6)]
    warehouse = warehouse_of(
        areas=tiny.areas("a", "b"), census=census, reference_projections=tiny.reference([2010, 2040], 1_001_000)
    )
    people = warehouse.column(
        "select population from fct_population where projection_id = 'current' and area_code = 'a' and year = 2015 "
        "and sex = 'male' and age_from between 45 and 65 order by age_from"
    )
    assert np.array(people) / people[0] == pytest.approx([1, 1.005, 1.09, 1.005, 1], abs=0.002)
