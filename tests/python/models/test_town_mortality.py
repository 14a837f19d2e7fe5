"""Each town's level of mortality. These towns have one age structure, so their expected deaths go by size."""

import numpy as np
import planned_state
import pytest
import tiny
from lazy_warehouse import as_ctes
from planned_state import BASE, SHARES

STATE_DEATHS = planned_state.revision()[BASE][2]
YEARS = (2017, 2018, 2019)
WEIGHT = 1 + 0.7 + 0.49
# With the towns' shares, these have a mean of 1.
LEVELS = {"a": 1.3, "b": 0.8, "d": 1.05}
MODELS = ("int_area_deaths", "int_mortality_levels")


def share(town, year):
    """Town a was a tenth smaller in 2010. Half of that change is believed."""
    first = SHARES[town] * (0.9 if town == "a" else 1) / 0.99
    return SHARES[town] + (first - SHARES[town]) / 2 * (BASE - year) / 10


def register(levels=LEVELS, years=YEARS, scale=1.0, source="sim"):
    return [
        {"area_code": town, "year": year, "indicator": "deaths", "source": source}
        | {"value": STATE_DEATHS * share(town, year) * level * scale}
        for town, level in levels.items()
        for year in years
    ]


def shrunk(town, level, weight=WEIGHT):
    expected = STATE_DEATHS * SHARES[town] * weight
    return (level * expected + 100) / (expected + 100)


@pytest.fixture(scope="module")
def warehouse(warehouse_of):
    births = [
        {"area_code": town, "year": year, "indicator": "births", "value": 12_000 * SHARES[town] * dip}
        for town in SHARES
        for year in (2018, 2019, BASE)
        for dip in [0.85 if (town, year) == ("b", BASE) else 1]
    ]
    return warehouse_of("current_low_fertility", **planned_state.files(symptomatic_indicators=register() + births))


def by_town(warehouse, rows, column="mortality_level", **constants):
    """The levels of the same people under another register. A whole new warehouse would take a second."""
    figures = " union all ".join(
        "select " + ", ".join(f"{value!r} as {name}" for name, value in (row | {"value": float(row["value"])}).items())
        for row in rows
    )
    chosen = dict(warehouse.rows("select constant, value from constants")) | constants
    return dict(
        warehouse.rows(f"""
            with symptomatic_indicators as ({figures}),
            constants (constant, value) as (values {", ".join(map(str, chosen.items()))}),
            {as_ctes(*MODELS)}
            select area_code, {column} from int_mortality_levels where projection_id = 'current'
        """)
    )


def vital(warehouse, column, year=BASE, projection="current"):
    return dict(
        warehouse.rows(
            f"select area_code, {column} from fct_vital_rates "
            f"where projection_id = '{projection}' and period_start = {year}"
        )
    )


@pytest.mark.parametrize("year", [BASE, 2040])
def test_deaths_follow_a_shrunk_level_that_fades_and_add_up_to_the_states(warehouse, year):
    faded = {town: shrunk(town, level) ** 0.85 ** ((year + 0.5 - 2019) / 5) for town, level in LEVELS.items()}
    mean = sum(SHARES[town] * level for town, level in faded.items())
    for sex in tiny.SEXES:
        deaths = dict(
            warehouse.rows(
                "select area_code, deaths from fct_components "
                f"where projection_id = 'current' and period_start = {year} and sex = '{sex}'"
            )
        )
        assert sum(deaths[town] for town in SHARES) == pytest.approx(deaths["s"], rel=1e-12)
        # These two grow alike, and b is half of d.
        assert deaths["b"] / deaths["d"] == pytest.approx(faded["b"] / faded["d"] / 2, rel=0.005)
    assert vital(warehouse, "mortality_level", year)["a"] == pytest.approx(faded["a"] / mean, rel=0.005)


def test_a_life_expectancy_is_that_of_the_states_rates_at_the_towns_level(warehouse):
    def e0(level):
        ages = np.arange(0, 200, 0.05)
        rates = [planned_state.mx(0 if age < 1 else max(min(age, 90) // 5 * 5, 1)) for age in ages]
        return np.exp(-level * np.cumsum(rates) * 0.05).sum() * 0.05

    found, levels = vital(warehouse, "e0_female"), vital(warehouse, "mortality_level")
    for town in SHARES:
        assert found[town] - found["s"] == pytest.approx(e0(levels[town]) - e0(1), abs=0.15)
    assert found["a"] < found["s"] - 2 and vital(warehouse, "imr_male_per_1000")["a"] is None
    assert warehouse.value("select count(*) from fct_vital_rates where (e0_male is null) = (e0_reason is null)") == 0


def test_a_scenario_has_the_levels_of_its_base(warehouse):
    assert vital(warehouse, "mortality_level", projection="current_low_fertility")["a"] == pytest.approx(
        vital(warehouse, "mortality_level")["a"], rel=1e-4
    )


def test_without_a_register_towns_keep_the_states_rates(warehouse_of):
    warehouse = warehouse_of("current", **planned_state.files())
    assert vital(warehouse, "(mortality_level, e0_male, e0_reason)")["a"] == (
        pytest.approx(1),
        None,
        "no usable year in the register of deaths",
    )


@pytest.mark.parametrize(
    "others",
    [
        pytest.param(register({"a": 3, "b": 1, "d": 1}, (2020,)), id="covid"),
        pytest.param(register({"a": 3, "b": 1, "d": 1}, (2009,)), id="before the first census"),
        pytest.param(register({"a": 3}, source="another"), id="a source with fewer towns"),
    ],
)
def test_figures_that_say_nothing_of_the_level(warehouse, others):
    expected = {town: shrunk(town, level) for town, level in LEVELS.items()}
    assert by_town(warehouse, register() + others) == pytest.approx(expected, rel=1e-3)


def test_the_years_of_an_epidemic_are_data(warehouse):
    rows = register(years=(2018,)) + register({"a": 1, "b": 1, "d": 1}, (2019,))
    assert by_town(warehouse, rows, epidemic_first_year=2019)["a"] == pytest.approx(shrunk("a", 1.3, 1), rel=1e-3)


@pytest.mark.parametrize("level", [0, 2.6])
def test_a_disaster_or_a_failed_year_is_left_out(warehouse, level):
    rows = register(years=(2016, 2017, 2018)) + register(LEVELS | {"a": level}, (2019,))
    assert by_town(warehouse, rows)["a"] == pytest.approx(shrunk("a", 1.3), rel=1e-3)


def test_a_register_of_one_town_is_set_against_the_life_table(warehouse):
    found = by_town(warehouse, register({"b": 0.8}), "(mortality_level, e0_reason)")
    assert found["b"] == (pytest.approx(0.8, rel=0.05), "its register may be incomplete")
    assert found["a"] == (1, "no usable year in the register of deaths")


@pytest.mark.parametrize(
    ("rows", "town", "reason", "level"),
    [
        (register(scale=0.8), "d", "the register of its parent looks incomplete", 1.05),
        (register(scale=0.93), "b", "its register may be incomplete", 0.8),
        (register({"a": 0.3, "b": 1, "d": 1.1}), "a", "its register looks incomplete", 0.67),
        (register({"a": 2.5, "b": 0.9, "d": 0.8}), "a", "more deaths than its people can explain", 2),
        (register({"a": 0.3, "b": 1, "d": 1}, (2020,)), "a", "no usable year in the register of deaths", 1),
    ],
)
def test_a_doubtful_register_gives_no_life_expectancy(warehouse, rows, town, reason, level):
    assert by_town(warehouse, rows, "(e0_reason, mortality_level)")[town] == (reason, pytest.approx(level, abs=0.01))


def test_a_life_expectancy_needs_enough_deaths(warehouse):
    reasons = by_town(warehouse, register(), "e0_reason", e0_fewest_deaths=float(STATE_DEATHS) * 0.2 * WEIGHT)
    assert reasons == {"a": "too few registered deaths", "b": None, "d": None}


def test_one_years_dip_in_births_is_diluted_and_fades(warehouse):
    first, later = (1 - rates["b"] / rates["d"] for rates in (vital(warehouse, "tfr", year) for year in (BASE, 2035)))
    assert first == pytest.approx(0.05, abs=0.005) and later == pytest.approx(first * 0.75**3, abs=0.005)


def test_deaths_move_with_a_territory_or_are_left_out(warehouse_of):
    moves = [(2023, "b", "d", 30_000), (2019, "a", "d", 3000)]
    columns = ("year", "from_area_code", "to_area_code", "people")
    files = planned_state.files(
        symptomatic_indicators=register(), territory_transfers=[dict(zip(columns, row, strict=True)) for row in moves]
    )
    found = warehouse_of("current", **files).rows("select area_code, year, deaths from int_area_deaths")
    found = {(town, year): deaths for town, year, deaths in found}
    given = {(row["area_code"], row["year"]): row["value"] for row in register()}
    # The older move is 3% of a, and under 1% of d.
    assert given.keys() - found.keys() == {("a", 2017), ("a", 2018)}
    moved = given["b", 2018] * 30_000 / (SHARES["b"] * planned_state.revision()[BASE][0].sum())
    assert [found[town, 2018] - given[town, 2018] for town in "bd"] == pytest.approx([-moved, moved])
