import math

import duckdb
import numpy as np
import pytest
import tiny

from coorte.quality.verdict import describe_backtest

STATES = [f"s{i}" for i in range(6)]


def country(years=(2000, 2010, 2022), misses=None, *, corrected=None, states=STATES, has_rates=False, **files):
    """Six states of eight towns, and of about 4 million people.

    A revision of 2015 has each state's census of 2010, and is above that of 2022 by its miss, in logs. With
    `corrected`, one of 2024 is above both censuses by that much, as the older then is too.
    """
    random = np.random.default_rng(0)
    towns = {f"{state}t{i}": state for state in STATES for i in range(8)}
    people = {town: 15_000 * np.exp(np.cumsum(random.normal(0, 0.1, 3))) for town in towns}
    towns = {town: state for town, state in towns.items() if state in states}
    revisions = []
    for state, miss in zip(states, misses or [0.05] * len(states), strict=True):
        _, in_2010, in_2022 = math.exp(corrected or 0) * sum(people[town] for town in towns if towns[town] == state)
        for source, by in {"office2015": miss, **({} if corrected is None else {"office2024": 0})}.items():
            revisions += tiny.reference([2010], in_2010, source=source, area=state)
            revisions += tiny.reference([2022, 2050], in_2022 * math.exp(by), source=source, area=state)
    if has_rates:
        files["life_tables"] = [row for state in states for row in tiny.life_table(2022, mortality, area=state)]
        files["fertility_rates"] = [row for state in states for row in tiny.fertility_rates(2022, 2, area=state)]
        for row in (*files["life_tables"], *files["fertility_rates"]):
            row["source"] = revisions[-1]["source"]
    return {
        "only": "current",
        "areas": [
            tiny.areas()[0],
            *({"area_code": state, "name": state, "level": "state", "parent_code": "c"} for state in states),
            *({"area_code": town, "name": town, "level": "town", "parent_code": towns[town]} for town in towns),
        ],
        "census": [
            row
            for town in towns
            for year, n in zip((2000, 2010, 2022), people[town], strict=True)
            if year in years
            for row in tiny.census(town, year, n)
        ],
        "reference_projections": revisions,
    } | files


def mortality(age):
    return 0.0005 * math.exp(age / 15)


def errors(warehouse, area, year=2032, age_group="all"):
    """Those of the base, the parent and the split, as 80% half-widths in logs."""
    [row] = warehouse.rows(
        "select base_error_pct, parent_error_pct, split_error_pct from fct_population_intervals "
        f"where projection_id = 'current' and area_code = '{area}' and year = {year} and age_group = '{age_group}'"
    )
    return np.array(row) / 100


def width(warehouse, area, year=2034, level=80):
    return warehouse.value(
        f"select ln(upper_{level} / population) from fct_population_intervals "
        f"where projection_id = 'current' and area_code = '{area}' and year = {year} and age_group = 'all'"
    )


def only_learnt(**files):
    return country(constants=[{"constant": "default_misses", "value": 1e-6}], **files)


def test_without_components_a_parents_width_is_learnt_from_how_its_revisions_missed(warehouse_of):
    small, large = (warehouse_of(**only_learnt(misses=[miss, -miss] * 3, corrected=0)) for miss in (0.01, 0.1))
    futures = [errors(warehouse, "s0", 2034)[1] for warehouse in (small, large)]
    assert futures == pytest.approx([0.012816, 0.12816], rel=0.03)
    assert width(large, "s0", level=95) == pytest.approx(0.196, rel=0.03)
    # The states' own misses partly cancel in the country.
    assert errors(large, "c", 2034)[1] == pytest.approx(0.12816 / math.sqrt(6), rel=0.05)
    assert errors(small, "s0t0")[2] == pytest.approx(errors(large, "s0t0")[2]) and errors(small, "s0t0")[2] > 0.03


@pytest.mark.parametrize("files", [{"misses": [0.06] * 6}, {"misses": [0] * 6, "corrected": 0.06}])
def test_an_undercount_is_no_error_of_the_forecast(warehouse_of, files):
    exact = warehouse_of(**country(misses=[0] * 6, corrected=0 if "corrected" in files else None))
    assert errors(warehouse_of(**country(**files)), "c") == pytest.approx(errors(exact, "c"), rel=0.01)


def test_a_backtest_does_not_learn_a_parents_own_error_from_that_parent(warehouse_of):
    warehouse = warehouse_of(**only_learnt(misses=[0.3, 0, 0, 0, 0, 0]))
    own = dict(
        warehouse.rows(
            "select parent_code, own from int_wandering_sizes join int_error_runs using (run_id) "
            "where projection_id like 'current (backtest%' and component = 'population' and age_group = 'all'"
        )
    )
    # The others are each a sixth of that miss from the mean, and it five sixths.
    in_ten_years = (10 / 12) ** 0.84
    assert own["s0"] == pytest.approx(0.05 * in_ten_years, rel=0.15)
    assert own["s1"] == pytest.approx(math.sqrt((0.25**2 + 4 * 0.05**2) / 5) * in_ten_years, rel=0.1)


def test_the_raised_scoring_forgives_what_the_census_missed(warehouse_of):
    warehouse = warehouse_of(**country(misses=[0] * 6, corrected=0.06))
    for unit in ("totals", "cells"):
        bias = dict(
            warehouse.rows(
                "select scoring, 1 + bias_pct / 100 from fct_backtest_errors "
                f"where method = 'current' and grouped_by = 'all' and unit = '{unit}'"
            )
        )
        assert bias["raised"] == pytest.approx(bias["scaled"]) == bias["as_forecast"] / math.exp(0.06)
    assert warehouse.column("select distinct scoring from fct_interval_coverage") == ["raised"]


def test_an_older_revision_is_checked_against_the_newest(warehouse_of):
    """It lacks one state."""
    files = country(misses=[0.4, 0, 0, 0, 0, 0], corrected=0.06, has_rates=True)
    revisions = [
        row for row in files["reference_projections"] if (row["source"], row["area_code"]) != ("office2015", "s5")
    ]
    warehouse = warehouse_of(**files | {"reference_projections": revisions})
    assert warehouse.rows(
        "select area_code, source, base_year, year, later_source, round(ln(population / later_population), 6) "
        "from fct_revision_coverage where age_group = 'all' and area_code != 'c' and not is_within_95"
    ) == [("s0", "office2015", 2010, 2022, "office2024", 0.4)]


@pytest.fixture(scope="module")
def by_components(warehouse_of):
    """Nothing to learn from, so the sizes are the shipped ones."""
    bands = [("first", 0, 0), ("infants", 0, 3), ("pupils", 6, 14), ("children", 0, 14), ("teens", 15, 19)]
    return warehouse_of(
        **country(
            (2010, 2022),
            has_rates=True,
            age_bands=[
                {"band": band, "sex": sex, "age_from": first, "age_to": last}
                for band, sex, first, last in [*((b, None, f, t) for b, f, t in bands), ("girls", "female", 15, 19)]
            ],
            area_groups=[
                {"grouping": grouping, "group_code": "g", "area_code": area}
                for grouping, areas in {"all": STATES, "border": ["s0t0", "s1t0"], "one": ["s0t1"]}.items()
                for area in areas
            ],
        )
    )


def test_the_three_errors_make_the_interval_and_that_of_the_base_stays(by_components):
    first, last = (errors(by_components, "s0t0", year) for year in (2022, 2047))
    assert first[0] == last[0] > 0.02 and list(first[1:]) == [0, 0] and min(last[1:]) > 2 * last[0]
    assert width(by_components, "s0t0", 2047) == pytest.approx(np.linalg.norm(last))
    assert list(errors(by_components, "s0", 2047)[1:]) == [last[1], 0]
    assert by_components.value("select bool_and(has_trajectories) from int_parent_errors")


def test_a_state_has_the_same_interval_without_the_others(by_components, warehouse_of):
    """But for its part in migration that sums to zero, which takes a sixth off that variance here."""
    alone = warehouse_of(**country((2010, 2022), states=["s0"], has_rates=True))
    for age_group in ("all", "0-14", "65+"):
        own, among = (errors(warehouse, "s0", 2047, age_group) for warehouse in (alone, by_components))
        assert own == pytest.approx(among, rel=0.07)


def test_a_town_has_a_towns_interval_also_as_the_parent_of_its_parts(warehouse_of):
    def city(level):
        files = country((2010, 2022), states=["s0"])
        files["areas"][1]["level"] = level
        return warehouse_of(**files)

    as_state, as_town = city("state"), city("municipality")
    usual = "select log_error from growth_errors where held_out = 'none' and probability = 0.9 and age_group = 'all'"
    split = 0.7 * as_town.value(f"{usual} and size_class = '100,000 or more'")
    assert width(as_town, "s0") == pytest.approx(math.hypot(width(as_state, "s0"), split), rel=0.02)
    assert errors(as_town, "s0t0")[1] == errors(as_town, "s0")[1]


def test_each_band_has_an_interval_of_its_own(by_components):
    def widths(area, year):
        query = (
            f"select band, ln(upper_80 / population) from fct_age_bands where area_code = '{area}' and year = {year}"
        )
        return dict(by_components.rows(query))

    state, town = widths("s0", 2026), widths("s0t0", 2026)
    # Only those not yet born have the error of fertility.
    assert state["first"] > state["infants"] > 2 * state["pupils"]
    assert town["girls"] > town["teens"] and town["first"] > town["infants"]
    assert town["children"] == pytest.approx(np.linalg.norm(errors(by_components, "s0t0", 2026, "0-14")), rel=1e-3)


def test_a_range_of_the_users_changes_no_band(warehouse_of):
    query = "select upper_80 from fct_age_bands where area_code = 's0t0' and band = '60+' and year = 2040"
    oldest = [{"age_group": "80+", "age_from": 80, "age_to": None, "is_broad": False}]
    plain, own = (
        warehouse_of(**country((2010, 2022), states=["s0"], **files)) for files in ({}, {"age_ranges": oldest})
    )
    assert own.value(query) == plain.value(query)
    assert own.value("select min(base_width_80) from int_parent_errors where age_group = '80+'") > 0


def test_a_groups_bands_are_its_towns_sum_and_err_as_what_it_holds(by_components):
    def band(relation, condition):
        query = f"select population, upper_80 from {relation} where {condition} and band = 'pupils' and year = 2040"
        return np.array(by_components.rows(query)[0])

    groups = {name: band("fct_group_age_bands", f"grouping = '{name}'") for name in ("all", "border", "one")}
    areas = {code: band("fct_age_bands", f"area_code = '{code}'") for code in ("c", "s0t0", "s1t0", "s0t1")}
    assert groups["all"] == pytest.approx(areas["c"]) and groups["one"] == pytest.approx(areas["s0t1"], abs=1)
    people, upper = areas["s0t0"] + areas["s1t0"]
    assert groups["border"][0] == people and people < groups["border"][1] < 0.98 * upper


def test_probabilities_agree_with_the_errors_and_the_peak(warehouse_of):
    files = country((2010, 2022), states=["s0"], has_rates=True)
    for row in files["reference_projections"]:
        row["population"] = 120_000
    files["reference_projections"] += tiny.reference([2035], 132_000, source="office2015", area="s0")
    warehouse = warehouse_of(**files)
    rows = warehouse.sql("from fct_probabilities where area_code = 's0'").df().set_index("year")
    assert list(rows.loc[2022])[1:] == [0, 0] and rows.probability_past_peak[2035] < 0.2
    assert rows.probability_past_peak[2036] > 0.8 and rows.probability_below_base[2036] < 0.1
    # A logistic error is under minus its 80% half-width one time in ten.
    odds = 9 ** (math.log(1.1) / errors(warehouse, "s0", 2035)[1])
    assert rows.probability_below_base[2035] == pytest.approx(1 / (1 + odds), abs=1e-4)


def test_coverage_is_that_of_the_intervals_given_before_the_census(warehouse_of):
    """Four states are too few to learn from, so both take the parent's error that is shipped."""
    before, after = (country(years, [0.02] * 4, states=STATES[:4]) for years in ((2000, 2010), (2000, 2010, 2022)))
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
    assert width(refitted, "s0") == pytest.approx(width(shipped, "s0")) and width(shipped, "s0") > 0.05


def test_errors_written_by_an_earlier_fit_set_the_widths(warehouse_of):
    """Such a file has no held_out, and signed quantiles of four age groups."""
    rows = [
        {"size_class": "100,000 or more", "age_group": "all", "probability": probability, "log_error": error}
        for probability, error in {0: -9, 0.025: -2.5, 0.1: -0.5, 0.5: 0.1, 0.9: 1.5, 0.975: 3.5, 1: 9}.items()
    ]
    parent = [{"held_out": "none", "parameter": "parent_error all", "value": 0.5}]
    warehouse = warehouse_of(**country(misses=[0] * 6, growth_errors=rows, growth_parameters=parent))
    assert [warning for warning in warehouse.warnings if "growth_parameters.csv, row 2: has no effect" in warning]
    assert (width(warehouse, "s0t0"), width(warehouse, "s0t0", level=95)) == pytest.approx((1, 3), rel=0.001)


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


def test_a_band_has_an_interval_from_the_base_year_on(demo):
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
