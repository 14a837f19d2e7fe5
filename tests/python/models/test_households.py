"""Households and urban people, in a state whose towns have as many people in each sex and age group."""

import math

import pytest
import tiny

TOWNS = {"a": 100, "b": 200, "d": 300}
CELLS = 34


def heads(area, year, rate, people=600):
    """`rate` of those aged 20 or more."""
    return [
        {"area_code": area, "year": year, "sex": "both", "age_from": first, "age_to": last, "heads": 2 * people * rate}
        for first, last in tiny.groups()[4:]
    ]


def counts(column, year, **parts):
    """Each town's figure, as a part of its people."""
    return [{"area_code": town, "year": year, column: part * CELLS * TOWNS[town]} for town, part in parts.items()]


@pytest.fixture(scope="module")
def build(warehouse_of):
    def make(years=(2000, 2010), only="current", **files):
        """The revision is 5% above the censuses."""
        return warehouse_of(
            only,
            **{
                "areas": tiny.areas(*TOWNS),
                "census": [row for town, n in TOWNS.items() for year in years for row in tiny.census(town, year, n)],
                "reference_projections": tiny.reference([2000, 2050], 630, source="office2011"),
            }
            | files,
        )

    return make


def by_year(warehouse, area, column, mart="fct_households"):
    return dict(warehouse.rows(f"select year, {column} from {mart} where area_code = '{area}'"))


def test_a_census_gives_the_size_and_a_towns_index_drifts_to_its_states(build):
    warehouse = build(households=counts("households", 2010, a=0.4, b=0.25), household_heads=heads("s", 2010, 0.4))
    size, counted, households = (
        by_year(warehouse, "a", column) for column in ("people_per_household", "households_counted", "households")
    )
    assert min(size) == 2010 and size[2010] == pytest.approx(2.5)
    assert (counted[2010], counted[2011], households[2010]) == (pytest.approx(1360), None, pytest.approx(1.05 * 1360))
    assert 1 / size[2022] == pytest.approx(0.3 * (0.4 / 0.3) ** 0.75)
    # The town without a row has its state's level, and the state no count.
    assert by_year(warehouse, "d", "people_per_household")[2030] == pytest.approx(1 / 0.3)
    assert by_year(warehouse, "s", "households_counted")[2010] is None


def test_the_rates_of_the_nearest_level_carry_a_damped_trend(build):
    warehouse = build(
        households=counts("households", 2010, a=0.3, b=0.3, d=0.3),
        household_heads=[*heads("s", 2000, 0.4), *heads("s", 2010, 0.44), *heads("a", 2010, 0.5, people=100)],
    )
    assert warehouse.rows("select area_code, rates_from, rates[4], rates[5] from int_headship_rates order by 1") == [
        ("a", "a", 0, pytest.approx(0.5)),
        ("b", "s", 0, pytest.approx(0.44)),
        ("d", "s", 0, pytest.approx(0.44)),
    ]
    households = by_year(warehouse, "b", "households")
    faded = 25 * (1 - math.exp(-1))
    index_gap = math.log(0.3 / 0.44 / (0.3 * 600 / (0.5 * 100 + 0.44 * 500)))
    expected = math.log(1.1) / 20 * faded + index_gap * (0.75 ** (25 / 12) - 1)
    assert math.log(households[2035] / households[2010]) == pytest.approx(expected, rel=1e-3)


def test_a_coarser_grouping_of_the_same_heads_is_no_trend(build):
    fine = [row | {"heads": 700 * (1 - math.exp(-(row["age_from"] - 14.5) / 15))} for row in heads("s", 2000, 0)]
    coarse = [
        fine[0] | {"year": 2010, "age_from": first, "age_to": last, "heads": sum(row["heads"] for row in rows)}
        for first, last, rows in [(10, 39, fine[:4]), (40, None, fine[4:])]
    ]
    warehouse = build(households=counts("households", 2010, a=0.3), household_heads=fine + coarse)
    [(change, rates)] = warehouse.rows("select trend_change, rates from int_headship_rates where area_code = 'a'")
    assert change == pytest.approx(0, abs=1e-9) and rates[2] < 1e-5
    assert rates[4:17] == pytest.approx([row["heads"] / 1200 for row in fine], rel=0.015)


def test_new_households_are_split_into_growth_and_smaller_households(build):
    warehouse = build(
        households=[
            *counts("households", 2000, a=0.25, b=0.25, d=0.25),
            *counts("households", 2010, a=0.3, b=0.3, d=0.3),
        ],
        reference_projections=tiny.reference([2000, 2010, 2050], {2000: 600, 2010: 600, 2050: 1000}.get),
        area_groups=[{"grouping": "basin", "group_code": "g", "area_code": town} for town in "ab"],
    )
    rows = warehouse.sql("from fct_households where area_code = 's'").df().set_index("year")
    assert rows.new_from_growth[2005] == pytest.approx(0, abs=1e-6) and rows.new_from_smaller_households[2005] > 100
    assert rows.new_from_growth[2011] == pytest.approx(10 * CELLS * 0.3, rel=0.01)
    assert list(rows.new_from_growth + rows.new_from_smaller_households)[1:] == pytest.approx(
        list(rows.households.diff())[1:]
    )
    widths = rows.upper_80 / rows.households
    assert widths[:9].isna().all() and 1 < widths[2010] < widths[2020] < widths[2035]
    [(group, upper)] = warehouse.rows("select households, upper_80 from fct_group_households where year = 2030")
    towns = [by_year(warehouse, town, "[households, upper_80]")[2030] for town in "ab"]
    assert group == pytest.approx(towns[0][0] + towns[1][0]) and group < upper < towns[0][1] + towns[1][1]


def test_a_scenario_has_its_own_heads_and_a_prison_none(build):
    scenarios = {"estate": "no", "prison": "yes", "care_home": "yes"}
    warehouse = build(
        only=tuple(scenarios),
        households=counts("households", 2010, a=0.3, b=0.3, d=0.3),
        household_heads=heads("s", 2010, 0.4),
        urban_population=counts("urban", 2010, a=0.5, b=0.5, d=0.5),
        projections=[{"projection_id": name, "based_on": "current", "method": "scenario"} for name in scenarios],
        planned_changes=[
            {"projection_id": name, "area_code": "a", "year": 2015, "people": 200, "institution": is_prison}
            | ({"age_from": 80} if name == "care_home" else {"age_from": 20, "age_to": 39})
            for name, is_prison in scenarios.items()
        ],
    )
    rows = warehouse.sql("from fct_scenario_households where area_code = 'a' and year = 2015").df()
    gains = rows.set_index("projection_id")[["households", "urban"]]
    gains -= gains.loc["current"]
    assert list(gains.loc["estate"]) == pytest.approx([200 * 0.3 * CELLS / 26, 100])
    for institution in ("prison", "care_home"):
        assert list(gains.loc[institution]) == pytest.approx([0, 100], abs=1e-6)


def test_inmates_of_a_census_head_no_household(build):
    warehouse = build(
        households=counts("households", 2010, a=0.3, b=0.3, d=0.3),
        household_heads=heads("s", 2010, 0.4),
        institutional_population=[
            {"area_code": "a", "year": 2010, "sex": "male", "age_from": 20, "age_to": 39, "population": 100}
        ],
    )
    query = "select heads - expected from int_expected_households where area_code = 'a' and year = 2030"
    assert warehouse.value(query) == pytest.approx(40)


def logit(share):
    return math.log(share / (1 - share))


URBAN = [*counts("urban", 2000, a=0.4, b=0.5, d=1), *counts("urban", 2010, a=0.6, b=0.5, d=1)]


def test_the_urban_share_moves_at_a_pace_shrunk_to_the_states_and_fading(build):
    warehouse = build(urban_population=URBAN)
    share = by_year(warehouse, "a", "urban_pct / 100", "fct_urban_population")
    assert (share[2000], share[2005], share[2010]) == pytest.approx((0.4, 0.5, 0.6))
    own = logit(0.6) - logit(0.4)
    kept = math.sqrt(0.55) * (1 - 0.55) / -math.log(0.55)
    assert logit(share[2020]) - logit(0.6) == pytest.approx((0.2 * own + 0.8 * own / 2) * kept, rel=0.001)
    assert set(by_year(warehouse, "d", "rural", "fct_urban_population").values()) == {0}
    assert warehouse.value(
        "select max(abs(urban + rural - population)) from fct_urban_population join fct_population_totals "
        "using (area_code, year)"
    ) == pytest.approx(0, abs=1e-6)
    assert warehouse.rows("from fct_households") == []


def test_a_change_of_definition_is_no_trend(build):
    def shares(definition):
        redrawn = [row | {"definition": definition} for row in counts("urban", 2022, a=0.3, b=0.2, d=0.9)]
        warehouse = build((2000, 2010, 2022), urban_population=[*URBAN, *redrawn])
        return (by_year(warehouse, "a", column, "fct_urban_population") for column in ("urban_pct", "definition"))

    (changed, definitions), (same, _) = shares("by tract"), shares(None)
    assert changed[2021] > 60 and changed[2022] == pytest.approx(30) and changed[2030] > 30
    assert (definitions[2021], definitions[2022], definitions[2040]) == ("as in the census", "by tract", "by tract")
    assert same[2021] < 35 and same[2030] < 30


def test_the_backtest_is_blind_to_the_census_that_scores_it(build):
    def scores(households, urban):
        warehouse = build(
            (2000, 2010, 2022),
            households=[
                *counts("households", 2010, a=0.3, b=0.3, d=0.3),
                *counts("households", 2022, **dict.fromkeys(TOWNS, households)),
            ],
            household_heads=[*heads("s", 2010, 0.4), *heads("s", 2022, 1.3 * households)],
            urban_population=[*counts("urban", 2010, a=0.5), *counts("urban", 2022, **dict.fromkeys(TOWNS, urban))],
        )
        query = "select measure, bias from fct_backtest_households where method = 'current' and level = 'state'"
        return dict(warehouse.rows(query))

    assert scores(0.3, 0.5) == pytest.approx({"households": 5, "people_per_household": 0, "urban_share": 0}, abs=1e-5)
    assert scores(0.35, 0.7) == pytest.approx({"households": -10, "people_per_household": 100 / 6, "urban_share": -20})


def test_without_the_files_the_marts_are_empty(build):
    warehouse = build()
    for mart in ("households", "group_households", "urban_population", "scenario_households", "backtest_households"):
        assert warehouse.rows(f"from fct_{mart}") == []


def test_the_demos_towns_add_up_to_their_states_and_the_country(demo):
    for mart, column in (("fct_households", "households"), ("fct_urban_population", "urban")):
        totals = demo.sql(f"select sum({column}) from {mart} join dim_area using (area_code) group by level").fetchall()
        assert len(totals) == 4 and totals == [pytest.approx(totals[0])] * 4
