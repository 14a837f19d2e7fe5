"""Infant mortality from mothers' answers, in populations whose every birth and death is known."""

import numpy as np
import pytest
import tiny

AGES = np.arange(15.05, 50, 0.1)
BIRTHS = (AGES - 15) * (50 - AGES) ** 3
GROUPS = [(0, 0), (1, 4), *tiny.groups()[1:]]
AREAS = tiny.areas("a", "b")


def answers(area, year, q1):
    """The children of each woman's past years, who die at the pace of their own year of birth, `q1(year)`."""
    lived = AGES[:, None] - AGES[None, :]
    born = np.where(lived > 0, 5 * BIRTHS / BIRTHS.sum(), 0)
    lived = np.maximum(lived, 1e-9)
    dead = born * q1(year + 0.5 - lived) * np.where(lived < 1, lived**0.3, 1 + 0.22 * np.log(np.maximum(lived, 1)))
    return [
        {"area_code": area, "year": year, "age_from": age, "age_to": age + 4, "women": 50}
        | {"children_ever_born": born[group].sum(), "children_surviving": (born - dead)[group].sum()}
        for age in range(15, 50, 5)
        for group in [age == AGES // 5 * 5]
    ]


def falling(year):
    return 0.08 * np.exp(-0.03 * (year - 2000.5))


def test_the_regression_finds_the_infant_mortality_of_the_census_year_and_west_an_earlier_one(warehouse_of):
    warehouse = warehouse_of(children_ever_born=answers("s", 2000, falling) + answers("s", 2010, falling))
    query = "select (method, year), imr_per_1000 from fct_infant_mortality_estimates where area_code = 's'"
    found = dict(warehouse.rows(query))
    assert set(found) == {("regression", 2000), ("west", 2000), ("west", 2010)}
    assert found["regression", 2000] == pytest.approx(80, rel=0.06)
    assert found["west", 2000] == pytest.approx(1000 * falling(1996), rel=0.05)
    assert warehouse.value("select max(abs(misfit_pct)) from fct_infant_mortality_estimates") < 10


def test_the_answers_of_forgetful_mothers_do_not_fit(warehouse_of):
    rows = answers("s", 2010, falling)
    rows[3]["children_surviving"] = (rows[3]["children_surviving"] + rows[3]["children_ever_born"]) / 2
    misfit = warehouse_of(children_ever_born=rows).value(
        "select max(abs(misfit_pct)) from fct_infant_mortality_estimates"
    )
    assert misfit > 25


def test_a_regions_areas_share_the_correction_of_their_infant_deaths_together(warehouse_of):
    # Of 1,000 infants of each sex some 63 die, at a q(1) of 0.06. The registers hold a half of them, and nine tenths.
    deaths = [
        {
            "area_code": area,
            "year": 2010,
            "sex": sex,
            "age_from": age,
            "age_to": last,
            "deaths": infants if age == 0 else 9,
        }
        for area, infants in {"a": 31.5, "b": 56.7}.items()
        for sex in tiny.SEXES
        for age, last in GROUPS
    ]
    warehouse = warehouse_of(
        areas=AREAS,
        census=[row for area in "ab" for row in tiny.census(area, 2010, 5000)],
        children_ever_born=[row for area in "ab" for row in answers(area, 2010, lambda _: 0.06)],
        deaths=deaths,
    )
    own = dict(warehouse.rows("select area_code, completeness from fct_infant_mortality_estimates"))
    assert [own["a"], own["b"], own["s"]] == pytest.approx([0.5, 0.9, 0.7], rel=0.05)
    applied = warehouse.column("""
        select registered_deaths / corrected_deaths from fct_corrected_deaths
        where source = 'pooled_infant_deaths' and age_from = 0 and area_code in ('a', 'b')
    """)
    assert applied == pytest.approx([own["s"]] * 4)
