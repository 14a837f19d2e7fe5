"""Indirect estimates from Brazil's censuses, registers and parities, against what the publications quote."""

import numpy as np
import pandas as pd
import pytest


@pytest.fixture(scope="module")
def with_parities(as_of, shared):
    rows = pd.read_csv(shared / "data" / "checks" / "brazil_parities_1940_2010.csv").query("region == 'Brasil'")
    rows = rows.drop(columns="region").assign(area_code="0", age_to=rows.age_from + 4, includes_stillbirths="yes")
    return as_of("brazil", children_ever_born=rows.to_dict("records"))


def estimates(warehouse, table, column):
    return dict(warehouse.rows(f"select (method, year), {column} from {table} where area_code = '0'"))


def test_frias_and_oliveiras_table_13(with_parities):
    assert estimates(with_parities, "fct_fertility_estimates", "tfr")["frias_oliveira", 1973] == pytest.approx(
        4.9709, abs=5e-4
    )


def test_fertility_is_near_ibges(with_parities):
    found = estimates(with_parities, "fct_fertility_estimates", "tfr / reference_tfr")
    ratios = {key: ratio for key, ratio in found.items() if ratio}
    assert {method for method, _ in ratios} >= {"registered", "brass_pf", "arriaga", "rele", "reverse_survival"}
    # IBGE corrects for births unregistered and children uncounted, each up to about a tenth.
    assert {key: ratio for key, ratio in ratios.items() if not 0.88 < ratio < 1.14} == {}
    as_counted = [ratio for (method, _), ratio in ratios.items() if method.startswith(("registered", "reverse_"))]
    assert len(as_counted) == 6
    assert max(as_counted) < 1.02


def test_infant_mortality_is_near_what_ibge_quotes_for_1950(with_parities):
    found = estimates(with_parities, "fct_infant_mortality_estimates", "imr_per_1000")
    assert found["regression", 1950] == pytest.approx(135, rel=0.1)
    assert np.all(np.diff([found["regression", year] for year in (1940, 1950, 1960, 1970, 1980, 1991, 2000)]) < 0)


def test_the_implausible_estimates_are_findings(brazil):
    flagged = set(brazil.sql("select expectation, area_code, source from fct_quality_findings").fetchall())
    assert flagged >= {
        ("indirect_e0_plausible", "21", "corrected_deaths 1991 male"),
        ("indirect_imr_plausible", "21", "corrected_deaths 2000 male"),
        ("indirect_completeness_plausible", "35", "hill 2000 2010 male all"),
    }
    assert not [finding for finding in flagged if finding[1:] == ("35", "corrected_deaths 2010 female")]


def courbage_fargues(people, deaths, models):
    """Our reading: the share of deaths at 50 and over picks a model level, whose deaths on the census are the true."""
    expected = models.mul(people, axis=0).loc[5:]
    shares = expected.loc[50:].sum() / expected.sum()
    true = np.interp(deaths.loc[50:].sum() / deaths.loc[5:].sum(), shares, expected.sum())
    return deaths.loc[5:].sum() / true


@pytest.mark.parametrize("family", ["north", "south", "east", "west"])
def test_courbage_and_fargues_is_left_out_because_it_fails_on_brazils_mortality(with_parities, family):
    ages = "age_from between 5 and 75"
    models = with_parities.sql(f"from int_coale_demeny_tables where family = '{family}' and {ages}").df()
    cells = with_parities.sql(f"""
        select area_code, sex, age_from, population, mx
        from int_census_midyear join int_life_tables using (area_code, year, sex, age_from)
        where year = 2000 and source = 'ibge2024' and length(area_code) = 2 and {ages}
    """).df()
    found = []
    for (_, sex), rows in cells.set_index("age_from").sort_index().groupby(["area_code", "sex"]):
        levels = models[models.sex == sex].pivot(index="age_from", columns="model_level", values="mx")
        # Where mortality is the model's own, the method is exact.
        assert courbage_fargues(rows.population, 0.7 * rows.population * levels[18], levels) == pytest.approx(0.7)
        found.append(courbage_fargues(rows.population, 0.7 * rows.population * rows.mx, levels))
    assert len(found) == 54
    # A usable method would come within 0.1 nine times in ten.
    assert np.mean(np.abs(np.array(found) - 0.7) <= 0.1) < 0.9
