"""The trace of a town's figure, by hand and on the demo, and `coorte explain`."""

import math
import re

import pytest
import tiny

from coorte.errors import CoorteError
from coorte.explain.facts import read_facts
from coorte.explain.prose import explanation
from coorte.explain.texts import STEPS

PRISON = "4100060"


def test_each_step_is_what_its_name_says(warehouse_of):
    """The census missed a tenth, and the state grows by a fifth. `a` has 100 inmates, and voters that grow."""
    voters = [
        {"area_code": town, "year": year, "indicator": "voters", "value": 1e4 * math.exp(rate * (year - 2010))}
        for town, rate in {"a": 0.004, "b": 0, "d": 0}.items()
        for year in range(2008, 2021)
    ]
    fitted = {"held_out": "none", "indicator": "voters", "register": "roll", "change": 1, "level": 0, "trend": 0}
    inmates = {"area_code": "a", "year": 2010, "sex": "male", "age_from": 20, "age_to": 24, "population": 100}
    warehouse = warehouse_of(
        only="current",
        areas=tiny.areas("a", "b", "d"),
        census=[row for year in (2000, 2010) for town in "abd" for row in tiny.census(town, year, 1000)],
        reference_projections=tiny.reference([2010, 2020], {2010: 3300, 2020: 3960}.get),
        institutional_population=[inmates],
        symptomatic_indicators=voters,
        indicator_parameters=[fitted | {"spread": 0.1, "information": 1}],
        population_targets=[{"projection_id": "current", "area_code": "b", "year": 2020, "population": 46_000}],
    )
    query = "select step, people from fct_population_steps where area_code = 'a' and year = 2020 order by position"
    steps = dict(warehouse.rows(query))
    effect = warehouse.value(
        "select contribution_pct from fct_estimate_contributions where area_code = 'a' and year = 2020"
    )
    expected = {"census_count": 34_000, "mid_year": 0, "coverage": 3400, "parent_growth": 7480}
    # The inmates leave the town's own young men 100 short, and one member of three, the cohorts, ages that gap.
    expected |= {"own_trend": -100 / 3}
    expected |= {"register_roll": (37_400 - 110) * 1.2 * math.expm1(effect / 100), "institutions": -22}
    assert list(steps) == [*expected, "scaling", "making_room"] and effect > 1
    assert {step: steps[step] for step in expected} == pytest.approx(expected, abs=5)
    assert abs(steps["scaling"]) < 30 and steps["making_room"] < -500

    assert warehouse.failing_data_tests() == []
    warehouse.connection.execute("update fct_population_steps set people = people + 1 where step = 'coverage'")
    assert warehouse.failing_data_tests() == ["steps_sum_to_their_total"]


def test_every_town_of_the_demo_starts_from_its_count_and_little_is_left_to_scaling(demo):
    [(towns, starts, scaling)] = demo.sql("""
        select count(*), list(distinct first_step), max(abs(scaling / population))
        from (
            select area_code, year, arg_min(step, position) first_step, sum(people) filter (step = 'scaling') scaling
            from fct_population_steps group by all
        )
        right join (from fct_population_totals where projection_id = 'current') using (area_code, year)
        semi join (from dim_area where level = 'municipality') using (area_code)
    """).fetchall()
    assert towns > 1000 and starts == ["census_count"] and scaling < 0.02
    steps = {step for (step,) in demo.sql("select distinct step from fct_population_steps").fetchall()}
    assert STEPS.keys() >= steps >= {"institutions", "territory_transfers", "population_targets", "register_births"}


@pytest.mark.parametrize(("language", "mark", "words"), [("en", ",", "prison or"), ("pt", ".", "presídio ou")])
def test_the_printed_steps_add_up_to_the_printed_figure(demo, language, mark, words):
    text = "\n".join(explanation(read_facts(demo, PRISON, 2030), language))
    *steps, total = (int(n.replace(mark, "")) for n in re.findall(rf"^  \w.* ([+-]?[\d{mark}]+)$", text, re.MULTILINE))
    [row] = demo.sql(
        "select population, lower_80, upper_95 from fct_population_intervals "
        f"where projection_id = 'current' and age_group = 'all' and area_code = '{PRISON}' and year = 2030"
    ).fetchall()
    assert len(steps) > 6 and sum(steps) == total == round(row[0])
    [(official,)] = demo.sql(
        f"select arg_max(population, year) from seeds.reference_estimates where area_code = '{PRISON}'"
    ).fetchall()
    assert all(f"{figure:,.0f}".replace(",", mark) in text for figure in (*row, official))
    assert words in " ".join(text.split())


@pytest.mark.parametrize(
    ("area", "year", "cause"),
    [
        (PRISON, 2015, "it runs from 2022 to 2047; fct_denominators"),
        (PRISON, 2300, "it runs from 2022 to 2047"),
        ("CE", 2030, "name an area of level municipality"),
        ("x'; drop table dim_area; --", 2030, "unknown area"),
    ],
)
def test_what_cannot_be_explained_is_refused(demo, area, year, cause):
    with pytest.raises(CoorteError, match=cause):
        read_facts(demo, area, year)


def test_the_command_takes_a_name_and_the_systems_language(coorte, demo, demo_out, monkeypatch):
    [(name,)] = demo.sql(f"select name from dim_area where area_code = '{PRISON}'").fetchall()
    monkeypatch.setenv("LC_ALL", "pt_BR.UTF-8")
    result = coorte("explain", name.lower(), "--year", 2030, "--out", demo_out)
    assert result.stdout.startswith(f"{name} ({PRISON})") and "Contagem do censo de 2022" in result.stdout
