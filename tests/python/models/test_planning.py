"""The marts for planners, on the demo."""

import pytest
import tiny


def value(connection, query):
    return connection.sql(query).fetchall()[0][0]


def test_denominators_cover_every_year_and_add_up_to_the_reference(demo):
    assert demo.sql("select min(year), max(year), count(*) from fct_denominators").fetchall() == [
        (2000, 2047, 200 * 48 * 34)
    ]
    worst = """
        select max(abs(ours / theirs - 1)) from (
            select parent_code as area_code, year, sex, age_from, sum(population) as ours
            from fct_denominators join dim_area using (area_code) group by all
        ) join (
            select area_code, year, sex, least(age_from, 80) as age_from, sum(population) as theirs
            from seeds.reference_projections where source = 'demo2024' group by all
        ) using (area_code, year, sex, age_from)
    """
    assert value(demo, worst) < 1e-9


def test_larger_areas_have_their_series_apart(demo):
    levels = "select list(distinct level order by level) from {} join dim_area using (area_code)"
    assert value(demo, levels.format("fct_denominators")) == ["municipality"]
    assert value(demo, levels.format("fct_parent_denominators")) == ["country", "region", "state"]
    projected = """
        select count(*), max(abs(ours.population / theirs.population - 1))
        from fct_parent_denominators as ours join fct_population as theirs using (area_code, year, sex, age_from)
        where projection_id = 'current'
    """
    assert demo.sql(projected).fetchall() == [(33 * 26 * 34, pytest.approx(0, abs=1e-9))]
    official = "select sum(population_official) from {} where year = 2010"
    assert value(demo, official.format("fct_parent_denominators")) == pytest.approx(
        3 * value(demo, official.format("fct_denominators"))
    )


def test_the_official_variant_has_the_official_totals(demo):
    totals = "(select area_code, year, sum(population_official) as ours from fct_denominators group by all)"
    unchanged = f"""
        select max(abs(ours - population)) from {totals} join seeds.reference_estimates using (area_code, year)
        join dim_area using (area_code) where boundary_status = 'unchanged' or year = 2025
    """
    assert value(demo, unchanged) < 1e-4
    country = f"""
        select max(abs(ours - theirs)) from (select year, sum(ours) as ours from {totals} group by year)
        join (select year, sum(population) as theirs from seeds.reference_estimates group by year) using (year)
    """
    assert value(demo, country) < 1e-3


def test_a_large_cohort_is_followed_between_censuses(warehouse_of):
    def town(year):
        return lambda _, age: 300 if age == 20 + year - 2000 else 100

    census = [row for year in (2000, 2010) for row in tiny.census("a", year, town(year)) + tiny.census("b", year, 100)]
    warehouse = warehouse_of(
        areas=tiny.areas("a", "b"), census=census, reference_projections=tiny.reference([2000, 2040], 200)
    )
    in_2005 = warehouse.column(
        "select population from fct_denominators where area_code = 'a' and year = 2005 and sex = 'male' "
        "and age_from between 20 and 30 order by age_from"
    )
    assert in_2005 == pytest.approx([100, 150, 100])


def test_whole_numbers_add_up_both_ways(demo):
    bands = """
        select max(abs(gap)) from (
            select sum(if(band = 'all ages', -population, population)) as gap
            from fct_age_bands group by area_code, year
        )
    """
    areas = """
        select max(abs(children - population)) from fct_age_bands join (
            select parent_code as area_code, year, band, sum(population) as children
            from fct_age_bands join dim_area using (area_code) group by all
        ) using (area_code, year, band)
    """
    states = """
        select max(abs(bands.population - totals.population)) from fct_age_bands as bands
        join fct_population_totals as totals using (area_code, year) join dim_area using (area_code)
        where band = 'all ages' and projection_id = 'current' and level = 'state'
    """
    assert (value(demo, bands), value(demo, areas), value(demo, states)) == (0, 0, pytest.approx(0, abs=0.5))
    assert value(demo, "select min(population) from fct_age_bands") >= 0


def test_drivers_add_up_to_the_growth(demo):
    worst = """
        select max(abs(explained - 100 * ln(1 + growth_rate_pct / 100))), count(*) from fct_growth_rates join (
            select projection_id, area_code, sum(growth_per_year_pct) as explained from fct_growth_drivers group by all
        ) using (projection_id, area_code)
    """
    assert demo.sql(worst).fetchall() == [(pytest.approx(0, abs=1e-9), 200)]
    scaling = "select median(abs(growth_per_year_pct)) from fct_growth_drivers where driver = 'scaling'"
    assert value(demo, scaling) < 0.05


def test_fpm_brackets_turn_at_the_legal_edges(warehouse_of):
    sizes = {"at_edge": 10_188, "past_edge": 10_189, "safe": 3000, "top": 900_000, "1100205": 400_000}
    areas = [
        {"area_code": "11", "name": "Rondônia", "level": "state", "parent_code": None},
        *({"area_code": town, "name": town, "level": "municipality", "parent_code": "11"} for town in sizes),
    ]
    warehouse = warehouse_of(
        areas=areas,
        census=[row for town, n in sizes.items() for year in (2000, 2010) for row in tiny.census(town, year, n / 34)],
        reference_projections=tiny.reference([2010, 2040], sum(sizes.values()) / 34, area="11"),
    )
    assert warehouse.rows(
        "select area_code, bracket, people_to_next_bracket, people_above_bracket_floor, probability_of_change "
        "from fct_fpm_brackets where year = 2010 order by population"
    ) == [
        ("safe", 0.6, 7189, None, 0),
        ("at_edge", 0.6, 1, None, 0),
        ("past_edge", 0.8, 3396, 0, 0),
        ("top", 4.0, None, 743_783, 0),
    ]
    chances = dict(warehouse.rows("select area_code, probability_of_change from fct_fpm_brackets where year = 2012"))
    assert chances["safe"] == chances["top"] == 0
    assert chances["at_edge"] + chances["past_edge"] == pytest.approx(1, abs=0.05)


def test_summaries_count_every_area_once(demo):
    assert demo.sql(
        "select distinct sum(areas) from fct_size_classes where projection_id = 'current' group by year"
    ).fetchall() == [(200,)]
    assert value(demo, "select sum(areas) from fct_growth_distribution where projection_id = 'current'") == 200


def test_a_parents_early_census_with_a_low_open_age_counts_nobody_twice(warehouse_of):
    """The state's 2000 census ends at 70+ and the reference, which starts in 2010, at 80+."""
    census = [
        *tiny.census("a", 2000, 100, open_age=70),
        *tiny.census("b", 2000, 200, open_age=70),
        *tiny.census("a", 2010, 100),
        *tiny.census("b", 2010, 200),
    ]
    reference = tiny.reference([2010, 2050], 300)
    warehouse = warehouse_of(areas=tiny.areas("a", "b"), census=census, reference_projections=reference)
    oldest = "select sum(population) from fct_denominators where sex = 'male' and age_from >= 70 and year = "
    assert warehouse.value(f"{oldest} 2000") == pytest.approx(300)
    assert warehouse.value(f"{oldest} 2005") == pytest.approx(600)
