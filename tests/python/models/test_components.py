import numpy as np
import pytest
import tiny


def mx(age):
    return 0.015 if age == 0 else 0.0005 + 4e-5 * np.exp(0.095 * (age + 2.5))


def people(_, age):
    return 100_000 * np.exp(-((age / 65) ** 3))


def projection(name, **settings):
    return {"projection_id": name, "based_on": "five"} | settings


FIVE = {
    "projection_id": "five",
    "method": "cohort_component",
    "level": "state",
    "horizon_years": 30,
    "fertility": "newest_reference",
    "mortality": "newest_reference",
}
ANNUAL = "cohort_component_annual"
STATES = ("s", "z")


@pytest.fixture(scope="module")
def two_states(warehouse_of):
    def make(*projections, **files):
        usual = {
            "areas": [*tiny.areas(), {"area_code": "z", "name": "Z", "level": "state", "parent_code": "c"}],
            "census": [row for state in STATES for row in tiny.census(state, 2010, people)],
            "life_tables": [
                row
                for state in STATES
                for year, level in ((2000, 1.3), (2010, 1))
                for row in tiny.life_table(year, lambda age, k=level: k * mx(age), area=state, open_age=90)
            ],
            "fertility_rates": [row for state in STATES for row in tiny.fertility_rates(2010, 2, area=state)],
            "projections": [FIVE, *projections],
        }
        return warehouse_of(**usual | files)

    return make


@pytest.fixture(scope="module")
def warehouse(two_states):
    rates = [
        {"rates": "r", "area_code": state, "sex": sex, "age_from": 0, "rate_per_1000": rate}
        for state, rate in (("s", 50), ("z", -10))
        for sex in tiny.SEXES
    ]
    return two_states(
        projection("one", method=ANNUAL),
        projection("five_open", migration="rates"),
        projection("one_open", method=ANNUAL, migration="rates"),
        projection("internal", migration="internal"),
        projection("counted", method=ANNUAL, migration="counted"),
        projection("older", open_age=90),
        projection("alone", method=ANNUAL, horizon_years=10, country_horizon_year=2040),
        projection("own", method=ANNUAL, fertility="own", mortality="own"),
        projection("logistic", method=ANNUAL, fertility="logistic", mortality="converging"),
        projection("hyperbolic", method=ANNUAL, mortality="hyperbolic"),
        projection("deadlier"),
        projection("lost", fertility="misspelt"),
        migration_assumptions=[
            {"migration": "rates", "method": "rates", "rates": "r"},
            {"migration": "internal", "method": "rates", "rates": "r", "sums_to_zero": "yes"},
            {"migration": "counted", "method": "balances", "balances": "b"},
        ],
        migration_rates=rates,
        migration_balances=[
            {"balances": "b", "area_code": state, "year": 2010, "net_migrants_per_year": n}
            for state, n in (("s", 700), ("z", -700))
        ],
        fertility_assumptions=[
            {"fertility": "own", "method": "levels", "levels": "own"},
            {"fertility": "logistic", "method": "logistic", "levels": "curve", "first_year": 2010, "last_year": 2010},
        ],
        fertility_levels=[
            {"levels": levels, "area_code": state, "year": year, "tfr": tfr}
            for state in STATES
            for levels, points in {
                "own": [(2010, 2), (2030, 1)],
                "curve": [(t, 1.4 + 6.6 / (1 + np.exp(0.1 * (t - 1980)))) for t in (2000, 2010, 2030)],
            }.items()
            for year, tfr in points
        ],
        mortality_assumptions=[
            {"mortality": "own", "method": "levels", "levels": "own", "first_year": 2010},
            *(
                {"mortality": method, "method": method, "levels": "past", "first_year": 2000, "second_year": 2010}
                | {"limit_year": 2100, "limit_e0_female": 86, "limit_e0_male": 86}
                for method in ("converging", "hyperbolic")
            ),
        ],
        mortality_levels=[
            {"levels": levels, "area_code": state, "year": year, "sex": sex, "e0": e0}
            for state in STATES
            for sex in tiny.SEXES
            for levels, year, e0 in (("own", 2010, 70), ("own", 2030, 80), ("past", 2000, 70), ("past", 2010, 72))
        ],
        adjustments=[
            {"projection_id": "deadlier", "area_code": "c", "component": "mortality", "from_year": 2020, "factor": 2}
        ],
    )


def pyramid(warehouse, name, year=2040, area="s"):
    return np.array(
        warehouse.column(
            f"select sum(population) from fct_population where projection_id = '{name}' and year = {year} "
            f"and area_code = '{area}' group by sex, age_from // 5 order by sex, age_from // 5"
        )
    )


def vital_rate(warehouse, name, column, year):
    return warehouse.value(
        f"select {column} from fct_vital_rates where projection_id = '{name}' and area_code = 's' "
        f"and period_start = {year}"
    )


def test_every_projection_balances_and_adds_up(warehouse):
    assert warehouse.value("select count(distinct projection_id) from fct_components") == 12
    assert warehouse.failing_data_tests() == []


def test_the_balancing_test_catches_a_planted_fault(two_states):
    warehouse = two_states()
    assert warehouse.failing_data_tests() == []
    warehouse.connection.execute("update int_component_events set deaths = deaths + 1 where period_start = 2020")
    assert warehouse.failing_data_tests() == ["balancing_equation_holds"]


@pytest.mark.parametrize(("five", "one", "tolerance"), [("five", "one", 0.01), ("five_open", "one_open", 0.04)])
def test_the_one_year_and_five_year_engines_agree(warehouse, five, one, tolerance):
    """With migration they differ in the children whom migrants bear within a five-year step."""
    difference = abs(pyramid(warehouse, one) / pyramid(warehouse, five) - 1).reshape(2, -1)
    assert difference[:, :-1].max() < tolerance
    # Each engine takes its open group for stationary, and the five-year one starts that group's survival earlier.
    assert difference[:, -1].max() < 0.04
    assert pyramid(warehouse, one).sum() == pytest.approx(pyramid(warehouse, five).sum(), rel=tolerance / 5)


@pytest.mark.parametrize("method", ["cohort_component", ANNUAL])
def test_a_stationary_population_stays_so(two_states, warehouse, method):
    person_years = dict(
        warehouse.rows(
            "select (sex, least(age_from // 5 * 5, 80)), sum(person_years) from fct_life_tables "
            "where source = 'office2020' and area_code = 's' and year = 2010 group by all"
        )
    )
    births_per_girl = sum(
        row["asfr"] * person_years["female", row["age_from"]] / 100_000 for row in tiny.fertility_rates(2010, 1)
    )
    stationary = two_states(
        projection("stationary", method=method, female_share=0.5),
        census=[row for state in STATES for row in tiny.census(state, 2010, lambda *cell: person_years[cell])],
        fertility_rates=[
            row for state in STATES for row in tiny.fertility_rates(2010, 2 / births_per_girl, area=state)
        ],
    )
    # Single ages are graduated from the groups, which is close to the life table's but not exact.
    tolerance = 1e-9 if method == "cohort_component" else 5e-3
    assert pyramid(stationary, "stationary") == pytest.approx(pyramid(stationary, "stationary", 2010), rel=tolerance)


def test_internal_migration_can_sum_to_zero(warehouse):
    moved = "select sum(net_migrants) from fct_components where period_start = 2010 and projection_id = "
    assert warehouse.value(moved + "'five_open' and area_code = 'c'") > 10_000
    assert warehouse.value(moved + "'internal' and area_code = 'c'") == pytest.approx(0, abs=1e-6)
    assert warehouse.value(moved + "'internal' and area_code = 's'") > 10_000
    assert warehouse.value(moved + "'counted' and area_code = 's'") == pytest.approx(700)


def test_migration_of_some_of_brazils_states_is_not_made_to_cancel(two_states):
    acre = {"area_code": "12", "name": "Acre", "level": "region", "parent_code": None}
    warehouse = two_states(
        projection("internal", migration="last_intercensal"),
        areas=[*tiny.areas(), {"area_code": "z", "name": "Z", "level": "state", "parent_code": "c"}, acre],
    )
    assert not warehouse.value("select sums_to_zero from int_component_projections where projection_id = 'internal'")


def test_the_open_group_is_split_on_request(warehouse):
    women = pyramid(warehouse, "older", 2010)[:19]
    assert women[16:].sum() == pytest.approx(people("female", 80))
    assert women[16] > women[17] > women[18] > 0


def test_the_country_goes_on_alone_from_the_sum_of_its_states(warehouse):
    assert pyramid(warehouse, "alone", area="c") == pytest.approx(pyramid(warehouse, "one", area="c"), rel=1e-6)
    assert len(pyramid(warehouse, "alone", 2021)) == 0


def test_a_users_own_levels_are_followed(warehouse):
    assert vital_rate(warehouse, "own", "tfr", 2020) == pytest.approx(2 - 10.5 / 20)
    assert vital_rate(warehouse, "own", "e0_male", 2020) == pytest.approx(70 + 10.5 / 2)


def test_the_logistic_is_recovered_from_three_points(warehouse):
    assert vital_rate(warehouse, "logistic", "tfr", 2020) == pytest.approx(1.4 + 6.6 / (1 + np.exp(0.1 * 40.5)))


def test_life_expectancy_closes_the_same_share_of_its_gap_each_decade(warehouse):
    assert vital_rate(warehouse, "logistic", "e0_male", 2029) == pytest.approx(86 - 14 * (14 / 16) ** 1.95)
    infants = [vital_rate(warehouse, "logistic", "imr_male_per_1000", year) for year in (2010, 2020, 2030)]
    assert infants == sorted(infants, reverse=True)


def test_the_exponential_hyperbola_and_mens_hybrid_limit(warehouse):
    b = np.log(72 / 70) / (110**-2 - 100**-2)
    women = vital_rate(warehouse, "hyperbolic", "e0_female", 2029)
    assert women == pytest.approx(70 * np.exp(b * (129.5**-2 - 100**-2)))
    assert women < vital_rate(warehouse, "hyperbolic", "e0_male", 2029) < women + (86 - 72) * 19.5 / 90


def test_an_adjustment_reaches_the_areas_under_its_own_from_its_year(warehouse):
    assert vital_rate(warehouse, "deadlier", "e0_male", 2015) == vital_rate(warehouse, "five", "e0_male", 2015)
    usual, doubled = (vital_rate(warehouse, name, "imr_male_per_1000", 2020) / 1000 for name in ("five", "deadlier"))
    assert 1 - doubled == pytest.approx((1 - usual) ** 2)


def test_an_unknown_assumption_is_named(warehouse):
    reason = warehouse.value("select reason from dim_projection where projection_id = 'lost'")
    assert reason.startswith("fertility assumption misspelt is unknown")
