"""Ratio-correlation on twelve equal towns that the censuses give no reason to part. Only `t0`'s registers differ."""

import math

import numpy as np
import pytest
import tiny

TOWNS = [f"t{i}" for i in range(12)]
COUNT = 10_000
# 0.1 is the usual change in ten years. Against it stand chance in two sums of three years, and 2%.
RELIABILITY = 0.1**2 / (0.1**2 + 2 / (3 * COUNT) + 0.02**2)
TOTALS = "select area_code, year, population from fct_population_totals where projection_id = 'current' order by all"


def series(indicator="voters", years=range(2002, 2021), own=lambda year: 1, count=COUNT, towns=TOWNS, **columns):
    """`count` in every town and year, and `own(year)` times that in t0."""
    return [
        {"area_code": town, "year": year, "indicator": indicator, "value": count * (own(year) if town == "t0" else 1)}
        | columns
        for town in towns
        for year in years
    ]


def growing(rate):
    return lambda year: math.exp(rate * (year - 2010))


def fitted(indicator, **values):
    usual = {"register": indicator, "change": 1, "level": 0, "trend": 0, "spread": 0.1, "information": 1}
    return {"held_out": "none", "indicator": indicator} | usual | values


@pytest.fixture(scope="module")
def towns(warehouse_of):
    def make(*figures, censuses=(2000, 2010), **files):
        rows = [row for rows in figures for row in rows]
        usual = {
            "areas": tiny.areas(*TOWNS),
            "census": [row for town in TOWNS for year in censuses for row in tiny.census(town, year, 300)],
            "reference_projections": tiny.reference([2000, 2050], 3600, source="office2000"),
            "symptomatic_indicators": rows,
            "indicator_parameters": [fitted(name) for name in {row["indicator"] for row in rows}],
        }
        return warehouse_of(only="current", **usual | files)

    return make


def lead(warehouse, table="fct_population_totals", where="projection_id = 'current'"):
    """ln(t0 / t1), by year."""
    return dict(
        warehouse.rows(
            "select year, ln(sum(population) filter (area_code = 't0') / sum(population) filter (area_code = 't1')) "
            f"from {table} where {where} group by year order by year"
        )
    )


def uses(warehouse):
    return warehouse.rows("select source, reason from dim_symptomatic_indicator order by source")


@pytest.fixture(scope="module")
def plain(towns):
    return towns()


@pytest.fixture(scope="module")
def followed(towns):
    official = [{"source": "o", "area_code": town, "year": 2022, "population": 10_200} for town in TOWNS]
    return towns(series(own=growing(0.005)), reference_estimates=official)


def test_the_estimate_is_the_weighted_mean_of_forecast_and_indicator(followed):
    assert lead(followed)[2020] == pytest.approx(0.05 * RELIABILITY / (1 + RELIABILITY), rel=0.002)
    assert followed.failing_data_tests() == []


def test_level_and_trend_at_the_census_correct_the_forecast(towns):
    """The indicator is 10% high throughout; or it rose by 0.5% a year, from about 2004 to about 2009."""
    by_level = towns(series(own=lambda _: 1.1), indicator_parameters=[fitted("voters", level=0.5)])
    by_trend = towns(series(own=growing(0.005)), indicator_parameters=[fitted("voters", change=0, trend=2)])
    weight = RELIABILITY / (1 + RELIABILITY)
    assert lead(by_level)[2020] == pytest.approx(weight * 0.5 * math.log(1.1), rel=0.002)
    assert lead(by_trend)[2020] == pytest.approx(weight * 2 * 0.025, rel=0.002)


def test_the_forecast_takes_over_without_a_step(followed):
    growth = np.diff(list(lead(followed).values()))
    assert growth[1:10] == pytest.approx(0.0025, rel=0.1)
    assert (growth[10:15] / growth[9:14]).min() > 0.7 and (np.diff(growth[9:]) < 0).all()
    assert growth[-1] == pytest.approx(0, abs=1e-4)


def test_estimates_stand_beside_the_official_figure_and_their_parts_add_up(followed):
    rows = followed.sql("from fct_estimates where area_code = 't0'").df().set_index("year")
    assert list(rows.basis) == ["census", *["estimate"] * 10, "forecast", "forecast"]
    assert list(rows.population_without_indicators) == pytest.approx([10_200] * 13)
    added = 100 * np.log(rows.population / 10_200)
    assert list(rows.other_indicators_pct[1:]) == pytest.approx(list(added[1:]), abs=0.01)
    last = rows.loc[2022]
    assert last.difference_pct == pytest.approx(100 * (last.population / 10_200 - 1)) and last.difference_pct > 2
    assert last.lower_95 < last.lower_80 < last.population_official < last.population < last.upper_80
    assert rows.births_pct.isna().all() and rows.difference_pct[1:-1].isna().all()


def test_growth_drivers_name_the_indicators(followed):
    query = "select growth_per_year_pct from fct_growth_drivers where driver = 'indicators' and area_code = 't0'"
    assert followed.value(query) * 25 / 100 == pytest.approx(lead(followed)[2035] * 11 / 12, rel=0.01)


def test_intervals_narrow_and_widen_again_after_the_last_indicator(plain, followed):
    def split_variance(warehouse):
        return dict(
            warehouse.rows(
                "select year, split_error_pct ^ 2 from fct_population_intervals "
                "where age_group = 'all' and area_code = 't1' and projection_id = 'current'"
            )
        )

    before, after = split_variance(plain), split_variance(followed)
    assert after[2020] / before[2020] == pytest.approx(1 / (1 + RELIABILITY), rel=0.001)
    assert after[2020] / before[2020] < after[2025] / before[2025] < after[2035] / before[2035] < 1


@pytest.mark.parametrize(
    ("figures", "parameters", "reason"),
    [
        (series("meters", own=growing(0.01)), [], "it has no parameters"),
        (series("births", own=growing(0.01)), [], "its parameters are for another country"),
        (series(years=range(2002, 2011), own=growing(0.01)), [fitted("voters")], "no figure after the census of 2010"),
        (series(years=range(2013, 2021), own=growing(0.01)), [fitted("voters")], "no figure within two years"),
        (series(towns=["s"]), [fitted("voters")], "no figure for an area of level municipality"),
    ],
)
def test_an_indicator_that_cannot_be_used_changes_nothing_and_says_why(towns, plain, figures, parameters, reason):
    warehouse = towns(figures, indicator_parameters=parameters)
    assert warehouse.rows(TOTALS) == plain.rows(TOTALS)
    assert warehouse.value("select reason from dim_symptomatic_indicator where not is_used").count(reason) == 1


def test_what_a_whole_parent_shares_cancels(towns):
    epidemic = [row | {"value": row["value"] * (1.4 if row["year"] == 2020 else 1)} for row in series("deaths")]
    warehouse = towns(epidemic)
    assert warehouse.value("select max(abs(contribution_pct)) from fct_estimate_contributions") < 1e-6
    assert warehouse.value("select count(jump_pct) from fct_symptomatic_indicators") == 0


@pytest.mark.parametrize("years", [range(2002, 2019, 2), range(2002, 2019, 4), range(2004, 2021, 4)])
def test_elections_need_not_be_yearly_or_in_the_census_year(towns, followed, years):
    path = lead(towns(series(years=years, own=growing(0.005))))
    for year in range(2011, 2019):
        assert path[year] == pytest.approx(lead(followed)[year], abs=0.0015)


def test_one_year_after_the_census_says_little_and_makes_no_trend(towns):
    path = lead(towns(series(years=range(2002, 2012), own=growing(0.005))))
    assert 0 < path[2011] < 0.0025 and path[2035] == pytest.approx(path[2011])


def test_a_series_that_ends_first_fades_without_a_step(towns):
    warehouse = towns(series(own=growing(0.005)), series("deaths", range(2002, 2016), growing(0.005)))
    growth = np.diff(list(lead(warehouse).values()))[1:10]
    assert growth.min() > 0.002 and np.abs(np.diff(growth)).max() < 0.0015
    assert warehouse.column("select distinct last_indicator_year from fct_estimates where year > 2010") == [2020]


def test_a_town_without_figures_keeps_its_forecast(towns):
    warehouse = towns(series(own=growing(0.005), towns=TOWNS[:-1]))
    row = warehouse.rows("select basis, population from fct_estimates where area_code = 't11' and year = 2020")
    assert row == [("forecast", pytest.approx(10_200, abs=1))] and lead(warehouse)[2020] > 0.02


def test_a_new_town_takes_nobody_from_the_estimate(towns):
    """In 2015, t0 loses three tenths of its people and of its voters."""
    warehouse = towns(
        series(own=lambda year: 0.7 if year >= 2015 else 1),
        series(years=range(2015, 2021), count=0.3 * COUNT, towns=["new"]),
        areas=tiny.areas(*TOWNS, "new"),
        area_changes=[{"area_code": "new", "parent_area_code": "t0", "first_year": 2015}],
        reference_estimates=[
            {"source": "o", "area_code": town, "year": 2019, "population": people}
            for town, people in (dict.fromkeys(TOWNS, 10_200) | {"t0": 7140, "new": 3060}).items()
        ],
    )
    rows = warehouse.rows("select area_code, basis, population from fct_estimates where year = 2020 order by all")
    assert rows[:2] == [("new", "estimate", pytest.approx(3060, abs=1)), ("t0", "estimate", pytest.approx(7140, abs=1))]
    assert warehouse.value("select count(jump_pct) from fct_symptomatic_indicators") == 0


@pytest.mark.parametrize("empty_year", [2010, 2020])
def test_a_year_without_births_in_a_village_counts_for_little(towns, empty_year):
    """It takes a third off a sum of three years, and less than a tenth of that is believed."""
    warehouse = towns(series("births", own=lambda year: int(year != empty_year), count=6))
    assert 0 < abs(lead(warehouse)[2020]) < 0.03


@pytest.mark.parametrize(
    ("indicator", "own", "count"),
    [
        pytest.param("voters", lambda year: 1.6 if year >= 2016 else 1, COUNT, id="a wave of transfers"),
        pytest.param("voters", lambda year: 0.72 if year >= 2016 else 1, COUNT, id="a purged roll"),
        pytest.param("births", lambda year: 3 if year >= 2016 else 1, 150, id="a hospital starts to report"),
        pytest.param("deaths", lambda year: 3 if year == 2016 else 1, 100, id="an outbreak"),
    ],
)
def test_a_sudden_step_is_left_out_and_flagged(towns, indicator, own, count):
    """Among so few towns a little of the step stays, in the usual of the siblings."""
    warehouse = towns(series(indicator, own=own, count=count))
    assert max(map(abs, lead(warehouse).values())) < 0.03
    flagged = "select area_code, min(year) from fct_symptomatic_indicators where jump_pct is not null group by all"
    assert warehouse.rows(flagged) == [("t0", 2016)]


def test_one_register_that_runs_away_moves_a_town_little_but_three_move_it_far(towns):
    def moved(*rates):
        warehouse = towns(*(series(name, own=growing(rate)) for name, rate in zip("abc", rates, strict=True)))
        flags = "select is_limited from fct_estimate_contributions "
        flags += "where area_code = 't0' and year = 2020 and indicator = 'a'"
        return lead(warehouse)[2020], *warehouse.rows(flags)[0]

    alone, together = moved(0.06, 0, 0), moved(0.06, 0.06, 0.06)
    assert alone[0] < 0.06 and alone[1]
    assert 0.3 < together[0] < 0.5 and not together[1]


def test_indicators_of_one_register_count_once(towns, followed):
    both = towns(
        series(own=growing(0.005)),
        series("turnout", own=growing(0.005)),
        indicator_parameters=[fitted("voters"), fitted("turnout", register="voters")],
    )
    assert lead(both) == pytest.approx(lead(followed), abs=1e-6)


def test_two_sources_are_never_mixed_in_one_ratio(towns):
    """The registry counts a tenth fewer in t0, a step small enough to pass for people."""
    ministry = series(years=range(2002, 2016), source="ministry")
    late, whole = (series(years=range(y, 2021), own=lambda _: 0.9, source="registry") for y in (2016, 2002))
    for registry, unused, reason in [(late, "registry", "within two years"), (whole, "ministry", "another source")]:
        warehouse = towns(ministry, registry)
        assert max(map(abs, lead(warehouse).values())) < 1e-4
        [(source, said)] = [row for row in uses(warehouse) if row[1]]
        assert source == unused and reason in said


def test_recent_births_inform_the_youngest_ages(towns):
    """Births are a tenth higher after the census, and say nothing of the total."""
    births = series("births", own=lambda year: 1.1 if year > 2010 else 1, count=500)
    warehouse = towns(births, indicator_parameters=[fitted("births", change=0)])
    young, older = (
        lead(warehouse, "fct_population", f"projection_id = 'current' and age_from = {age}") for age in (0, 10)
    )
    assert young[2015] - older[2015] == pytest.approx(math.log(1.05), abs=0.005)
    assert older[2025] - young[2025] == pytest.approx(math.log(1.05), abs=0.005)
    assert lead(warehouse)[2015] == pytest.approx(0, abs=1e-4)


def test_denominators_bend_between_censuses_and_meet_both(towns):
    """t0's registers rise until 2005 and fall back; on top of that they drift, which the second census belies."""

    def own(year):
        return math.exp(0.003 * (year - 2000) - 0.02 * abs(year - 2005))

    path = lead(towns(*(series(name, range(1998, 2011), own) for name in "ab")), "fct_denominators", "year <= 2010")
    assert (path[2000], path[2010]) == pytest.approx((0, 0), abs=1e-3)
    assert 0.03 < path[2005] < 0.05 and max(path, key=path.get) in (2004, 2005, 2006)


def test_a_small_turnout_in_the_census_year_makes_no_kink(towns):
    def own(year):
        return 0.88 if year == 2010 else 1

    path = lead(towns(series(years=range(1998, 2011, 2), own=own)), "fct_denominators", "year <= 2012")
    assert max(path.values()) > 0.01 and np.abs(np.diff(list(path.values()), 2)).max() < 0.005


def test_a_backtest_ignores_an_indicator_from_after_its_cut_off(towns):
    def backtests(planted_from):
        voters = series(years=range(2002, 2024), own=lambda year: 1.08 if year >= planted_from else 1)
        warehouse = towns(voters, censuses=(2000, 2010, 2020))
        return dict(warehouse.rows("select method, forecast from int_backtest_totals where area_code = 't0'"))

    def moved(planted_from):
        return {
            method[-7:] for method, people in backtests(planted_from).items() if abs(people - honest[method]) > 0.01
        }

    honest = backtests(9999)
    assert len(honest) == 7 and honest["current"] == pytest.approx(10_200)
    assert moved(2021) == set()
    assert moved(2020) == {"to 2020"}
    assert moved(2017) == {"to 2018", "to 2019", "to 2020"}
    assert "current" not in moved(2011)


def test_estimates_are_labelled_among_the_backtests(towns):
    warehouse = towns(series(years=range(2002, 2017)), censuses=(2000, 2010, 2020))
    labels = "select distinct method, kind, last_indicator_year, years_since_indicator from fct_backtest_errors"
    assert warehouse.rows(f"{labels} order by all") == [
        ("current", "forecast", None, None),
        *((f"estimate: current, indicators to {year}", "estimate", year, 2020 - year) for year in (2012, 2014, 2016)),
    ]
