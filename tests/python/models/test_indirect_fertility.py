"""Worked numbers for each method of estimating fertility."""

import numpy as np
import pandas as pd
import pytest
import tiny
from pytest import approx

AGES = range(15, 50, 5)
RATES = np.array([0.06, 0.12, 0.10, 0.07, 0.035, 0.012, 0.003])  # a TFR of 2
PARITIES = np.array([0.12, 0.7, 1.3, 1.8, 2.1, 2.2, 2.25])


def answers(parities, rates=None, area="s", year=2010, women=1000):
    return [
        {"area_code": area, "year": year, "age_from": age, "age_to": age + 4, "women": women}
        | {"children_ever_born": women * parities[i], "births_last_year": None if rates is None else women * rates[i]}
        for i, age in enumerate(AGES)
    ]


def births(counts, area="s", year=2010):
    by_age = counts if isinstance(counts, dict) else dict(zip(AGES, counts, strict=True))
    return [
        {"area_code": area, "year": year, "age_from": age, "age_to": age and age + 4, "births": count}
        for age, count in by_age.items()
    ]


def tfr(warehouse, area="s", year=2010):
    where = f"area_code = '{area}' and year = {year}"
    return dict(warehouse.rows(f"select method, tfr from fct_fertility_estimates where {where}"))


def by_age(warehouse, column, method, area="s"):
    where = f"method = '{method}' and area_code = '{area}'"
    return warehouse.column(
        f"select {column} from fct_fertility_estimates_by_age where {where} order by year, age_from"
    )


def test_a_census_alone_gives_no_estimate(warehouse_of):
    warehouse = warehouse_of()
    assert warehouse.rows("from fct_fertility_estimates") == warehouse.rows("from fct_fertility_estimates_by_age") == []


def test_registered_rates_keep_births_of_unknown_and_extreme_ages(warehouse_of):
    warehouse = warehouse_of(births=births({10: 1, 15: 4, 25: 14, 50: 1, None: 10}))
    assert by_age(warehouse, "asfr", "registered", "c") == approx([0.075, 0, 0.21, 0, 0, 0, 0.015])
    summary = "select tfr, mean_age_at_childbearing, under_35_pct from fct_fertility_estimates where area_code = 's'"
    assert warehouse.rows(summary) == [approx((1.5, 26, 95))]


def test_women_are_interpolated_between_censuses_and_not_carried_far(warehouse_of):
    warehouse = warehouse_of(
        census=tiny.census("s", 2000, 100) + tiny.census("s", 2010, 200),
        births=[row for year in (2005, 2013, 2014) for row in births({20: 30}, year=year)],
    )
    found = warehouse.rows("select year, tfr from fct_fertility_estimates where area_code = 's'")
    assert dict(found) == approx({2005: 1, 2013: 0.75})


def test_parity_equivalents_depend_on_when_the_mothers_age_was_taken(warehouse_of):
    warehouse = warehouse_of(children_ever_born=answers(PARITIES, RATES), births=births(100 * RATES))
    at_interview = 0.3 + 3.321 * 0.12 - 0.754 * 0.10 + 0.0161 * 2
    at_delivery = 0.3 + 2.838 * 0.12 - 0.758 * 0.10 + 0.0162 * 2
    assert tfr(warehouse)["brass_pf"] == approx(2 * 0.7 / at_interview)
    assert tfr(warehouse)["brass_pf_registered"] == approx(2 * 0.7 / at_delivery)
    last = 1.985 + 3.828 * 0.003 + 0.016 * 0.012 - 0.0002 * 2
    assert by_age(warehouse, "parity_equivalent", "brass_pf")[-1] == approx(last)
    ages = dict(warehouse.rows("select method, mean_age_at_childbearing from fct_fertility_estimates"))
    assert ages["registered"] - ages["reported"] == approx(0.5, abs=0.05)


def cohorts(year, decline):
    """Parities and last year's rates when a TFR of 3 in 2010 falls by `decline` a year, integrated numerically."""
    step = 0.01
    age = np.arange(15, 50, step) + step / 2

    def rate(age, year):
        share = np.clip((age - 15) / 35, 0, 1)
        return (3 - decline * (year - 2010)) * 20 * share * (1 - share) ** 3 / 35

    parity = np.array([rate(age[age < now], year - now + age[age < now]).sum() * step for now in age])
    return parity.reshape(7, -1).mean(axis=1), rate(age - 0.5, year).reshape(7, -1).mean(axis=1)


def test_constant_fertility_is_recovered_from_births_a_fifth_short(warehouse_of):
    parities, rates = cohorts(2010, decline=0)
    found = tfr(warehouse_of(children_ever_born=answers(parities, 0.8 * rates)))
    assert "arriaga" not in found
    assert found["reported"] == approx(2.4, rel=0.001)
    assert (found["brass_pf"], found["arriaga_one_date"]) == approx((3, 3), rel=0.015)


def test_only_arriagas_two_dates_see_through_a_decline(warehouse_of):
    surveys = {year: cohorts(year, decline=0.1) for year in (2000, 2010)}
    rows = [row for year, (parities, rates) in surveys.items() for row in answers(parities, 0.8 * rates, year=year)]
    warehouse = warehouse_of(children_ever_born=rows)
    assert (tfr(warehouse, year=2000)["arriaga"], tfr(warehouse)["arriaga"]) == approx((4, 3), rel=0.015)
    assert min(tfr(warehouse)["brass_pf"], tfr(warehouse)["arriaga_one_date"]) > 3.25


def test_states_follow_their_regions_parity_and_keep_the_higher_level(warehouse_of):
    other = {"area_code": "t", "name": "Other", "level": "state", "parent_code": "c"}
    registered = 0.5 * RATES[::-1]
    warehouse = warehouse_of(
        areas=[*tiny.areas(), other],
        census=tiny.census("s", 2010, 100) + tiny.census("t", 2010, 300),
        children_ever_born=answers(1.3 * PARITIES, RATES) + answers(0.9 * PARITIES, RATES, "t", women=3000),
        births=births(100 * registered) + births(300 * 1.5 * RATES, "t"),
    )
    region = tfr(warehouse, "c")["brass_pf"]
    assert region == approx(2 * 0.7 / 0.65532)
    assert [tfr(warehouse, area)["brass_pf_regional"] for area in "st"] == approx([1.3 * region, 0.9 * region])
    assert by_age(warehouse, "asfr", "higher_of_both") == approx(registered * 1.3 * region)
    assert by_age(warehouse, "asfr", "higher_of_both", "t") == approx(1.5 * RATES)
    assert tfr(warehouse, "c")["higher_of_both"] == approx((1.3 * region + 3 * 3) / 4)


def test_the_regional_level_ignores_a_states_own_recent_births(warehouse_of):
    other = {"area_code": "t", "name": "Other", "level": "state", "parent_code": "c"}
    rows = answers(PARITIES, RATES) + answers(PARITIES, RATES[::-1], "t")
    warehouse = warehouse_of(areas=[*tiny.areas(), other], children_ever_born=rows)
    assert tfr(warehouse)["brass_pf_regional"] == approx(tfr(warehouse, "c")["brass_pf"])
    assert tfr(warehouse)["brass_pf_regional"] != approx(tfr(warehouse)["brass_pf"], rel=0.2)


@pytest.mark.parametrize(
    "rows",
    [answers(PARITIES, RATES)[:-1], answers(PARITIES, RATES, women=0), answers(PARITIES, 0 * RATES), answers(PARITIES)],
    ids=["a group missing", "no women", "no births", "births not asked"],
)
def test_answers_that_cannot_be_used_give_no_estimate(warehouse_of, rows):
    assert tfr(warehouse_of(children_ever_born=rows)) == {}


def test_reverse_survival_restores_dead_children_and_mothers(warehouse_of):
    # Half of the infants die at birth, and a tenth of women aged 25-29 die on reaching 30.
    deaths = {0: {"qx": 0.5, "ax": 0}, 25: {"qx": 0.1, "ax": 5}, 80: {"qx": 1, "ax": 5}}
    table = [
        row | {"mx": None} | deaths.get(row["age_from"], {"qx": 0, "ax": 0.5}) for row in tiny.life_table(2005, float)
    ]
    people = {0: 50, 5: 40, 25: 200, 30: 90, 35: 270}
    warehouse = warehouse_of(
        census=tiny.census("s", 2010, lambda _, age: people.get(age, 100)), life_tables=table, births=births({25: 1})
    )
    assert set(tfr(warehouse, year=2008)) == {"reverse_survival", "rele"}
    assert set(tfr(warehouse, year=2003)) == {"reverse_survival_5_9", "rele_5_9"}
    assert tfr(warehouse, year=2008)["reverse_survival"] == approx(5 * 40 / ((200 + 100) / 2))
    assert tfr(warehouse, year=2003)["reverse_survival_5_9"] == approx(5 * 32 / ((100 + 300) / 2))


def test_coefficients_match_the_textbook(warehouse_of, shared):
    warehouse = warehouse_of()
    for basis, name in {"reported": "shift", "registered": "noshift"}.items():
        table = pd.read_csv(shared / "textbook" / f"pf_coef_coale_trussell_{name}.csv")
        ours = warehouse.rows(f"select age_from, a, b, c from pf_coefficients where basis = '{basis}' order by 1")
        assert np.array(ours) == approx(table.to_numpy())


def test_manual_x_bangladesh_1974(warehouse_of, shared):
    survey = pd.read_csv(shared / "textbook" / "pf_bangladesh1974_input.csv")
    weights = [{"method": "brass_pf", "age_from": age, "weight": 1} for age in (20, 25, 30)]
    warehouse = warehouse_of(children_ever_born=answers(survey.P, survey.asfr), parity_weights=weights)
    assert tfr(warehouse)["brass_pf"] / tfr(warehouse)["reported"] == approx(1.500, abs=0.001)

    # The manual moves rates back half a year with fitted weights; the cubic used here differs by up to 3.0 per 1,000.
    shift, f = pd.read_csv(shared / "textbook" / "pf_coef_age_shift.csv"), survey.asfr.to_numpy()
    moved = (shift.xi + (shift.yi * f[:-1] + shift.zi * f[1:]) / (5 * f.sum())) * f[1:]
    assert by_age(warehouse, "asfr", "reported") == approx(list(f + np.diff([0, *moved, 0])), abs=0.0031)


# Both methods assume an age pattern, and the higher the fertility the more that it matters.
@pytest.mark.parametrize(
    ("true_tfr", "rele_within", "frias_within"), [(1.6, 0.05, 0.05), (3, 0.05, 0.08), (6, 0.08, 0.14)]
)
def test_rele_and_frias_oliveira_find_the_fertility_of_a_stable_population(
    warehouse_of, true_tfr, rele_within, frias_within
):
    # Neither this mortality nor this age pattern is the one that the coefficients come from.
    ages = np.arange(0.05, 100, 0.1)
    mx = {age: {0: 0.04, 1: 0.003}.get(age, 0.0005 + 0.00006 * np.exp(0.088 * age)) for age in [0, 1, *range(5, 85, 5)]}
    alive = np.exp(-0.1 * np.cumsum([mx[max(start for start in mx if start < age)] for age in ages]))
    rates = np.maximum(ages - 14, 0) ** 1.5 * np.maximum(50 - ages, 0) ** 3
    rates *= true_tfr / rates.sum()
    growth = min(np.arange(-0.03, 0.05, 1e-5), key=lambda r: abs(rates @ (alive * np.exp(-r * ages)) - 2.05))
    people = 1000 * alive * np.exp(-growth * ages)
    warehouse = warehouse_of(
        census=tiny.census(
            "s", 2010, lambda sex, age: people[ages // 5 * 5 == age].sum() * (1.05 if sex == "male" else 1)
        ),
        life_tables=tiny.life_table(2005, mx.get),
        children_ever_born=answers([rates.cumsum()[ages // 5 * 5 == age].mean() for age in AGES]),
    )
    found = tfr(warehouse, year=2008) | tfr(warehouse, year=2003)
    assert [found["rele"], found["rele_5_9"]] == approx([true_tfr] * 2, rel=rele_within)
    assert found["frias_oliveira"] == approx(true_tfr, rel=frias_within)
    assert warehouse.value("select max(misfit_pct) from fct_fertility_estimates") < 5
