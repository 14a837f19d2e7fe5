import math

import duckdb
import numpy as np
import pytest
import tiny

from coorte.quality.verdict import describe_backtest

STATES = [f"s{i}" for i in range(6)]


def country(years=(2000, 2010, 2022), misses=None, **files):
    """Six states of eight towns. A revision of 2015 is above each state's 2022 census by its miss, in logs."""
    random = np.random.default_rng(0)
    towns = {f"{state}t{i}": state for state in STATES for i in range(8)}
    people = {town: 15_000 * np.exp(np.cumsum(random.normal(0, 0.1, 3))) for town in towns}
    in_2022 = {state: sum(people[town][2] for town in towns if towns[town] == state) for state in STATES}
    return {
        "only": "current",
        "areas": [
            tiny.areas()[0],
            *({"area_code": state, "name": state, "level": "state", "parent_code": "c"} for state in STATES),
            *({"area_code": town, "name": town, "level": "town", "parent_code": towns[town]} for town in towns),
        ],
        "census": [
            row
            for town in towns
            for year, n in zip(years, people[town], strict=False)
            for row in tiny.census(town, year, n)
        ],
        "reference_projections": [
            row
            for state, miss in zip(STATES, misses or [0.05] * 6, strict=True)
            for row in tiny.reference([2010, 2050], in_2022[state] * math.exp(miss), source="office2015", area=state)
        ],
    } | files


def width(warehouse, area, year=2034, level=80):
    return warehouse.value(
        f"select ln(upper_{level} / population) from fct_population_intervals "
        f"where projection_id = 'current' and area_code = '{area}' and year = {year} and age_group = 'all'"
    )


def test_a_parents_interval_is_learnt_from_how_its_revisions_missed(warehouse_of):
    """The states have about 4 million people each, so their size hardly counts."""
    small, large = (warehouse_of(**country(misses=[miss, -miss] * 3)) for miss in (0.01, 0.1))
    for area in ("s0", "c"):
        assert (width(small, area), width(large, area)) == pytest.approx((0.012816, 0.12816), rel=0.03)
    assert width(large, "s0", level=95) == pytest.approx(0.196, rel=0.03)
    own = [width(warehouse, "s0t0") ** 2 - width(warehouse, "s0") ** 2 for warehouse in (small, large)]
    assert own[0] > 0.001 and own[0] == pytest.approx(own[1], rel=0.05)


def test_a_backtest_does_not_learn_from_the_parent_that_it_scores(warehouse_of):
    warehouse = warehouse_of(**country(misses=[0.3, 0, 0, 0, 0, 0]))
    errors = dict(
        warehouse.rows(
            "select parent_code, standard_error from int_parent_errors "
            "where projection_id like 'current (backtest%' and age_group = 'all'"
        )
    )
    assert errors["s0"] < 1e-6 and errors["s1"] == pytest.approx(0.3 / math.sqrt(5), rel=0.05)


def test_coverage_is_that_of_the_intervals_given_before_the_census(warehouse_of):
    """Four states are too few to learn from, so both take the parent's error that is shipped."""
    before, after = country(years=(2000, 2010)), country()
    for files in (before, after):
        files["reference_projections"] = [row for row in files["reference_projections"] if row["area_code"] < "s4"]
        files["areas"], files["census"] = (
            [row for row in files[name] if row["area_code"] < "s4"] for name in ("areas", "census")
        )
    given = warehouse_of(**before).sql("from fct_population_intervals where year = 2022 and age_group = 'all'").df()
    tested = warehouse_of(**after)
    counted = tested.sql("select area_code, population as counted from int_census_totals where year = 2022").df()
    both = given.merge(counted).query("area_code.str.contains('t')")
    expected = [100 * both.counted.between(both[f"lower_{n}"], both[f"upper_{n}"]).mean() for n in (80, 95)]
    reported = "select areas, coverage_80_pct, coverage_95_pct from fct_interval_coverage where age_group = 'all'"
    assert 50 < expected[0] < 100 and tested.rows(reported) == [pytest.approx((32, *expected))]


def test_the_shipped_error_of_a_parent_does_not_depend_on_the_span_of_a_refit(warehouse_of):
    five_years = [{"held_out": "none", "parameter": "fitted_years", "value": 5}]
    shipped, refitted = (
        warehouse_of(**country((2000, 2010), **files)) for files in ({}, {"growth_parameters": five_years})
    )
    assert width(refitted, "s0") == pytest.approx(width(shipped, "s0")) and width(shipped, "s0") > 0.1


def test_errors_written_by_an_earlier_fit_set_the_widths(warehouse_of):
    """Such a file has no held_out, and signed quantiles of four age groups."""
    rows = [
        {"size_class": "100,000 or more", "age_group": "all", "probability": probability, "log_error": error}
        for probability, error in {0: -9, 0.025: -2.5, 0.1: -0.5, 0.5: 0.1, 0.9: 1.5, 0.975: 3.5, 1: 9}.items()
    ]
    warehouse = warehouse_of(**country(misses=[0] * 6, growth_errors=rows))
    assert (width(warehouse, "s0t0"), width(warehouse, "s0t0", level=95)) == pytest.approx((1, 3))


def test_intervals_are_nested_and_widen_at_every_level(demo):
    assert demo.sql(
        """select count(*), bool_and(ok) from (
            select lower_95 <= lower_80 and lower_80 <= population and population <= upper_80 and upper_80 <= upper_95
            and upper_95 / lower_95 > lag(upper_95 / lower_95, 1, 0)
                over (partition by area_code, age_group order by year) as ok
            from fct_population_intervals where projection_id = 'current')"""
    ).fetchall() == [((200 + 27 + 5 + 1) * 26 * 4, True)]


def test_an_only_child_has_its_parents_interval(demo):
    town, state = demo.sql(
        "select lower_80, upper_95 from fct_population_intervals "
        "where projection_id = 'current' and area_code like '53%' and year = 2040 and age_group = 'all'"
    ).fetchall()
    assert town == pytest.approx(state) and town[1] > 1.02 * town[0]


def test_a_town_whose_members_disagree_has_a_wider_interval_than_others_of_its_size(demo):
    [(boom, others)] = demo.sql(
        """select max(width) filter (area_code = '2600070'), median(width) from (
            select area_code, ln(upper_80 / population) as width from fct_population_intervals
            where projection_id = 'current' and year = 2034 and age_group = 'all' and area_code like '26_____')"""
    ).fetchall()
    assert boom > 1.15 * others


def test_a_band_has_the_interval_of_the_range_most_like_it(demo):
    bands = dict(
        demo.sql(
            "select band, upper_80 / population from fct_age_bands where area_code = '35' and year = 2040"
        ).fetchall()
    )
    ranges = dict(
        demo.sql(
            "select age_group, upper_80 / population from fct_population_intervals "
            "where projection_id = 'current' and area_code = '35' and year = 2040"
        ).fetchall()
    )
    assert (bands["all ages"], bands["60+"], bands["18-59"]) == pytest.approx(
        (ranges["all"], ranges["65+"], ranges["15-64"]), rel=1e-6
    )
    assert bands["0-3"] > bands["6-14"] > 1
    assert demo.sql("select distinct year < 2022, upper_80 is null from fct_age_bands order by 1").fetchall() == [
        (False, False),
        (True, True),
    ]


@pytest.mark.parametrize(("cases", "rival", "is_warned"), [(3000, 5.0, True), (3000, 5.6, False), (20, 5.0, False)])
def test_the_verdict_warns_only_of_a_clear_lead(demo, cases, rival, is_warned):
    connection = duckdb.connect()
    errors, coverage = (demo.table(name).df() for name in ("fct_backtest_errors", "fct_interval_coverage"))
    by_method = errors.method.map({"current": 6.0, "aibi": rival, "official: demo": 1.0}).fillna(9.0)
    connection.register("errors", errors.assign(cases=cases, median_abs_error_pct=by_method))
    connection.register("coverage", coverage.assign(coverage_80_pct=60.0 if is_warned else 80.0))
    connection.execute("create schema marts; create view marts.fct_backtest_errors as from errors")
    connection.execute("create view marts.fct_interval_coverage as from coverage")
    lines, warnings = describe_backtest(connection)
    assert f"Totals: current 6.00%; best of the others: aibi {rival:.2f}%" in lines
    expected = ["aibi clearly beat current in the backtest of totals", "the 80% interval held 60% of the totals"]
    assert [warning[: len(start)] for warning, start in zip(warnings, expected * is_warned, strict=True)] == (
        expected * is_warned
    )
