import pytest
from scoring import errors_in_2022

CELLS_IN_2022 = """
    select area_code, sex, age_from, sum(population * if(year = 2020, 0.6, 0.4)) as population
    from fct_population where projection_id = '{}' and year in (2020, 2025) group by all order by all
"""


@pytest.mark.parametrize("projection", ["duchesne", "duchesne_eb"])
def test_municipalities_add_up_to_the_2018_revision(brazil, projection):
    cells, municipalities, worst = brazil.execute(
        """
        with ours as (
            select parent_code as area_code, year, sex, age_from, sum(population) as population, count(*) as areas
            from fct_population join dim_area using (area_code)
            where projection_id = ? and level = 'municipality' group by all
        ), theirs as (
            select area_code, year, sex, least(age_from, 80) as age_from, sum(population) as population
            from seeds.reference_projections where source = 'ibge2018' group by all
        )
        select count(*), sum(areas) / (5 * 34), max(abs(ours.population - theirs.population))
        from ours join theirs using (area_code, year, sex, age_from)
        """,
        [projection],
    ).fetchall()[0]
    assert (cells, municipalities) == (27 * 5 * 34, 5571)
    assert worst < 1e-6


@pytest.mark.parametrize(("projection", "prototype"), [("duchesne", (7.43, 8.97)), ("duchesne_eb", (6.39, 7.88))])
def test_cohort_ratios_score_like_the_prototype(brazil, brazil_data, projection, prototype):
    forecast = brazil.sql(CELLS_IN_2022.format(projection)).df()
    assert errors_in_2022(brazil_data, forecast) == pytest.approx(prototype, abs=0.1)


@pytest.fixture(scope="module")
def brazil_until_2010(as_of):
    """It takes a minute, and each worker would build its own, so the tests that need it share a file."""
    return as_of("brazil", 2010, only="current aibi duchesne_eb")


def test_current_runs_on_a_data_set_that_ends_in_2010(brazil_until_2010, brazil_data):
    forecast = brazil_until_2010.sql("from fct_population where projection_id = 'current' and year = 2022").df()
    totals, cells = errors_in_2022(brazil_data, forecast)
    assert totals <= 5.6
    assert cells <= 7.2


def test_aibi_scores_like_the_prototype(brazil_until_2010, brazil_data):
    forecast = brazil_until_2010.sql(
        "select area_code, population from fct_population_totals where projection_id = 'aibi' and year = 2022"
    ).df()
    assert errors_in_2022(brazil_data, forecast)[0] == pytest.approx(5.93, abs=0.15)


def test_the_2022_census_plays_no_part_in_a_projection_from_2010(brazil, brazil_until_2010):
    with_2022, without = (w.sql(CELLS_IN_2022.format("duchesne_eb")).df() for w in (brazil, brazil_until_2010))
    assert (with_2022.area_code == without.area_code).all()
    assert (with_2022.population / without.population - 1).abs().max() < 1e-9
