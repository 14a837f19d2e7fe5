"""Households, their heads and urban people go to their own files, and nothing else does."""

import json
import unicodedata

import pandas as pd
import pytest

OCCUPIED = "Domicílios particulares permanentes ocupados"
PEOPLE = "População residente (Pessoas)"
CONDITION = "Condição no domicílio e o compartilhamento da responsabilidade pelo domicílio"
OF_HEAD = " da pessoa responsável pelo domicílio"
TITLES = {
    185: "Domicílios particulares permanentes por situação e número de moradores",
    202: "População residente, por sexo e situação do domicílio",
    1378: "População residente, por situação do domicílio, sexo e idade, segundo a condição no domicílio e "
    "compartilhamento da responsabilidade pelo domicílio",
    4712: f"{OCCUPIED}, Moradores em {OCCUPIED.lower()} e Média de moradores em {OCCUPIED.lower()}",
    9879: "Domicílios particulares, por espécie de unidade doméstica, número de moradores, segundo sexo, cor ou raça "
    f"e grupos de idade{OF_HEAD}",
}


def sidra(table, variable, *lines):
    return "\n".join([f'"Tabela {table} - {TITLES[table]}"', f"Variável - {variable}", *lines, "Fonte: IBGE"])


def one_figure(table, variable, *selections):
    return sidra(table, variable, *selections, "Cód.;Ano", "Cód.;2022", "1100015;7000")


def reply(*variables):
    place = {"id": "1100015", "nivel": {"nome": "Município"}, "nome": "Alta Floresta D'Oeste - RO"}
    return json.dumps(
        [
            {
                "variavel": name,
                "unidade": unit,
                "resultados": [{"classificacoes": [], "series": [{"localidade": place, "serie": {"2022": value}}]}],
            }
            for name, unit, value in variables
        ]
    )


def written(desk):
    """Every file but the areas, as its rows' values."""
    names = [path.stem for path in desk.data.iterdir() if path.stem != "areas"]
    return {name: [" ".join(filter(None, row.values())) for row in desk.rows(name)] for name in names}


HOUSEHOLDS, URBAN = {"households": ["1100015 2022 7000"]}, {"urban_population": ["1100015 2022 7000"]}
EVERYBODY = {"census_totals": ["1100015 2022-08-01 21000"]}
HEADS_2010 = ["10 a 14 anos;1;1", "15 a 17 anos;2;1", "18 ou 19 anos;3;1", "20 anos ou mais;40;30"]
HEADS_2022 = ["Total;110", "Até 17 anos;1", "18 a 24 anos;9", "25 a 59 anos;70", "60 anos ou mais;30"]
READ = {
    "4712": (one_figure(4712, f"{OCCUPIED} (Domicílios)"), HOUSEHOLDS),
    "4712 as JSON": (
        reply((OCCUPIED, "Domicílios", "7000"), (f"Moradores em {OCCUPIED.lower()}", "Pessoas", "21000")),
        HOUSEHOLDS,
    ),
    "185": (
        sidra(
            185,
            "Domicílios particulares permanentes (Unidades)",
            "Cód.;Número de moradores;Ano x Situação do domicílio;;",
            "Cód.;Número de moradores;2022;;",
            "Cód.;Número de moradores;Total;Urbana;Rural",
            "1100015;Total;7000;4000;3000",
            "1100015;1 morador;700;400;300",
        ),
        HOUSEHOLDS,
    ),
    "202, selected": (one_figure(202, PEOPLE, "Situação do domicílio - Urbana"), URBAN),
    "202, in rows": (
        sidra(
            202,
            PEOPLE,
            *(f"Cód.;Situação do domicílio;{cells}" for cells in ("Ano x Sexo;", "2022;", "Homens;Mulheres")),
            "1100015;Total;11000;10000",
            "1100015;Urbana;3000;4000",
        ),
        EVERYBODY | URBAN,
    ),
    "1378": (
        sidra(
            1378,
            PEOPLE,
            f"{CONDITION} - Pessoa responsável",
            *(f"Cód.;Idade;{cells}" for cells in ("Ano x Sexo;", "2010;", "Homens;Mulheres")),
            *(f"11;{row}" for row in ("Total;46;33", "0 a 4 anos;-;-", "5 a 9 anos;-;-", *HEADS_2010)),
        ),
        {
            "household_heads": [
                *(f"11 2010 female {row}" for row in ("10 14 1", "15 19 2", "20 30")),
                *(f"11 2010 male {row}" for row in ("10 14 1", "15 19 5", "20 40")),
            ]
        },
    ),
    "9879": (
        sidra(
            9879,
            "Domicílios (Unidades)",
            unicodedata.normalize("NFD", f"Sexo{OF_HEAD} - Total"),
            *(f"Cód.;Grupos de idade{OF_HEAD};{cell}" for cell in (f"Ano x Cor ou raça{OF_HEAD}", "2022", "Total")),
            *(f"11;{row}" for row in HEADS_2022),
        ),
        {"household_heads": [f"11 2022 both {row}" for row in ("10 24 10", "25 59 70", "60 30")]},
    ),
    "tidy heads": (
        "area_code,year,sex,age_from,age_to,heads\n11,2022,both,15,39,30\n11,2022,both,40,,60\n11,2022,both,,,9\n",
        {"household_heads": ["11 2022 both 15 39 33", "11 2022 both 40 66"]},
    ),
    "tidy urban": (
        "area_code,year,urban,definition\n1100015,2010,6000,legal\n1100015,2022,7000,\n",
        {"urban_population": ["1100015 2010 6000 legal", "1100015 2022 7000"]},
    ),
    "all in one": (
        "Código;Ano;População;População urbana;Domicílios ocupados\n1100015;2022;21.000;7.000;7.000\n",
        EVERYBODY | URBAN | HOUSEHOLDS,
    ),
    "aggregates": ("CD_MUN;v0001;v0002;v0007\n1100015;21000;9000;7000\n", EVERYBODY | HOUSEHOLDS),
    "dwellings beside people": ("Código;Ano;População;Domicílios\n1100015;2022;21000;9000\n", EVERYBODY),
}


@pytest.mark.parametrize(("table", "files"), READ.values(), ids=READ)
def test_each_table_goes_to_its_own_file(desk, table, files):
    desk.load(table)
    assert written(desk) == files


REFUSED = {
    "residents": (one_figure(4712, f"Moradores em {OCCUPIED.lower()} (Pessoas)"), "not the count of all households"),
    "shares": (one_figure(202, "População residente - percentual do total geral", "Situação - Urbana"), "shares"),
    "urban households": (one_figure(185, OCCUPIED, "Situação do domicílio - Urbana"), "covers only 'Urbana'"),
    "with the vacant": ("Código;Ano;Domicílios recenseados\n1100015;2022;9000\n", "not the population"),
    "perhaps so": ("Código;Ano;Domicílios\n1100015;2022;9000\n", "give --as households"),
    "schools": ("Código;Ano;Escolas;Urbana;Rural\n1100015;2022;9;5;4\n", "give --as urban"),
    "percentages": ("Código;Ano;População urbana\n1100015;2022;46,5\n", "look like percentages"),
    "whose ages": ("UF;Ano;Idade;households\nRO;2022;0-39;4\nRO;2022;40+;6\n", "give --as heads"),
    "older heads": ("UF;Ano;Idade;heads\nRO;2022;60-69;4\nRO;2022;70+;6\n", "no figure for ages 0-59"),
    "ageless heads": (one_figure(1378, PEOPLE, f"{CONDITION} - Pessoa responsável"), "but not by age"),
    "spouses": (one_figure(1378, PEOPLE, f"{CONDITION} - Cônjuge ou companheiro(a)"), "not understood"),
}


@pytest.mark.parametrize(("table", "message"), REFUSED.values(), ids=REFUSED)
def test_what_only_looks_like_them_is_refused(desk, table, message):
    assert message in desk.refuse(table)


def test_a_flag_names_the_subject_but_does_not_make_everybody_urban(desk):
    assert "seem to be everybody" in desk.refuse(one_figure(202, PEOPLE), "--as", "urban")
    desk.load("População urbana, por município\nCódigo;2022\n1100015;7000\n", "--as", "urban")
    desk.load("Código;Ano;População;Domicílios\n1100015;2022;21000;7000\n", "--as", "households")
    assert written(desk) == URBAN | HOUSEHOLDS
    assert "7,000 is more than the 6,000 people" in desk.refuse("Código;Ano;População\n1100015;2022;6000\n")


def test_what_is_left_out_of_a_table_of_several_subjects_is_reported(desk):
    header = "Código;Ano;População;Domicílios ocupados\n"
    assert "the population was not imported" in desk.load(header + "1100015;2022;;7000\n")
    assert "--as households reads them" in desk.load(header + "1100015;2019;21000;7000\n")
    assert "no households were imported: table.csv, row 2" in desk.load(header + "1100015;2010;21000;-7\n")


@pytest.mark.parametrize(
    ("file", "name"),
    [
        ("Agregados_por_municipios_caracteristicas_domicilio1_BR.csv", "households"),
        ("Populacao_residente_por_situacao_do_domicilio_municipios.xlsx", "urban_population"),
    ],
)
def test_ibges_files_match_the_reference_data_set(desk, shared, file, name):
    desk.load(shared / "data" / "raw" / "aggregates_2022" / file, "--year", 2022)
    ours, theirs = (pd.read_csv(folder / f"{name}.csv") for folder in (desk.data, shared / "data" / "brazil"))
    assert ours[list(theirs)].equals(theirs[theirs.year == 2022].reset_index(drop=True))
