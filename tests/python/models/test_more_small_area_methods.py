import numpy as np
import pytest
import tiny


def rows(name, **settings):
    return {"projection_id": name, "parent_reference": "newest", "horizon_years": 10} | settings


def test_grouped_aibi_gives_small_areas_their_groups_line(warehouse_of):
    """Eight small towns make four groups of two, by size and growth alike; the city stands alone."""
    sizes = {f"t{i}": (1000 * i * (1 - 0.05 * i), 1000 * i) for i in range(1, 9)} | {"city": (150_000, 200_000)}
    totals = [
        {"area_code": town, "reference_date": f"{year}-07-01", "population": people}
        for town, pair in sizes.items()
        for year, people in zip((2000, 2010), pair, strict=True)
    ]
    warehouse = warehouse_of(
        areas=tiny.areas(*sizes),
        census_totals=totals,
        reference_projections=tiny.reference([2010, 2030], lambda year: (236_000 + 3000 * (year - 2010)) / 34),
    )
    projected = dict(
        warehouse.rows(
            "select area_code, population from fct_population_totals "
            "where projection_id = 'aibi_grouped' and year = 2020"
        )
    )
    growth_multiple = 30_000 / (236_000 - sum(first for first, _ in sizes.values()))
    assert projected["city"] == pytest.approx(200_000 + 50_000 * growth_multiple)
    assert projected["t1"] + projected["t2"] == pytest.approx(3000 + (3000 - 950 - 1800) * growth_multiple)
    assert projected["t2"] == pytest.approx(2 * projected["t1"])
    assert warehouse.failing_data_tests() == []


@pytest.fixture(scope="module")
def warehouse(warehouse_of):
    def people(first, second, year):
        return first if year == 2000 else lambda sex, age: second * (1.2 if age == 0 and second > 300 else 1)

    sizes = {"a": (100, 400), "b": (400, 300), "x": (30, 23), "y": (300, 200)}
    regions = {"a": "north", "b": "north", "x": "south", "y": "south"}
    return warehouse_of(
        areas=[area | {"immediate_region_code": regions.get(area["area_code"])} for area in tiny.areas(*sizes)],
        census=[
            row
            for town, pair in sizes.items()
            for year in (2000, 2010)
            for row in tiny.census(town, year, people(*pair, year))
        ],
        reference_projections=tiny.reference([2010, 2040], 1000),
        projections=[
            rows("children", method="cohort_ratio", births="child_woman", k_limit=1.5),
            rows("pulled", based_on="children", growth_limit=4),
            rows("regional", method="cohort_ratio", shrinkage="immediate_region"),
            rows("logistic", method="logistic_shares"),
            rows("constant", method="constant_shares"),
        ],
    )


def shares(warehouse, projection, year, condition="true"):
    people = warehouse.column(
        f"select sum(population) from fct_population where projection_id = '{projection}' and year = {year} "
        f"and area_code in ('a', 'b', 'x', 'y') and {condition} group by area_code order by area_code"
    )
    return np.array(people) / sum(people)


def test_extreme_k_is_limited(warehouse):
    raw, applied = warehouse.rows(
        "select max(k_raw), max(k_applied) from fct_k_factors where projection_id = 'children'"
    )[0]
    assert raw > 1.8
    assert applied == 1.5


def test_k_is_pulled_in_only_where_growth_is_extreme(warehouse):
    def paces(projection):
        return warehouse.column(f"""
            select pow(weighted_avg(k, population), 1 / 5) - 1 from int_cohort_ratio_areas
            where projection_id = '{projection}' group by area_code order by area_code
        """)

    (a, b, x, y), pulled = paces("children"), paces("pulled")
    assert a > 0.04 > max(-b, -x) and y < -0.04
    assert pulled == pytest.approx([0.04, b, x, -0.04])


def test_births_can_take_the_mothers_k(warehouse_of):
    def second(sex, age):
        return 144 if sex == "female" and age in (30, 35) else 100

    warehouse = warehouse_of(
        areas=tiny.areas("a", "b"),
        census=[row for town in "ab" for row in tiny.census(town, 2000, 100)]
        + tiny.census("a", 2010, second)
        + tiny.census("b", 2010, lambda sex, age: 200 - second(sex, age)),
        reference_projections=tiny.reference([2010, 2040], 200),
        projections=[rows("usual", method="cohort_ratio"), rows("mothers", based_on="usual", birth_k_age=25)],
    )
    usual, mothers = (
        warehouse.column(f"""
            select birth_factor from int_cohort_ratio_areas
            where projection_id = '{projection}' and area_code = 'a' and age_from = 0
        """)
        for projection in ("usual", "mothers")
    )
    # The two cohorts that passed through 25-29 grew by 1.44 in ten years, so K is 1.2 there, and 1 for children.
    assert mothers == pytest.approx([usual[0] * 1.2 ** (1 / 5)] * 2)


def test_aibi_flags_every_area_from_its_parents_peak(warehouse_of):
    sizes = {"a": (400, 600), "b": (400, 350)}
    state = {2010: 950, 2020: 1100, 2030: 1000}
    warehouse = warehouse_of(
        areas=tiny.areas(*sizes),
        census=[row for town in sizes for i in (0, 1) for row in tiny.census(town, 2000 + 10 * i, sizes[town][i])],
        reference_projections=tiny.reference(state, state.get),
    )
    query = "select reversed_from from fct_aibi_coefficients where projection_id = 'aibi'"
    assert warehouse.column(query) == [2020, 2020]


def test_indicators_by_sex_and_growth_by_age(warehouse_of):
    def people(sex, age):
        return 300 if sex == "female" and age >= 65 else 100

    warehouse = warehouse_of(
        areas=tiny.areas("a"),
        census=tiny.census("a", 2000, 100) + tiny.census("a", 2010, 100),
        reference_projections=tiny.reference([2010, 2020], {2010: 100, 2020: people}.get),
        projections=[rows("one", method="cohort_ratio")],
    )
    ours = "projection_id = 'one' and area_code = 'a'"
    assert warehouse.rows(f"""
        select child_dependency_ratio, old_age_dependency_ratio, share_65_plus_pct
        from fct_indicators_by_sex where {ours} and year = 2020 order by sex
    """) == [pytest.approx((30, 120, 48)), pytest.approx((30, 40, 400 / 17))]
    assert warehouse.column(f"""
        select growth_rate_pct from fct_growth_rates_by_age
        where {ours} and age_from in (60, 65) order by sex, age_from
    """) == pytest.approx([0, 100 * (3**0.1 - 1), 0, 0], abs=1e-9)


def test_children_follow_the_child_woman_ratio(warehouse):
    women = shares(warehouse, "children", 2015, "sex = 'female' and age_from between 15 and 40") * [1.2, 1, 1, 1]
    for sex in tiny.SEXES:
        assert shares(warehouse, "children", 2015, f"age_from = 0 and sex = '{sex}'") == pytest.approx(
            women / women.sum()
        )


def test_shrinkage_can_go_towards_the_region(warehouse):
    """x and y differ by no more than chance, so both take the south's ratio."""
    factors = warehouse.column(
        "select k_applied from fct_k_factors where projection_id = 'regional' and area_code in ('x', 'y') "
        "and age_from = 30 and sex = 'male'"
    )
    assert factors == pytest.approx([(223 / 330 / (923 / 830)) ** 0.5] * 2)


def test_logistic_shares_carry_the_odds_on(warehouse):
    first = np.array([100, 400, 30, 300]) / 830
    second = shares(warehouse, "logistic", 2010)
    census = np.array([400 * 17.2, 300 * 17, 23 * 17, 200 * 17])
    odds = (census / (census.sum() - census)) ** 2 / (first / (1 - first))
    expected = odds / (1 + odds)
    assert shares(warehouse, "logistic", 2020) == pytest.approx(expected / expected.sum(), rel=2e-4)
    assert shares(warehouse, "constant", 2020) == pytest.approx(second)
    assert warehouse.failing_data_tests() == []
