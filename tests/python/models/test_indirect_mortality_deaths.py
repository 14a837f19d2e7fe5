import numpy as np
import pandas as pd
import pytest
import tiny

from coorte.errors import DatasetError

GROWTH = 0.02
GROUPS = [(0, 0), (1, 4), *tiny.groups()[1:]]
AGES = np.arange(0.005, 120, 0.01)
HAZARD = 0.002 + 0.00005 * np.exp(0.09 * AGES)
STABLE = 1000 * np.exp(-GROWTH * AGES - np.cumsum(HAZARD) * 0.01)


def rows(column, by_age, year, **more):
    """`by_age` of a stable population that has grown since 2000, added up in groups."""
    return [
        {"area_code": "s", "sex": sex, "age_from": age, "age_to": last, **more}
        | {column: by_age[(age < AGES) & ((150 if last is None else last + 1) > AGES)].sum() * size}
        for size in [np.exp(GROWTH * (year - 2000))]
        for sex in tiny.SEXES
        for age, last in GROUPS
    ]


def census(year, coverage=1):
    return rows("population", coverage * STABLE, year, reference_date=f"{year}-07-01")


def deaths(hazard, *years):
    return [row | {"year": year} for year in years for row in rows("deaths", hazard * STABLE, year)]


def factor(completeness, age_from=0, age_to=None, year=2010):
    ages = {"age_from": age_from, "age_to": age_to}
    return {"area_code": "s", "year": year, "sex": "male", **ages, "completeness": completeness}


def estimate(warehouse, column, method, causes="all"):
    return warehouse.value(f"""
        select {column} from fct_death_completeness
        where area_code = 's' and sex = 'male' and second_year = 2010 and method = '{method}' and causes = '{causes}'
    """)


def table(warehouse, source, column="mx", area="s"):
    return np.array(
        warehouse.column(f"""
            select {column} from int_estimated_life_tables
            where source = '{source}' and area_code = '{area}' and sex = 'male' and year = 2010 order by age_from
        """)
    )


def test_a_sex_that_one_town_lacks_is_not_summed_for_its_state(warehouse_of):
    both = deaths(HAZARD, 2010)
    registered = [row | {"area_code": "a"} for row in both]
    registered += [row | {"area_code": "b"} for row in both if row["sex"] == "female"]
    warehouse = warehouse_of(areas=tiny.areas("a", "b"), deaths=registered)
    assert warehouse.column("select distinct sex from int_registered_deaths where area_code = 's'") == ["female"]


def test_brass_finds_the_missing_deaths_and_the_growth_of_a_stable_population(warehouse_of):
    warehouse = warehouse_of(census=census(2010), deaths=deaths(0.7 * HAZARD, 2010))
    found = estimate(warehouse, "completeness", "brass")
    assert found == pytest.approx(0.7, abs=0.015)
    assert estimate(warehouse, "intercept", "brass") == pytest.approx(GROWTH, abs=5e-4)
    assert table(warehouse, "corrected_deaths") == pytest.approx(table(warehouse, "registered_deaths") / found)


def test_hill_tells_missing_deaths_from_a_worse_census_and_is_preferred(warehouse_of):
    warehouse = warehouse_of(census=census(2000, 0.95) + census(2010), deaths=deaths(0.7 * HAZARD, 2000, 2010))
    assert estimate(warehouse, "completeness", "hill") == pytest.approx(0.7, abs=0.015)
    assert estimate(warehouse, "census_coverage_ratio", "hill") == pytest.approx(0.95, abs=0.005)
    assert warehouse.column("select distinct method from int_corrected_deaths where source = 'corrected_deaths'") == [
        "hill"
    ]


def test_a_completeness_that_changes_with_age_does_not_fit(warehouse_of):
    even, uneven = (
        estimate(warehouse_of(census=census(2010), deaths=deaths(share * HAZARD, 2010)), "misfit_pct", "brass")
        for share in (0.7, np.where(AGES < 60, 0.9, 0.3))
    )
    assert even < 1 < 5 < uneven


def test_reconciled_deaths_add_up_and_leave_a_complete_register_alone(warehouse_of):
    def of(area, rows):
        return [row | {"area_code": area} for row in rows]

    shares = {"a": 0.6, "b": 0.8, "d": 1.02}
    warehouse = warehouse_of(
        areas=tiny.areas(*shares),
        census=[row for area in shares for row in of(area, census(2010))],
        deaths=[row for area, share in shares.items() for row in of(area, deaths(share * HAZARD, 2010))],
    )
    query = "from fct_corrected_deaths where source = 'reconciled_deaths'"
    found = warehouse.sql(query).df().pivot(index=["sex", "age_from"], columns="area_code", values="corrected_deaths")
    assert list(found.a + found.b + found.d) == pytest.approx(list(found.s))
    assert list(found.s) == pytest.approx(list(found.c))
    true = 2 * sum(row["deaths"] for row in deaths(HAZARD, 2010) if row["sex"] == "male")
    assert list(found[["a", "b"]].sum()) == pytest.approx([true, true], rel=0.05)
    assert found.d.sum() == pytest.approx(1.02 * true)


def test_hill_needs_deaths_at_both_ends_of_the_period(warehouse_of):
    warehouse = warehouse_of(census=census(2000) + census(2010), deaths=deaths(HAZARD, 2010))
    assert warehouse.column("select distinct method from fct_death_completeness") == ["brass"]


def test_only_natural_causes_are_corrected(warehouse_of):
    warehouse = warehouse_of(
        census=census(2010),
        deaths=deaths(0.002 + 0.6 * (HAZARD - 0.002), 2010),
        external_deaths=deaths(0.002, 2010),
    )
    found = estimate(warehouse, "completeness", "brass", "natural")
    assert found == pytest.approx(0.6, abs=0.015)
    natural = table(warehouse, "registered_deaths") - 0.002
    assert table(warehouse, "corrected_deaths") == pytest.approx(0.002 + natural / found)


def test_given_factors_win_at_their_ages(warehouse_of):
    given = [factor(0.5, 0, 0), factor(0.8, 1, 9)]
    warehouse = warehouse_of(census=census(2010), deaths=deaths(0.7 * HAZARD, 2010), death_completeness=given)
    applied = table(warehouse, "registered_deaths") / table(warehouse, "corrected_deaths")
    assert applied == pytest.approx([0.5, 0.8, 0.8, *[estimate(warehouse, "completeness", "brass")] * 15])


def test_an_estimate_above_one_removes_no_deaths(warehouse_of):
    warehouse = warehouse_of(census=census(2010), deaths=deaths(1.2 * HAZARD, 2010))
    assert estimate(warehouse, "completeness", "brass") > 1.1
    assert table(warehouse, "corrected_deaths") == pytest.approx(table(warehouse, "registered_deaths"))


@pytest.mark.parametrize(("given", "origin"), [([], "child_survival"), ([factor(1)], "registered_deaths")])
def test_child_survival_raises_infant_mortality_unless_a_factor_is_given(warehouse_of, given, origin):
    children = [
        {"area_code": "s", "year": 2010, "age_from": age, "age_to": age + 4, "women": 100}
        | {"children_ever_born": born, "children_surviving": 0.9 * born}
        for age, born in {15: 20, 20: 100, 25: 200, 30: 300}.items()
    ]
    factors = {"death_completeness": given} if given else {}
    warehouse = warehouse_of(census=census(2010), deaths=deaths(HAZARD, 2010), children_ever_born=children, **factors)
    assert table(warehouse, "corrected_deaths", "qx")[0] == pytest.approx(table(warehouse, origin, "qx")[0])


def flat_deaths(count, year=2010, groups=GROUPS):
    return [
        {"area_code": "s", "year": year, "sex": sex, "age_from": age, "age_to": last, "deaths": count}
        for sex in tiny.SEXES
        for age, last in groups
    ]


def test_rates_take_three_years_spread_unknown_ages_and_reach_the_parent(warehouse_of):
    unknown = flat_deaths(3 * len(GROUPS), groups=[(None, None)])
    registered = flat_deaths(1, 2009) + flat_deaths(2) + unknown + flat_deaths(6, 2011) + flat_deaths(50, 2012)
    warehouse = warehouse_of(census=tiny.census("s", 2010, 1000, open_age=90), deaths=registered)
    # (1 + 5 + 6) / 3 deaths a group, among 200 infants, 800 aged 1-4, 1,000 a group and 3,000 aged 80 and over.
    for area in "sc":
        assert table(warehouse, "registered_deaths", area=area) == pytest.approx(
            4 / np.array([200, 800, *[1000] * 15, 3000])
        )


def test_deaths_without_an_infant_group_give_a_table_from_0_to_4(warehouse_of):
    warehouse = warehouse_of(deaths=flat_deaths(1, groups=tiny.groups()))
    assert table(warehouse, "registered_deaths", "age_to")[0] == 4
    assert table(warehouse, "registered_deaths") == pytest.approx([0.01] * 17)


@pytest.mark.parametrize(
    "files",
    [
        {},
        {"deaths": flat_deaths(0)},
        {"deaths": flat_deaths(1), "census": tiny.census("s", 2010, lambda _, age: 100 * (age != 70))},
    ],
    ids=["no deaths file", "no deaths", "an empty age group"],
)
def test_no_table_where_the_data_cannot_close_one(warehouse_of, files):
    assert warehouse_of(**files).rows("from int_estimated_life_tables") == []


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"external_deaths": flat_deaths(3)[:1]}, "external_deaths.csv, row 2: 3 external deaths are more than the 2"),
        ({"external_deaths": flat_deaths(1, 2009)[:1]}, "external_deaths.csv, row 2: deaths.csv has no row"),
        ({"death_completeness": [factor(85)]}, "death_completeness.csv, row 2: completeness"),
        ({"death_completeness": [factor(0.9, year=2011)]}, "row 2: year must be that of a census"),
        ({"death_completeness": [factor(0.9, 0, 2)]}, "row 2: the ages must be whole groups"),
        ({"growth_balance_ages": [{"method": "hill", "first_age": 30, "last_age": 39}]}, "fewer than three"),
    ],
)
def test_bad_input_is_named(warehouse_of, files, message):
    with pytest.raises(DatasetError, match=message):
        warehouse_of(deaths=flat_deaths(2), **files)


@pytest.mark.parametrize("migration", ["with", "without"])
def test_south_africa_2001_2007(warehouse_of, shared, migration):
    book = pd.read_csv(shared / "textbook" / "ggb_south_africa_males_input.csv")
    answers = pd.read_csv(shared / "textbook" / "scalar_answers.csv").set_index("quantity").value
    first, second = book.date1[0], book.date2[0]
    years = (pd.Timestamp(second) - pd.Timestamp(first)).days / 365

    def cells(column, values, **more):
        return [
            {"area_code": "s", "sex": sex, "age_from": age, "age_to": last, column: value, **more}
            for sex in tiny.SEXES
            for (age, last), value in zip(tiny.groups(85), values, strict=True)
        ]

    migrants = {"intercensal_migrants": cells("net_migrants", book.migrants, year=2007)} if migration == "with" else {}
    warehouse = warehouse_of(
        census=cells("population", book.pop1, reference_date=first)
        + cells("population", book.pop2, reference_date=second),
        deaths=[row for year in (2001, 2007) for row in cells("deaths", book.deaths / years, year=year)],
        growth_balance_ages=[{"method": "hill", "first_age": 5, "last_age": 80}],
        **migrants,
    )
    ours = warehouse.value(
        "select completeness from fct_death_completeness where method = 'hill' and area_code = 's' and sex = 'male'"
    )
    assert ours == pytest.approx(float(answers[f"GGB completeness {migration} migration, age trim 5-85"]), abs=1e-4)
