import planned_state
import pytest

from coorte.errors import DatasetError

CHANGES = {
    "estate": [{"people": 5000, "sex": "female", "age_from": 20, "age_to": 24}],
    "camp": [{"people": 2000, "sex": "male", "age_from": 20, "age_to": 24}],
    "prison": [{"people": 2000, "sex": "male", "age_from": 20, "age_to": 24, "institution": "yes"}],
    "dam": [{"people": -100_000}],
    "move": [{"people": -1000}, {"people": 1000, "area_code": "b"}],
    "five_yearly": [{"people": 5000, "year": 2027}],
}


def with_changes(warehouse_of, changes, only="plan", **settings):
    own = {"based_on": "current", "method": "scenario"}
    projections = [{"projection_id": name} | settings.get(name, own) for name in changes if name != "current"]
    rows = [
        {"projection_id": name, "area_code": "a", "year": 2025} | row for name, rows in changes.items() for row in rows
    ]
    return warehouse_of(only, **planned_state.files(projections=projections, planned_changes=rows))


@pytest.fixture(scope="module")
def warehouse(warehouse_of):
    return with_changes(
        warehouse_of,
        CHANGES | {"whole": CHANGES["estate"], "inherits": []},
        only=None,
        whole={"based_on": "current"},
        inherits={"based_on": "estate"},
        five_yearly={"based_on": "duchesne_eb"},
    )


def gain(warehouse, name, where, area="a", against="current"):
    return warehouse.value(f"""
        select sum(if(projection_id = '{name}', population, -population)) from fct_population
        where projection_id in ('{name}', '{against}') and area_code = '{area}' and {where}
    """)


@pytest.mark.parametrize("name", ["estate", "whole", "inherits"])
def test_newcomers_arrive_in_their_year_age_and_have_children(warehouse, name):
    assert gain(warehouse, name, "year < 2025") == pytest.approx(0, abs=1e-4)
    assert gain(warehouse, name, "year = 2025") == pytest.approx(5000)
    assert gain(warehouse, name, "year = 2025 and sex = 'female' and age_from = 20") == pytest.approx(5000)
    assert gain(warehouse, name, "year = 2035 and age_from = 30") == pytest.approx(5000, rel=0.05)
    # From 20-24 to 30-34 a woman has half the births of the first and last group, and all those of the one between.
    births = 5000 * planned_state.TFR * (0.26 / 2 + 0.25 + 0.19 / 2)
    assert gain(warehouse, name, "year = 2035 and age_from < 10") == pytest.approx(births, rel=0.05)


def test_men_alone_have_no_children_and_inmates_do_not_age(warehouse):
    assert gain(warehouse, "camp", "year = 2035 and age_from = 30") == pytest.approx(2000, rel=0.05)
    assert gain(warehouse, "prison", "year = 2035 and age_from = 20") == pytest.approx(2000)
    for name, age in (("camp", 30), ("prison", 20)):
        assert gain(warehouse, name, f"year = 2035 and age_from != {age}") == pytest.approx(0, abs=1e-4)


def test_the_rest_of_the_state_makes_room_and_nobody_is_negative(warehouse):
    assert gain(warehouse, "estate", "true", "s") == pytest.approx(0, abs=1e-3)
    lost = [gain(warehouse, "estate", "year = 2025", town) for town in "bd"]
    assert lost == pytest.approx([-5000 / 3, -10_000 / 3], abs=1)
    assert gain(warehouse, "dam", "year = 2025") == pytest.approx(-100_000)
    assert gain(warehouse, "move", "year = 2025", "b") > 1000
    assert warehouse.value("select min(population) from fct_population") > 0
    assert warehouse.failing_data_tests() == []


def test_a_change_between_two_years_of_results_shows_in_the_next(warehouse):
    gains = [gain(warehouse, "five_yearly", f"year = {year}", against="duchesne_eb") for year in (2025, 2030)]
    assert gains == pytest.approx([0, 5000], rel=0.05, abs=1e-4)


def test_a_change_shows_as_migrants_and_as_a_reason_for_growth(warehouse):
    migrants = dict(
        warehouse.rows(
            "select projection_id, sum(net_migrants) from fct_components "
            "where area_code = 'a' and period_end = 2025 group by all"
        )
    )
    assert migrants["camp"] - migrants["current"] == pytest.approx(2000, abs=5)
    drivers = "select driver, growth_per_year_pct from fct_growth_drivers where area_code = 'a' and projection_id ="
    planned, plain = (dict(warehouse.rows(f"{drivers} '{name}'")) for name in ("whole", "current"))
    assert planned.pop("planned") > 0.2 and planned == pytest.approx(plain)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (
            {"people": -20_000, "age_from": 0, "age_to": 4},
            r"area a cannot lose 20,000 people in 2025: plan gives it \d",
        ),
        ({"people": 2e6}, "the rest of area s has too few people"),
        ({"people": 10, "year": 2020}, "year 2020 is outside 2021-2045"),
        ({"people": 10, "area_code": "s"}, "plan projects level municipality, not state"),
        ({"people": 10, "area_code": "x"}, "unknown area"),
        ({"people": 10, "projection_id": "plann"}, r"'plann' names no projection \(did you mean plan"),
        ({"people": 10, "projection_id": "aibi"}, "aibi has the method aibi"),
        ({"people": 10, "age_from": 30, "age_to": 20}, "age_to 20 is below age_from 30"),
    ],
)
def test_what_cannot_be_is_refused_with_its_row(warehouse_of, row, cause):
    with pytest.raises(DatasetError, match=rf"^planned_changes\.csv, row 3: {cause}"):
        warehouse = with_changes(warehouse_of, {"plan": [{"people": 5, "year": 2040, "age_to": 9}, row]})
        warehouse.ref("int_changes_applied")
