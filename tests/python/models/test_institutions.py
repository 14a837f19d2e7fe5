import pytest
import tiny

from coorte.errors import DatasetError

# Men in prison, by age group, beside 1,000 residents in every cell.
INMATES = {20: 900, 25: 1200, 30: 600}


def listing(year, people=INMATES, sex="male"):
    return [
        {"area_code": "jail", "year": year, "sex": sex, "age_from": age, "age_to": age + 4, "population": count}
        for age, count in people.items()
    ]


@pytest.fixture(scope="module")
def prison(warehouse_of):
    """Three towns that never change, but for one's prison in the censuses `open_in`."""

    def make(open_in=(2010,), sex="male", years=(2000, 2010), **files):
        def town(is_open):
            return lambda cell_sex, age: 1000 + (is_open and cell_sex == sex) * INMATES.get(age, 0)

        census = [
            row
            for year in years
            for code in ("jail", "b", "c2")
            for row in tiny.census(code, year, town(code == "jail" and year in open_in))
        ]
        state = [
            row
            for year in (2010, 2040)
            for row in tiny.cells(lambda *cell: 2000 + town(True)(*cell), source="r2005", area_code="s", year=year)
        ]
        areas = tiny.areas("jail", "b", "c2")
        return warehouse_of(only="current", areas=areas, census=census, reference_projections=state, **files)

    return make


def held(warehouse, year=2010):
    return dict(
        warehouse.rows(
            "select age_from, population from fct_institutional_population "
            f"where projection_id = 'current' and year = {year}"
        )
    )


def in_2035(warehouse, sex="male"):
    return dict(
        warehouse.rows(
            "select age_from, population from fct_population "
            f"where projection_id = 'current' and area_code = 'jail' and year = 2035 and sex = '{sex}'"
        )
    )


UNCHANGED = {age: 1000 + INMATES.get(age, 0) for age in range(0, 85, 5)}


@pytest.mark.parametrize("open_in", [(2010,), (2000, 2010)])
@pytest.mark.parametrize("is_listed", [False, True])
def test_a_prison_neither_ages_nor_sets_a_trend(prison, open_in, is_listed):
    warehouse = prison(open_in, **({"institutional_population": listing(2011)} if is_listed else {}))
    assert held(warehouse) == pytest.approx(INMATES)
    assert held(warehouse, 2000) == pytest.approx(INMATES if 2000 in open_in else {})
    assert warehouse.column("select distinct is_inferred from fct_institutional_population") == [not is_listed]
    assert in_2035(warehouse) == pytest.approx(UNCHANGED, rel=0.02)
    assert warehouse.failing_data_tests() == []


def test_a_womens_prison_is_held_if_it_is_listed(prison):
    assert held(prison((2000, 2010), "female")) == {}
    warehouse = prison((2000, 2010), "female", institutional_population=listing(2010, sex="female"))
    assert in_2035(warehouse, "female") == pytest.approx(UNCHANGED, rel=0.02)


def test_a_row_of_nobody_turns_the_inference_off(prison):
    warehouse = prison(institutional_population=listing(2010, {20: 0}))
    assert held(warehouse) == {}
    assert in_2035(warehouse)[50] > 1500


def test_any_age_group_is_spread_as_the_census_has_it_and_never_exceeds_it(prison):
    row = {"area_code": "jail", "year": 2010, "sex": "male"}
    rows = [row | {"age_from": 18, "age_to": 24, "population": 230}, row | {"age_from": 75, "population": 9000}]
    assert held(prison(institutional_population=rows)) == pytest.approx({15: 40, 20: 190, 75: 1000, 80: 1000})


def test_a_backtest_sees_no_list_and_no_estimate_from_after_its_base(prison):
    forecast = "select forecast from int_backtest_totals where method = 'current' order by area_code"
    plain = prison((2010, 2020), years=(2000, 2010, 2020))
    later = prison(
        (2010, 2020),
        years=(2000, 2010, 2020),
        institutional_population=listing(2011, {20: 5}),
        reference_estimates=[
            {"source": "o", "area_code": town, "year": 2011, "population": people}
            for town, people in {"jail": 90_000, "b": 30_000, "c2": 30_000}.items()
        ],
    )
    assert later.column(forecast) == pytest.approx(plain.column(forecast), rel=1e-12)


def test_overlapping_ages_are_refused_with_their_rows(prison):
    rows = [*listing(2010), listing(2010)[0] | {"age_from": 18, "age_to": 21}]
    with pytest.raises(DatasetError, match=r"institutional_population.csv, row 5: overlap in ages .* in row 2"):
        prison(institutional_population=rows)


def test_rows_that_cannot_be_used_are_reported(prison):
    rows = [*listing(2010, {20: 50_000}), listing(2010)[0] | {"area_code": "s"}]
    too_many, unused = prison(institutional_population=rows).warnings
    assert "row 2: area 'jail' has 50,000 male people" in too_many and "19,700" in too_many
    assert "row 3: area 's' is no smallest area" in unused
