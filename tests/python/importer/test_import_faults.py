"""Faults that people meet in real tables, each with the right value."""

from datetime import datetime

import pytest

HEADER = "Código do município;Ano;Sexo;Faixa etária;População\n"
TOTALS = "Município;Ano;População\n"


def town(code="1100015", men=(10, 30), women=(20, 40)):
    rows = [("Homens", *men), ("Mulheres", *women)]
    return "".join(f"{code};2010;{sex};0 a 4 anos;{a}\n{code};2010;{sex};5 anos ou mais;{b}\n" for sex, a, b in rows)


TOWN = {"1100015/male/0/4": 10, "1100015/male/5/": 30, "1100015/female/0/4": 20, "1100015/female/5/": 40}


@pytest.mark.parametrize(
    "code",
    ["1100015", "110001", "1100015.0", "1.100015E+06", "1.100.015", "110001 Alta Floresta", "Alta Floresta (1100015)"],
)
def test_spellings_of_a_code(desk, code):
    desk.load(HEADER + town(code))
    assert desk.census() == TOWN
    assert {row["reference_date"] for row in desk.rows("census")} == {"2010-08-01"}
    assert [area[1:] for area in desk.areas().values()] == [
        ("country", ""),
        ("region", "0"),
        ("state", "1"),
        ("municipality", "11"),
    ]


def test_code_split_over_two_columns(desk):
    desk.load("COD. UF;COD. MUNIC;Ano;População\n11;00015;2010;5\n11;23;2010;6\n")
    assert desk.totals() == {"1100015": 5, "1100023": 6}


def test_columns_for_larger_areas_do_not_name_the_row(desk):
    desk.load("Código;Município;UF;Região;País;2010\n1100015;Alta;RO;Norte;Brasil;5\n")
    desk.load("Região;UF;2010\nNorte;Acre;6\n")
    desk.load("Código do município;Bairro;2010\n1100015;Centro;5\n")
    assert desk.totals() == {"12": 6, "1100015": 5, "Centro": 5}
    assert (desk.areas()["1100015"][0], desk.areas()["Centro"]) == ("Alta", ("Centro", "district", "1100015"))


def test_names(desk):
    assert "lacks these names: 'Bom Jesus (PI)'" in desk.refuse(TOTALS + "Bom Jesus (PI);2010;5\n")
    codes = desk.file("Código;Nome;Ano;População\n2201903;Bom Jesus;2021;1\n4302303;Bom Jesus;2021;2\n", "codes.csv")
    desk.load(TOTALS + "BOM JESUS (PI);2010;5\n", codes)
    assert desk.totals() == {"2201903": 5}
    message = desk.refuse(TOTALS + "Bom Jesus;2000;4\n")
    assert "row 2: 'Bom Jesus' may be 2201903 in Piauí (22), 4302303 in Rio Grande do Sul (43)" in message
    desk.load(TOTALS + "Bom Jesus;2000;4\n", "--match", "Bom Jesus=4302303")
    assert desk.totals() == {"2201903": 5, "4302303": 4}


def test_former_names_and_spellings(desk):
    desk.load("Código;Nome;2021\n2401305;Campo Grande;1\n3165206;São Tomé das Letras;2\n")
    printed = desk.load(TOTALS + "Augusto Severo (RN);2010;5\nSão Thomé das Letras - MG;2010;6\n")
    assert desk.totals() == {"2401305": 5, "3165206": 6}
    assert "'Augusto Severo (RN)' was taken for Campo Grande (2401305)" in printed


def test_a_later_file_fills_in_names(desk):
    desk.load(HEADER + town())
    desk.load(TOTALS + "110001 Alta Floresta D'Oeste;2021;105\n")
    assert desk.areas()["1100015"][0] == "Alta Floresta D'Oeste"


def test_counts_and_signs(desk):
    cells = ["460.434(1)", "10.351", "10 351", "10351", "-", "..", "...", "X"]
    printed = desk.load(TOTALS + "".join(f"35000{i + 1};2010;{cell}\n" for i, cell in enumerate(cells)))
    assert list(desk.totals().values()) == [460434, 10351, 10351, 10351, 0]
    assert "no figure at all: '350006', '350007', '350008'" in printed


def test_decimal_mark_flag(desk):
    desk.load(TOTALS + "1100015;2010;10.351\n", "--decimal-mark", "point")
    assert desk.rows("census_totals")[0]["population"] == "10.3510"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (";10\n", ";X\n", "male has no figure for ages 0-4"),
        (";10\n", ";-10\n", "row 2: '-10' is negative"),
        (";10\n", ";dez\n", "row 2: 'dez' is not a number"),
        (";10\n", ";10;5\n", "row 2: has more values than the header"),
        (";Homens;0", ';"Homens;0', "row 2: a quote is left open"),
        ("Homens;0", "Homes;0", "row 2: 'Homes' is not a sex"),
        ("5 anos ou mais", "5 a 9 anos", "no figure for ages 10 and over"),
        ("5 anos ou mais", "4 anos ou mais", "overlap at age 4"),
        ("Mulheres", "Total", "has no female rows"),
        ("1100015", "A7", "add a parent column"),
        ("População", "Óbitos", "not the population"),
    ],
)
def test_bad_tables(desk, old, new, message):
    assert message in desk.refuse((HEADER + town()).replace(old, new))


def test_totals_single_ages_and_levels_are_not_counted_twice(desk):
    singles = "".join(f"1100015;2010;Homens;{age};2\n" for age in range(5))
    sums = "1100015;2010;Homens;Total;40\n1100015;2010;Total;Total;100\n1100015;2010;Homens;3 meses;1\n"
    printed = desk.load(HEADER + town() + singles + sums + town("11") + town("Total"))
    census = desk.census()
    assert sum(count for key, count in census.items() if key.startswith("1100015/")) == 100
    assert (census["1100015/male/3/3"], census["11/male/0/4"], len(census)) == (2, 10, 12)
    assert "2010-08-01: 100 (" in printed


@pytest.mark.parametrize(
    ("extra", "message"),
    [
        ("1100015;2010;Homens;Total;41\n", "is given as 41, but its ages sum to 40"),
        ("1100015;2010;Total;0 a 4 anos;31\n", "is given as 31, but its sexes sum to 30"),
        ("1100015;2010;Total;Total;99\n", "is given as 99, but its sexes and ages sum to 100"),
        ("Total;2010;Homens;0 a 4 anos;11\n", "is given as 11, but its areas sum to 10"),
    ],
)
def test_totals_are_a_check(desk, extra, message):
    assert message in desk.refuse(HEADER + town() + extra)
    assert message in desk.load(HEADER + town() + extra, "--ignore-totals")
    assert desk.census() == TOWN


def test_ages_that_a_spreadsheet_turned_into_dates(desk):
    ages = ["0-4", datetime(2024, 9, 5), datetime(2014, 10, 1), "15+"]
    rows = [["code", "year", "age", "Male", "Female"], *([1100015, 2022, age, i, 900] for i, age in enumerate(ages))]
    desk.load({"Sheet": rows})
    assert (desk.census()["1100015/male/5/9"], desk.census()["1100015/male/10/14"]) == (1, 2)


def test_unknown_age_is_kept_for_the_warehouse_to_spread(desk):
    assert "7 people of unknown age" in desk.load(HEADER + town() + "1100015;2010;Homens;Idade ignorada;7\n")
    assert desk.census() == TOWN | {"1100015/male//": 7}


def test_unknown_sex_is_spread(desk):
    assert "3 people of unknown sex" in desk.load(HEADER + town() + "1100015;2010;Ignorado;0 a 4 anos;3\n")
    assert desk.census() == TOWN | {"1100015/male/0/4": 11, "1100015/female/0/4": 22}


def test_unknown_municipality_is_spread_within_its_state(desk):
    table = HEADER + town() + town("110002", men=(30, 0)) + town("120001") + "110000;2010;Homens;0 a 4 anos;8\n"
    assert "8 people of unknown municipality in Rondônia" in desk.load(table, "--ignore-totals")
    census = desk.census()
    assert [census[f"{code}/male/0/4"] for code in ("1100015", "1100023", "1200013")] == [12, 36, 10]
    assert sum(census.values()) == 100 + 90 + 100 + 8


def test_new_extinct_and_lagoon(desk):
    printed = desk.load(
        "Código;2010;2022\n5101837;...;5000\n2399903;...;...\n4300001;-;-\n4300002;0;0\n1100015;1000;2000\n"
    )
    assert [code for code in desk.areas() if len(code) == 7 and code[:2] != "43"] == ["1100015", "5101837"]
    assert desk.totals() == {"1100015": 2000, "5101837": 5000}
    assert "lagoons" in printed


def test_an_area_listed_twice_or_under_two_parents(desk):
    message = desk.refuse(TOTALS + "1100015;2010;5\n110001;2010;5\n")
    assert "row 3: 1100015, 2010 is listed twice: 5 here and 5 in row 2" in message
    message = desk.refuse("code,parent,year,population\nA,N,2001,5\nA,S,2011,5\n")
    assert "row 3: A is under two parents: N and S" in message
