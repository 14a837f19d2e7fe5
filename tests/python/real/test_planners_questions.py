"""Single ages, groups, births and the baseline on Brazil. `pytest -s` prints the figures of docs/accuracy.md."""

import pandas as pd
import pytest
from lazy_warehouse import rendered


def test_single_ages_against_the_counts_of_2022(brazil, shared):
    """Each five-year group is scaled to its count, so that only its split is scored."""
    counts = pd.read_csv(shared / "data/checks/brazil_2022_single_ages.csv.gz", dtype={"area_code": str})
    counted = counts.groupby(["area_code", counts.age_from.clip(upper=90).rename("age")]).population.sum()
    cells = brazil.sql(
        "select area_code, age, sum(population) as ours from population_by_age where year = 2022 group by all"
    )
    cells = cells.df().merge(counted.rename("counted").reset_index())
    groups = cells.groupby(["area_code", (cells.age // 5).clip(upper=16)])
    cells["curve"] = cells.ours * groups.counted.transform("sum") / groups.ours.transform("sum")
    cells["even"] = groups.counted.transform("mean")
    is_large = cells.groupby("area_code").counted.transform("sum") >= 100_000

    def misplaced(method, rows):
        rows = rows.assign(miss=(rows[method] - rows.counted).abs()).groupby("area_code")[["miss", "counted"]].sum()
        return 100 * (rows.miss / rows.counted).median()

    for first, last, most in ((0, 4, 6.2), (5, 14, 6), (15, 79, 7.3), (80, 90, 20)):
        rows = cells.age.between(first, last)
        errors = [misplaced(method, cells[where]) for where in (rows, rows & is_large) for method in ("curve", "even")]
        print(f"ages {first}-{last}: all and large, curve and even", *(f"{error:.1f}" for error in errors))
        assert errors[0] < min(errors[1], most) and errors[2] < errors[3]


def test_the_intervals_of_groups_hold(brazil):
    query, _ = rendered("""
        select
            grouping, 100 * median(abs(scaled / observed - 1)),
            {% for level in [80, 95] %}
                100 * avg((abs(ln(raised / forecast)) <= {{ whole_width('forecast', 2022, level) }})::integer),
            {% endfor %}
        from (
            select projection_id, grouping, group_code, sum(columns('^(observed|scaled|forecast|raised)$'))
            from intermediate.int_backtest_cells join dim_group_area using (area_code)
            where projection_id = 'current (backtest to 2022)'
            group by all
        )
        join intermediate.int_group_widths as widths using (projection_id, grouping, group_code)
        join intermediate.int_parent_errors as parents on {{ with_parents(2022) }}
        where widths.age_group = 'all'
        group by all
    """)
    for grouping, error, within_80, within_95 in brazil.sql(query).fetchall():
        print(f"{grouping}: error {error:.1f}, held {within_80:.0f} and {within_95:.0f}")
        assert error < 3.5 and 76 <= within_80 <= 93
    assert brazil.sql("select grouping, count(*) from dim_group group by all order by all").fetchall() == [
        ("health_region", 438),
        ("immediate_region", 510),
        ("intermediate_region", 133),
    ]


def test_the_baseline_follows_the_revision_and_its_published_events(brazil):
    [(cases, worst)] = brazil.sql("""
        select count(*), max(abs(population / theirs - 1)) from fct_population_totals join (
            select area_code, year, sum(population) as theirs from seeds.reference_projections
            where source = 'ibge2024' group by all
        ) using (area_code, year)
        where projection_id = 'states_baseline'
    """).fetchall()
    assert (cases, worst) == (28 * 26, pytest.approx(0, abs=1e-6))
    # Neither is an input. A period holds half of each of two calendar years.
    for event in ("births", "deaths"):
        [(median, worst)] = brazil.sql(f"""
            select median(miss), max(miss) from (
                select 100 * abs(sum({event}) / sum(value / 2) - 1) as miss
                from fct_components join seeds.reference_indicators as theirs using (area_code)
                where projection_id = 'states_baseline' and source = 'ibge2024' and indicator = '{event}'
                    and theirs.sex = 'both' and year in (period_start, period_end)
                group by area_code, period_start
            )
        """).fetchall()
        print(f"{event}: median {median:.2f}, worst {worst:.2f}")
        assert median < 1 and worst < 5


def test_the_first_years_births_against_those_registered_in_2023(brazil):
    births = brazil.sql("""
        select sum(births) as ours, value from fct_components join seeds.symptomatic_indicators using (area_code)
        where projection_id = 'current' and period_start = 2022 and indicator = 'births' and year = 2023
        group by area_code, value
    """).df()
    errors = 100 * (births.ours / births.value - 1).abs()
    bias, large = 100 * (births.ours.sum() / births.value.sum() - 1), errors[births.value >= 1000].median()
    print(f"births: median {errors.median():.1f}, p90 {errors.quantile(0.9):.1f}, large {large:.1f}, bias {bias:.1f}")
    assert len(births) == 5570 and errors.median() < 7.5 and large < 3 and abs(bias) < 2


def test_the_deaths_of_2022_from_the_register_to_2019(brazil):
    assert brazil.sql("select max(last_year) from intermediate.int_mortality_levels").fetchall() == [(2019,)]
    deaths = brazil.sql("""
        select value, ours * sum(value) over state / sum(ours) over state as ours
        from (
            select area_code, value, sum(deaths) as ours
            from fct_components join seeds.symptomatic_indicators using (area_code)
            where projection_id = 'current' and period_start = 2022 and indicator = 'deaths' and year = 2022
            group by all
        )
        window state as (partition by area_code[:2])
    """).df()
    errors = 100 * (deaths.ours / deaths.value - 1).abs()
    large = errors[deaths.value >= 500].median()
    print(f"deaths: median {errors.median():.2f}, large {large:.2f}")
    assert len(deaths) == 5570 and errors.median() <= 8.7 and large <= 3.5


def test_life_expectancy_is_given_where_the_register_bears_it(brazil):
    rows = brazil.sql("from fct_vital_rates where projection_id = 'current' and period_start = 2023").df()
    rows = rows.set_index("area_code")
    florianopolis, state, lages = rows.e0_female[["4205407", "42", "4209300"]]
    assert florianopolis - 2 > state > lages + 2
    towns = rows[rows.index.str.len() == 7]
    assert set(towns.e0_reason[towns.index.str.startswith("21")]) == {"the register of its parent looks incomplete"}
    # Serra da Saudade has 800 people. Trairi is poor, and registers few deaths.
    assert list(towns.e0_reason[["3166600", "2313500"]]) == [
        "too few registered deaths",
        "its register may be incomplete",
    ]
    # The dam that broke in 2019 is not Brumadinho's level.
    assert towns.mortality_level["3109006"] < 1
    given = towns[towns.e0_reason.isna()]
    assert 1000 < len(given) < 1400 and given.e0_female.between(74, 85).all() and given.e0_male.between(66, 80).all()
    assert brazil.sql("""
        select distinct round(mortality_level, 9), e0_reason from fct_vital_rates
        where projection_id = 'duchesne_eb' and len(area_code) = 7
    """).fetchall() == [(1, "this method gives it the death rates of its parent")]


def test_a_town_created_since_the_census_shares_its_origins_registers(brazil):
    [(ours, theirs, towns)] = brazil.sql("""
        select sum(registered_deaths), (
            select sum(value * 0.7 ** (2019 - year)) from seeds.symptomatic_indicators
            where indicator = 'deaths' and year between 2010 and 2019 and area_code in ('5107925', '5106240')
        ), count(registered_deaths)
        from intermediate.int_mortality_levels where area_code in ('5101837', '5107925', '5106240')
    """).fetchall()
    assert (ours, towns) == (pytest.approx(theirs), 3)


def test_households_and_urban_people_blind_to_2022(brazil):
    errors = brazil.sql("from fct_backtest_households").df()
    errors = errors.pivot(index=["measure", "level", "scoring"], columns="method", values="median_abs_error")
    print(errors)
    for row, target in {
        ("people_per_household", "country", "as_forecast"): 3.5,
        ("people_per_household", "municipality", "scaled"): 1.9,
        ("households", "municipality", "scaled"): 5.2,
        ("urban_share", "municipality", "as_forecast"): 2.6,
    }.items():
        assert errors.current[row] <= target


def test_brazils_households_and_urban_people_run_through_its_censuses(brazil):
    rows = brazil.sql(
        "from fct_households join fct_urban_population using (area_code, year) where area_code = '0'"
    ).df()
    rows = rows.set_index("year")
    assert rows.households_counted[2010] == pytest.approx(57_324_167)
    assert rows.people_per_household[2022] == pytest.approx(203_080_756 / 72_456_368, rel=0.001)
    assert rows.urban_pct[2022] == pytest.approx(100 * 177_508_417 / 203_080_756, abs=0.1)
    assert rows.definition[2010] == rows.definition[2021] != rows.definition[2022] == rows.definition[2047]
    assert brazil.sql("select min(people_per_household) > 1.8 from fct_households").fetchall() == [(True,)]
