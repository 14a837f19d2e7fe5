"""What is imported is of a believable size, and within the data set's territory."""

import pytest

AREAS = """area_code,name,level,parent_code
selection,Part of Brazil: RO,selection,
11,Rondônia,state,selection
1100015,Alta Floresta,municipality,11
"""
CENSUS = "area_code,reference_date,sex,age_from,age_to,population\n" + "".join(
    f"1100015,2010-08-01,{sex},0,,12000\n" for sex in ("female", "male")
)
OWN = {"selection", "11", "1100015"}


@pytest.fixture
def state(desk):
    desk.data.mkdir()
    (desk.data / "areas.csv").write_text(AREAS, encoding="utf-8")
    (desk.data / "census.csv").write_text(CENSUS)
    return desk


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("Código;2018;2019\n1100023;21;30\n", "no municipality of Brazil is that small"),
        ("UF;Ano;População\nRO;2021;1815,3\n", "no state of Brazil is that small"),
        ("Código;Ano;População\n1100015;2019;150\n", "150 people in 2019, but 24,000 in census.csv for 2010"),
        ("Código;Ano;Óbitos\n1100015;2011;6\n", "6 deaths in 2011, but 24,000 people"),
        ("Código;Ano;Causa;Óbitos\n1100015;2011;Dengue;140\n", "may not be all deaths"),
        ("CODMUNOCOR;Ano;Óbitos\n1100015;2011;140\n", "'CODMUNOCOR'"),
        (
            "Código;Ano;Idade;Homens;Mulheres\n120001;2010;0-4;900;900\n120001;2010;5+;900;900\n",
            "no figure for the data",
        ),
    ],
    ids=range(7),
)
def test_refused(state, table, message):
    assert message in state.refuse(table)


def test_a_national_table_gives_a_state_its_own_areas_and_its_new_towns(state):
    rows = ("0;Brasil;210000000", "11;Rondônia;1800000", "1100015;Alta Floresta;23000", "1100023;Ariquemes;99000")
    printed = state.load("\n".join(["Código;Nome;População 2021", *rows, "12;Acre;900000", "1200013;Acrelândia;15000"]))
    assert "left out 3 of 6 areas" in printed and "were added: Ariquemes (1100023)" in printed
    assert set(state.areas()) == OWN | {"1100023"}
    assert state.people("reference_estimates") == {"11/2021": 1_800_000, "1100015/2021": 23_000, "1100023/2021": 99_000}


@pytest.mark.parametrize(
    ("table", "name"),
    [
        ("Município;População 2021\nAlta Floresta (RO);23000\nAcrelândia (AC);15000\n", "reference_estimates"),
        (
            "Código;População 2021\n" + "".join(f"11000{n};23000\n" for n in (1, 2, 3, 4, 5, 6, 7)),
            "reference_estimates",
        ),
        (
            "UF;Ano;Sexo;Idade;qx\n" + "".join(f"{uf};2020;F;0;0.01\n{uf};2020;F;1+;1\n" for uf in ("RO", "AC")),
            "life_tables",
        ),
    ],
    ids=["names only", "the rest of the state", "rates"],
)
def test_other_areas_are_left_out(state, table, name):
    assert "outside the data set" in state.load(table)
    assert set(state.areas()) == OWN and {row["area_code"] for row in state.rows(name)} < OWN


def test_a_citys_data_set_takes_the_citys_row(desk):
    desk.data.mkdir()
    (desk.data / "areas.csv").write_text("area_code,name,level,parent_code\n1100023,Ariquemes,municipality,\n")
    desk.load("UF;Código;População 2021\nRO;1100015;23000\nRO;1100023;99000\n")
    assert (desk.people("reference_estimates"), list(desk.areas())) == ({"1100023/2021": 99_000}, ["1100023"])
