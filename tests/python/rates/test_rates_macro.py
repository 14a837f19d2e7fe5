"""The table macro `rates`: its arithmetic, against a published example, SciPy and sums made by hand."""

import duckdb
import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy.stats import chi2, gamma, norm

from coorte.rates.macro import add_rates, render

FORTALEZA, SOBRAL, CATARINA, TERESINA = "2304400", "2312908", "2303600", "2211001"
LIMITS = ["rate", "lower_95", "upper_95"]
CRUDE, STANDARDISED = ([f"{kind}_{name}" for name in LIMITS] for kind in ("crude", "standardised"))
TOWNS = "area_code year events"
CELLS = "area_code year sex age_from age_to events"


@pytest.fixture(scope="module")
def connection(small):
    with duckdb.connect(config={"threads": 1}) as connection:
        connection.execute(f"attach '{small}' as small (read_only); use small.marts")
        add_rates(connection)
        yield connection


@pytest.fixture
def rates(connection):
    def rates(columns, rows, arguments="per := 100000"):
        connection.register("given", pd.DataFrame(rows, columns=columns.split()))
        return connection.execute(f"from rates('given', {arguments})").df().set_index("area_code")

    return rates


def test_gamma_quantiles_are_scipys(connection):
    shapes = [
        *np.geomspace(0.01, 1e7, 300),
        1 - 1e-15,
        1,
        2,
        29.99,
        30,
    ]  # With no events, rounding may leave it under 1.
    cases = pd.DataFrame([(a, p, norm.ppf(p)) for a in shapes for p in (0.025, 0.975) if p < 0.5 or a > 0.99])
    connection.register("cases", cases.set_axis(["shape", "probability", "z"], axis=1))
    found = connection.execute(render("{{ with_gamma_quantile('cases') }}")).df()
    assert len(found) == len(cases)
    np.testing.assert_allclose(found["quantile"], gamma.ppf(found.probability, found["shape"]), rtol=2e-6)


def test_crude_limits_are_garwoods(rates):
    counts = {CATARINA: 0, SOBRAL: 1, FORTALEZA: 2, TERESINA: 21}
    found = rates(TOWNS, [(code[:6], 2020, count) for code, count in counts.items()], "per := 1000, official := true")
    for (code, count), people in zip(counts.items(), (500, 5000, 50_000, 10_000), strict=True):
        expected = [count, chi2.ppf(0.025, 2 * count) / 2 if count else 0, chi2.ppf(0.975, 2 * count + 2) / 2]
        assert list(found.loc[code, CRUDE]) == approx([1000 * value / people for value in expected], rel=2e-6)
    assert list(found.index[~found.is_small_count]) == [TERESINA]
    assert found.standardised_rate.isna().all()


def test_fay_and_feuers_example(small):
    """Down syndrome at birth order 5 or more, by mother's age, in Michigan (Fleiss, 1981, p. 249). Fay and Feuer (1997)
    give 75.5 (67.7, 188.3) per 100,000; the further digits are those of the vignette of R's package dsrTest."""
    example = pd.DataFrame(
        {
            "age_from": [15, 20, 25, 30, 35, 40],
            "events": [0, 8, 63, 112, 262, 295],
            "population": [327, 30666, 123419, 149919, 104088, 34392],
            "share": [319933, 931318, 786511, 488235, 237863, 61313],
        }
    ).assign(area_code=SOBRAL, year=2020, sex="female", standard="who", population_official=0.0)
    example["age_to"] = (example.age_from + 4).where(example.age_from < 40).astype("Int64")
    with duckdb.connect(config={"threads": 1}) as connection:
        connection.execute(f"attach '{small}' as small (read_only); use small.marts")
        for name in ("fct_denominators", "dim_standard_population", "births"):
            connection.register(name, example)
        add_rates(connection)
        [found] = connection.execute(f"select {', '.join(STANDARDISED)} from rates('births')").fetchall()
    assert found == approx((75.52901, 67.70212, 188.30017), abs=1e-4)


def test_the_standards_are_whole(connection):
    shares = connection.execute("from dim_standard_population").df().set_index(["standard", "age_from"]).share
    assert dict(shares.groupby("standard").sum()) == approx(
        dict.fromkeys(["census", "census_2020", "census_2021", "census_2022", "segi", "who"], 1)
    )
    assert (shares["who", 0], shares["segi", 0]) == approx((8.86 / 100.035, 0.12))
    assert (shares["census", 0], shares["census_2020", 0]) == approx((5 / 100, 15 / 140))


def fay_feuer(events, people, weights):
    each = np.array(weights) / sum(weights) / people * 1e5
    mean, variance, most = each @ events, each**2 @ events, each.max()
    lower = gamma.ppf(0.025, mean**2 / variance, scale=variance / mean) if mean else 0
    mean_up, variance_up = mean + most, variance + most**2
    return approx([mean, lower, gamma.ppf(0.975, mean_up**2 / variance_up, scale=variance_up / mean_up)], rel=2e-6)


def test_strata_follow_the_counts_and_unknown_ages_are_spread(rates):
    """Under 1 and 1-4 are one group of the standard, 18 cuts another, and 80-84 and 85+ are the open group."""
    ages = [(0, 0), (1, 4), (5, 17), (18, 79), (80, 84), (85, None), (None, None)]
    counts = {SOBRAL: [2, 1, 1, 10, 2, 4, 5], CATARINA: [0] * 7, TERESINA: [0] * 6 + [3]}
    rows = [(code, 2020, *age, n) for code, own in counts.items() for age, n in zip(ages, own, strict=True)]
    found = rates("area_code year age_from age_to events", rows, "standard := 'segi'")
    years, weights = np.array([5, 13, 62, 20]), [12, 24.4, 62.6, 1]
    assert list(found.loc[SOBRAL, STANDARDISED]) == fay_feuer(np.array([3, 1, 10, 6]) * 1.25, years * 100, weights)
    assert list(found.loc[CATARINA, STANDARDISED]) == fay_feuer(np.zeros(4), years * 10, weights)
    assert list(found.loc[SOBRAL, ["events", "unknown_age", "population"]]) == approx([25, 5, 10_000])
    assert found.crude_rate[TERESINA] == approx(15)
    assert np.isnan(found.standardised_rate[TERESINA])


def test_one_sex_and_some_ages_get_their_own_denominator(rates):
    rows = [(SOBRAL, 2020, "female", 25, 49, 1), (SOBRAL, 2020, "female", 50, 63, 3)]
    found = rates(CELLS, rows, "official := true").loc[SOBRAL]
    assert list(found[["sex", "age_from", "age_to", "population"]]) == ["female", 25, 63, approx(39 * 25)]


def test_unknowns_are_spread_before_a_sex_and_ages_are_picked(rates):
    cells = [("female", 0, 59, 10), ("female", 60, None, 30), ("male", 60, None, 60)]
    cells += [("female", None, None, 4), (None, 60, None, 9), (None, None, None, 10)]
    found = rates(CELLS, [(SOBRAL, 2020, *cell) for cell in cells], "of_sex := 'female', first_age := 60").loc[SOBRAL]
    assert list(found[["events", "unknown_sex", "unknown_age", "population"]]) == approx([39, 6, 6, 2000])


@pytest.mark.parametrize(
    ("missing", "rate", "missing_areas"), [("null", np.nan, 1), ("'omit'", 60 / 1.1, 1), ("'zero'", 60 / 1.11, 0)]
)
def test_a_state_whose_towns_lack_rows(rates, missing, rate, missing_areas):
    rows = [(FORTALEZA, 2020, 45), (SOBRAL, 2020, 5), ("230000", 2020, 10)]
    found = rates(TOWNS, rows, f"by_level := 'state', missing := {missing}")
    assert list(found.index) == ["23"]
    expected = approx([rate, missing_areas, 10], nan_ok=True)
    assert list(found.loc["23", ["crude_rate", "missing_areas", "unknown_area"]]) == expected


def test_zero_reaches_neither_another_state_nor_a_suppressed_count(rates):
    rows = [(FORTALEZA, 2020, 40), (SOBRAL, 2020, None), ("230000", 2020, 10)]
    found = rates(TOWNS, rows, "missing := 'zero'")
    assert dict(found.events) == approx({CATARINA: 0, FORTALEZA: 50, SOBRAL: np.nan}, nan_ok=True)


def test_a_state_beside_its_towns_is_counted_once(rates):
    rows = [("23", 2020, 60), (FORTALEZA, 2020, 30), (TERESINA, 2020, 40), (None, 2020, 10)]
    assert dict(rates(TOWNS, rows).events) == approx({"22": 44, TERESINA: 44, "23": 66, FORTALEZA: 33})
    assert dict(rates(TOWNS, rows, "by_level := 'country'").events) == approx({"0": 110})


def test_pooled_years_of_a_group_are_person_years(rates):
    rows = [(SOBRAL, 2020, 3), (SOBRAL, 2022, 4), (CATARINA, 2022, 4), (FORTALEZA, 2022, 99)]
    found = rates(TOWNS, rows, "by_grouping := 'region', pool := true, missing := 'zero'")
    assert list(found.loc["N", ["year", "last_year", "events", "population"]]) == [2020, 2022, 11, 22_000]


@pytest.mark.parametrize(
    ("row", "arguments", "message"),
    [
        (("2399999", 2020, "male", 0, 9, 1), "pool := true", "no area 2399999"),
        ((SOBRAL, 1999, "male", 0, 9, 1), "pool := true", "no year 1999"),
        ((SOBRAL, 2020, "male", 5, 14, 1), "pool := true", "overlap"),
        ((SOBRAL, 2020, "both", 0, 9, 1), "pool := true", "leave out the totals"),
        ((SOBRAL, 2020, "male", 10, 19, 1), "first_age := 15", "cut the group from 10"),
        ((SOBRAL, 2020, "male", 10, 19, 1), "by_level := 'd''Oeste'", "no level d'Oeste"),
    ],
)
def test_faults_are_errors(rates, row, arguments, message):
    with pytest.raises(duckdb.InvalidInputException, match=message):
        rates(CELLS, [(SOBRAL, 2020, "male", 0, 9, 1), row], arguments)
