"""IBGE's aggregates of 2022, and the districts, bairros and tracts that they bring."""

import pytest
from lazy_warehouse import LazyWarehouse

VARIABLES = ";".join(f"V0{number}" for number in range(1006, 1042))
DISTRICTS = {"292740805": (100, 130), "292740810": (100, 90)}


def aggregates(column, rows):
    """Rows of a code, the two sexes' totals and their eleven ages each."""
    lines = [
        ";".join(map(str, [code, total, *sexes, *men, *women, *["X"] * 11])) for code, total, sexes, men, women in rows
    ]
    return "\n".join([f"{column};{VARIABLES}", *lines])


def test_suppressed_cells_share_what_the_total_leaves_and_are_reported(desk):
    rows = [
        ("292740805060001", 214, (103, 111), ["X", "X", *[10] * 8, 20], [10] * 11),
        ("292740805060002", 3, "XX", "X" * 11, "X" * 11),
        ("292740805060003", "X", "XX", "X" * 11, "X" * 11),
    ]
    printed = desk.load(aggregates("CD_setor", rows))
    census = {key.partition("/")[2]: count for key, count in desk.census().items()}
    assert (census["male/0/4"], census["male/70/"], census["female//"], sum(census.values())) == (1.5, 20, 1, 214)
    assert {row["basis"] for row in desk.rows("census")} == {"fitted"}
    assert desk.totals() == {"292740805060002": 3}
    assert "cells are suppressed ('X'), in 3 areas" in printed and "no figure at all: '292740805060003'" in printed
    assert desk.areas()["292740805060001"][1:] == ("tract", "2927408")


def test_tracts_nest_in_districts_and_bairros_cannot_stand_beside_them(desk):
    desk.load("CD_DIST;NM_DIST;CD_MUN;NM_MUN;CD_NU;v0001;v0002\n292740805;Sé;2927408;Salvador;2927408001;30;9\n")
    printed = desk.load("CD_SETOR;SITUACAO;CD_MUN;NM_MUN;v0001\n292740805060001;Urbana;2927408;Salvador;30\n")
    assert "gains the level tract" in printed
    assert (desk.areas()["292740805"], desk.areas()["292740805060001"][2]) == (
        ("Sé", "district", "2927408"),
        "292740805",
    )
    assert "would count twice" in desk.refuse("CD_BAIRRO;v0001\n2927408001;30\n")
    desk.load("CD_BAIRRO;NM_BAIRRO;v0001\n3304557001;Saúde;30\n")
    assert desk.areas()["3304557001"] == ("Saúde", "neighbourhood", "3304557")


def test_a_citys_districts_are_projected_from_two_censuses(desk, tmp_path):
    ages = [(age, f"{age} a {age + 4} anos" if age < 80 else "80 anos ou mais") for age in range(0, 85, 5)]
    sexes = ("Homens", "Mulheres")
    rows = [f"{code};2010;{sex};{age};{n}\n" for code, (n, _) in DISTRICTS.items() for sex in sexes for _, age in ages]
    desk.load("Distrito (Código);Ano;Sexo;Idade;População\n" + "".join(rows))
    widths = [1] * 6 + [2] * 4 + [3]
    rows = [(code, 34 * n, (17 * n,) * 2, *[[n * w for w in widths]] * 2) for code, (_, n) in DISTRICTS.items()]
    desk.load(aggregates("CD_DIST", rows))
    rows = [
        f"2927408;{y};{sex};{age};{220 + y - 2022}\n" for y in range(2022, 2033) for sex in sexes for _, age in ages
    ]
    desk.load("Código;Ano;Sexo;Idade;População\n" + "".join(rows), "--as", "projection", "--source", "city2024")
    (tmp_path / "seeds").mkdir()
    warehouse = LazyWarehouse(desk.data, tmp_path / "seeds", "current")
    query = "select area_code, sum(population) from fct_population where projection_id = 'current' and year = 2032"
    people = dict(warehouse.rows(f"{query} group by all"))
    growing, shrinking = (people[code] for code in DISTRICTS)
    assert growing + shrinking == pytest.approx(34 * 230)
    assert growing / shrinking > 130 / 90


def test_the_real_aggregates_against_the_census(desk, shared):
    folder = shared / "data" / "raw" / "aggregates_2022"
    printed = desk.load(folder / "Agregados_por_municipios_demografia_BR.csv")
    assert "2022-08-01: 202,561,627 (municipality: 5,570)" in printed and "the census counted 203,080,756" in printed
    assert (desk.census()["1100015/male/0/4"], desk.census()["1100015/female/70/"]) == (775, 596)


def test_the_real_districts_add_up_to_the_census(desk, shared):
    printed = desk.load(shared / "data" / "raw" / "aggregates_2022" / "Agregados_por_distritos_basico_BR.csv")
    assert "203,080,756 (district: 10,696)" in printed
    assert "2022: 72,522,372 (district: 10,696)" in printed  # 0.09% above the permanent households
    assert desk.areas()["110001515"] == ("Filadélfia d'Oeste", "district", "1100015")
