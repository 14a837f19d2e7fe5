"""Every expectation catches a fault planted in town 1, and flags nothing else."""

import re

import pytest

from coorte.quality.suites import SUITES
from coorte.quality.validate import check_quality

# What fct_population is derived from.
CELLS, UPPER, LISTS = (
    f"intermediate.int_{name}" for name in ("component_populations", "upper_populations", "small_area_pyramids")
)


def put(table, column, value):
    row = f"select min(rowid) from {table} where area_code = '1'"
    return f"update {table} set {column} = '{value}' where rowid = ({row})".replace("'None'", "null")


def repeat(table):
    return f"insert into {table} from {table} where area_code = '1' limit 1"


# The fault, the expectation that must catch it, and the area and value that it must report.
IMPOSSIBLE = [
    (put(CELLS, "population", -1), "population_not_negative", "1", -1),
    *((put(CELLS, "population", bad), "population_finite", "1", 1) for bad in ("nan", "inf", None)),
    *((put(CELLS, key, None), "population_finite", "1", 1) for key in ("year", "sex", "age_from")),
    (put(CELLS, "projection_id", None), "population_finite", "1", 1),
    (put(CELLS, "area_code", None), "population_finite", None, 1),
    (repeat(CELLS), "population_unique", "1", 1),
    (f"update {CELLS} set age_from = 0 where area_code = '1'", "population_unique", "1", 4),
    (put(CELLS, "population", 150), "population_sums_to_parent", "0", 0.2),
    (f"delete from {CELLS} where area_code = '0' and year = 2015", "population_sums_to_parent", "0", 1),
    (f"delete from {CELLS} where area_code = '1'", "population_sums_to_parent", "0", 1),
    (put(LISTS, "shares", "[0.5, -1]"), "population_not_negative", "1", -1),
    (put(LISTS, "scale", -2), "population_not_negative", "1", -1),
    *((put(LISTS, "shares", f"[0.5, {bad}]"), "population_finite", "1", 1) for bad in ("nan", "inf", "null")),
    *((put(LISTS, column, None), "population_finite", "1", 1) for column in ("shares", "scale", "year", "sex")),
    (put(LISTS, "scale", "inf"), "population_finite", "1", 1),
    (repeat(LISTS), "population_unique", "1", 1),
    (put(LISTS, "shares", "[0.5, 0.75]"), "population_sums_to_parent", "0", 0.2),
    (put(LISTS, "scale", 1.5), "population_sums_to_parent", "0", 0.2),
    (f"delete from {LISTS} where area_code = '1'", "population_sums_to_parent", "0", 1),
    (f"delete from {UPPER} where year = 2015", "population_sums_to_parent", "0", 1),
    (f"update {UPPER} set population = -1 where rowid = 0", "population_not_negative", "0", -1),
    (put("fct_population_totals", "population", -1), "totals_not_negative", "1", -1),
    (put("fct_population_totals", "population", "nan"), "totals_finite", "1", 1),
    (repeat("fct_population_totals"), "totals_unique", "1", 1),
    (put("fct_population_totals", "population", 600), "totals_sums_to_parent", "0", 0.2),
    (put("fct_households", "households", "nan"), "households_finite", "1", 1),
    (put("fct_households", "households", -1), "households_not_negative", "1", -1),
    (repeat("fct_households"), "households_unique", "1", 1),
    (put("fct_urban_population", "rural", None), "urban_finite", "1", 1),
    (put("fct_urban_population", "urban_pct", 101), "urban_is_a_part", "1", 101),
    (repeat("fct_urban_population"), "urban_unique", "1", 1),
    (put("fct_components", "births", -2), "births_not_negative", "1", -2),
    (put("fct_components", "deaths", -3), "deaths_not_negative", "1", -3),
    (put("fct_components", "net_migrants", "-inf"), "components_finite", "1", 1),
    (repeat("fct_components"), "components_unique", "1", 1),
    (put("fct_life_tables", "qx", 1.01), "qx_is_probability", "1", 1.01),
    (put("fct_life_tables", "qx", -0.01), "qx_is_probability", "1", -0.01),
    (put("fct_life_tables", "survival_ratio", 1.01), "survival_is_probability", "1", 1.01),
    (put("fct_life_tables", "survival_ratio", "nan"), "life_tables_finite", "1", 1),
    (repeat("fct_life_tables"), "life_tables_unique", "1", 1),
    (put("fct_sex_ratios", "sex_ratio", "inf"), "sex_ratios_finite", "1", 1),
    (put("fct_sex_ratios", "sex_ratio", -1), "sex_ratios_not_negative", "1", -1),
    (repeat("fct_sex_ratios"), "sex_ratios_unique", "1", 1),
    (put("fct_indicators", "median_age", "nan"), "indicators_finite", "1", 1),
    (repeat("fct_indicators"), "indicators_unique", "1", 1),
    (put("fct_k_factors", "k_applied", None), "k_finite", "1", 1),
    (put("fct_k_factors", "k_applied", -1), "k_not_negative", "1", -1),
    (repeat("fct_k_factors"), "k_unique", "1", 1),
    (put("fct_estimate_contributions", "contribution_pct", "nan"), "estimates_finite", "1", 1),
]
IMPLAUSIBLE = [
    (put("fct_households", "people_per_household", 9), "household_size_plausible", "1", 9),
    (put("fct_indicators", "sex_ratio", 79), "sex_ratio_plausible", "1", 79),
    (put("fct_indicators", "sex_ratio", 400), "sex_ratio_plausible", "1", 400),
    # Its 400 people are all men.
    (put("fct_indicators", "sex_ratio", None), "sex_ratio_plausible", "1", 40_000),
    (put("fct_indicators", "growth_rate_pct", -6), "growth_plausible", "1", -6),
    (put("fct_k_factors", "k_applied", 2.5), "k_plausible", "1", 2.5),
    (put("fct_symptomatic_indicators", "jump_pct", -40), "indicator_steady", "1", -40),
    ("insert into fct_symptomatic_indicators values ('1', 2007, 'births', 60)", "indicator_was_steady", "1", 60),
    (put("fct_estimate_contributions", "is_limited", True), "indicator_within_cap", "1", pytest.approx(35, abs=0.1)),
    (put("fct_death_completeness", "completeness", 1.14), "indirect_completeness_plausible", "1", 1.14),
    (put("fct_death_completeness", "misfit_pct", 11), "indirect_completeness_fits", "1", 11),
    (put("fct_infant_mortality_estimates", "misfit_pct", -30), "indirect_infant_mortality_fits", "1", 30),
    (put("fct_mortality_estimates", "e0", 67), "indirect_e0_plausible", "1", -3),
    ("update fct_mortality_estimates set e0 = 70.5 where area_code = '1' and e0 = 60", "indirect_e0_plausible", "1", 3),
    (put("fct_mortality_estimates", "imr_per_1000", 10), "indirect_imr_plausible", "1", 0.5),
    (put("fct_fertility_estimates", "misfit_pct", 21), "indirect_fertility_fits", "1", 21),
    (put("fct_fertility_estimates", "tfr", 2.5), "indirect_tfr_plausible", "1", 1.25),
]


def findings(marts, expectation):
    query = "select severity, area_code, value from fct_quality_findings where expectation = ?"
    return marts.execute(query, [expectation]).fetchall()


@pytest.mark.parametrize(("fault", "expectation", "area", "value"), IMPOSSIBLE, ids=[case[1] for case in IMPOSSIBLE])
def test_impossible_value_is_an_error(marts, tmp_path, monkeypatch, fault, expectation, area, value):
    # The other suites and the pages would only take time.
    own = [suite for suite in SUITES if expectation in (check.name for check in suite.checks)]
    monkeypatch.setattr("coorte.quality.validate.SUITES", own)
    monkeypatch.setattr("coorte.quality.validate.write_data_docs", lambda *_: None)
    marts.execute(fault)
    check_quality(marts, tmp_path)
    assert findings(marts, expectation) == [("error", area, pytest.approx(value))]


@pytest.mark.parametrize(("fault", "expectation", "area", "value"), IMPLAUSIBLE, ids=[case[1] for case in IMPLAUSIBLE])
def test_implausible_value_only_warns(marts, tmp_path, monkeypatch, fault, expectation, area, value):
    # The other suites read sound tables, on which test_results.py has them pass.
    table = re.search(r"fct_\w+", fault)[0]
    monkeypatch.setattr("coorte.quality.validate.SUITES", [suite for suite in SUITES if table in suite.query()])
    marts.execute(fault)
    check_quality(marts, tmp_path)
    assert findings(marts, expectation) == [("warning", area, value)]
    unmet = marts.execute("select expectation, flagged_count from fct_quality_results where not success").fetchall()
    assert unmet == [(expectation, 1)]


def test_every_expectation_has_a_planted_fault():
    assert {case[1] for case in IMPOSSIBLE + IMPLAUSIBLE} == {check.name for suite in SUITES for check in suite.checks}
