"""Titles and columns are understood, harmless, or stop the import with the flag that settles them."""

import ast
from pathlib import Path

import pytest

import coorte

TOTALS = "Código;Ano;População\n1100015;2010;10\n"
UNNAMED = "Código;2010\n1100015;10\n"
BY_AGE = "Idade;Homens;Mulheres\n0-4;1;2\n5+;3;4\n"
TABNET = " População Residente - Brasil\nPopulação residente por Município\n{}\n{}\n"


def sidra(*rows, title="População residente", variable="População residente (Pessoas)"):
    lines = [f"Tabela 9 - {title}", f"Variável - {variable}", *rows, "Fonte: IBGE"]
    return "".join(";".join(f'"{cell}"' for cell in line.split(";")) + "\n" for line in lines)


@pytest.mark.parametrize(
    "table",
    [
        "Prefeitura de Alta Floresta\nPlano Diretor\nGerado em 12/03/2024\nCenso 2010\nCódigo;População\n1100015;10\n",
        "População total e urbana - 2010\nCódigo;Total;Urbana\n1100015;10;4\n",
        "Código;Ano;Urbana;Rural\n1100015;2010;6;4\n",
        "uf;cod_rgi;cod_mun;ano;pop_mun;pop_uf;area_km2\nRO;110005;1100015;2010;10;999;7,5\n",
        "SIGLA;COD.;COD.;POPULAÇÃO\nDA U.F.;U.F.;MUNIC;EM 2010\nRO;11;0001;(*) 10\n",
        '"cod"\t"ano"\t"sexo"\t"pop"\n"1"\t1100015\t2010\t"M"\t6\n"2"\t1100015\t2010\t"F"\t4\n',
        "NC,NN,MN,V,D1C,D2C,D2N,D3N\n6,Município,Pessoas,10,1100015,2010,2010,População residente\n",
        "cod;ano;indicador;unidade;valor\n1100015;2010;População residente;Pessoas;10\n1100015;2010;Variação;%;-0,5\n",
        "Ano;110001 Alta Floresta;Total\n2010;10;10\n",
        TABNET.format("Região de Saúde (CIR): 11005 Zona da Mata\nPeríodo:2010", "Município;População\n110001 Alta;10"),
        sidra(
            "Cód.;Ano", "Cód.;2010;", "1100015;10;Pessoas", title="População residente, Variação e Taxa de crescimento"
        ),
        sidra("Cód.;Ano;Religião", "Cód.;Ano;Total;Espírita", "1100015;2010;10;3"),
        sidra(
            *(f"Cód.;Microrregião Geográfica e Município;{cell}" for cell in ("Ano", "2010")),
            *("11006;Cacoal (RO);99", "1100015;Alta (RO);10"),
        ),
        sidra(
            *(f"Nível;Cód.;Concentração Urbana e Município;{cell}" for cell in ("Ano", "2010")),
            *("CU;1100015;Alta/RO;99", "MU;1100015;Alta (RO);10"),
        ),
        sidra("Ano;Região Geográfica Imediata e Município", "Ano;Cacoal;1100015 Alta (RO)", "2010;99;10"),
        sidra(
            *(f"Cód.;Região Geográfica Imediata e Município;{cell}" for cell in ("Ano", "2010")),
            *(";São Paulo;99", "1100015;Alta (RO);10"),
        ),
        "População das capitais\n" + TOTALS,
        "População do Vale do Guaporé - somente municípios com menos de 50 mil habitantes\n" + TOTALS,
        TOTALS + "Nota: Exclusive as pessoas de idade ignorada.\n",
    ],
    ids=range(19),
)
def test_what_is_harmless_does_not_stop_it(desk, table):
    desk.load(table)
    assert desk.people("census_totals") == {"1100015/2010": 10}


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("Abate de suínos\n" + UNNAMED, "'Abate de suínos' is not understood"),
        ("População - 0 a 4 anos\n" + UNNAMED, "covers only some ages"),
        ("População residente - homens\n" + UNNAMED, "only this sex"),
        (TOTALS + "Nota: apenas a zona urbana\n", "not a count of everybody"),
        ("Código;Ano;Grupo;População\n1100015;2010;Ciganos;10\n", "--column 'Grupo=ignore'"),
        ("Código;Ano;Unidade;População\n1100015;2010;Mil pessoas;10\n", "'Mil pessoas'"),
        ("Código;Ano;População rural\n1100015;2010;10\n", "covers only 'População rural'"),
        ("Código;Ano;Motos;Total\n1100015;2010;4;10\n", "--column 'Total=population'"),
        ("UF;Ano;Homens;Mulheres\nAcre;2010;50,2;49,8\n", "they have decimals"),
        ("Código;Ano;15-29;30-49;Total\n1100015;2010;4;6;10\n", "covers only some ages"),
        ("Código;Ano;Mulheres;Total\n1100015;2010;10;10\n", "covers only one sex"),
        ("Código;Ano;População;Habitantes\n1100015;2010;10;11\n", "--column '4=ignore'"),
        ("Município;Ano;População\n110001 Alta e 110002 Ariquemes;2010;10\n", "adds several areas"),
        ("Código;2010\n" + "".join(f"35000{n};10\n" for n in range(1, 10)), "codes of immediate regions"),
        ("População de Maringá - Paraná - 2010\n" + BY_AGE, "may name the table's area"),
        ("População - Pará e Amapá - 2010\n" + BY_AGE, "Amapá and Pará"),
        (TABNET.format("Período:2010-2012", "Município;População\n110001 Alta;10"), "adds several years"),
        (TABNET.format("Capital: 410690 Curitiba\nPeríodo:2010", "UF;População\n41 Paraná;10"), "only a part"),
        (sidra("Cód.;Ano", "Cód.;2022", "1100015;9", variable="Moradores em domicílios (Pessoas)"), "not the whole"),
        (sidra(*(f"Cód.;Concentração Urbana;{c}" for c in ("Ano", "2022")), "3550308;São Paulo/SP;9"), "is not read"),
        (sidra("Cód.;Ano;Anos de estudo", "Cód.;Ano;0 a 3 anos;4 anos ou mais", "1100015;2010;4;6"), "0 a 3 anos"),
        (sidra("Amazônia Legal por UF;Ano", "Amazônia Legal por UF;2022", "Maranhão;9"), "is not read"),
        (sidra(*(f"Cód.;Município em favelas;{c}" for c in ("Ano", "2022")), "3550308;São Paulo;9"), "is not read"),
        ("População no norte do Paraná, 2010\n" + BY_AGE, "may name the table's area"),
        ("População dos municípios com mais de 100 mil habitantes - Paraná - 2010\n" + BY_AGE, "may name the table's"),
        ("População das capitais\nUF;2010\nRO;10\n", "only a part of the areas"),
        ("POPULAÇÃO EM SITUAÇÃO DE RISCO\n" + UNNAMED, "'situacao' is not understood"),
        ("População do Campo\n" + UNNAMED, "'campo' is not understood"),
        ("População residente - Ciganos\n" + UNNAMED, "'ciganos' is not understood"),
        ("População por município - somente sedes\n" + UNNAMED, "'sedes' is not understood"),
        ("Aumento da população\n" + UNNAMED, "counts something else ('aumento')"),
        (TOTALS + "Nota: Exclusive os moradores de domicílios coletivos.\n", "not a count of everybody"),
        ("CD_SETOR;CD_MUN;v0001\n1,10002E+14;1100023;500\n", "'1,10002E+14' is not IBGE's code"),
        ("CD_MUN;SITUACAO;v0001\n1100023;Urbana;500\n", "covers only 'Urbana'"),
        ("UF;Ano;Ano;População\nRO;2018;2030;10\n", "--column 3=year"),
        (sidra("UF;Ano x Ano", "UF;2018", "UF;2030", "Acre;9"), "headed by two years"),
        (b"<stata_dta><header>", "a Stata file, a format that is not read"),
        (bytes(range(256)), "a binary file"),
        ("Código;Ano;População\n;2010;2206\n1100023;2010;10\n", "row 2: the area's code or name is missing"),
        ("Código;Município;População 2010\n;Alta;1985\n1100023;Ariquemes;10\n", "lacks these names: 'Alta'"),
    ],
    ids=range(40),
)
def test_what_may_change_the_meaning_stops_it(desk, table, message):
    assert message in desk.refuse(table)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("Bairro;Ano;População\nAriquemes;2022;9\n", "only has the name of Ariquemes"),
        (sidra("Ano;Distrito", "Ano;Ariquemes (RO)", "2022;9"), "only has the name of Ariquemes"),
        (sidra("Distrito - Ariquemes (RO)", "Ano - 2022", *BY_AGE.splitlines()), "only has the name of Ariquemes"),
        (sidra(*(f"UF e Microrregião Geográfica;{c}" for c in ("Ano", "2022")), "Ariquemes (RO);9"), "is not read"),
    ],
    ids=range(4),
)
def test_an_area_of_another_level_does_not_pass_for_the_town_of_its_name(desk, table, message):
    desk.load("Código;Município;Ano;População\n1100023;Ariquemes;2010;10\n")
    assert message in desk.refuse(table)


def test_a_files_name_counts_where_nothing_else_says_who_is_counted(desk):
    urban = desk.file(TOTALS, "pop_urbana.csv")
    assert "--column 'População=population'" in desk.refuse(urban)
    desk.load(urban, "--column", "População=population")
    assert "--as estimate" in desk.load(desk.file(TOTALS.replace("2010", "2022"), "previa.csv"))


@pytest.mark.parametrize(
    "table",
    [
        "a;b;c;d;e\n" + "".join(f"110001;2010;{row}\n" for row in ("M;0-4;1", "M;5+;3", "F;0-4;2", "F;5+;4")),
        "cod;ano;h0a4;h5mais;m0a4;m5mais\n110001;2010;1;3;2;4\n",
    ],
    ids=["placeholders", "m beside h"],
)
def test_columns_with_short_names(desk, table):
    desk.load(table)
    assert desk.values("census", "sex", "age_from") == {"female/0": 2, "female/5": 4, "male/0": 1, "male/5": 3}


def test_a_projections_edition_is_not_its_year(desk):
    headings = ("Ano de edição da projeção x Ano x Sexo", "2018", "2030", "Homens;Mulheres")
    table = sidra(*(f"UF;Idade;{cell}" for cell in headings), "Acre;0-4;1;2", "Acre;5+;3;4")
    desk.load(table.replace("IBGE", "IBGE - Projeção da População"), "--source", "ibge2018")
    assert desk.people("reference_projections") == {"12/2030": 10}


def test_rows_below_the_notes_are_reported(desk):
    assert "row 4 has figures but stands below the notes" in desk.load(TOTALS + "Fonte: IBGE\n1100023;2010;5\n")


def test_a_title_is_settled_by_its_flag_and_a_flag_must_match(desk):
    table = "População legal\n" + TOTALS
    assert "--ignore-title 'População legal'" in desk.refuse(table)
    assert "'Raça' matches nothing" in desk.refuse(table, "--ignore-title", "legal", "--column", "Raça=sum")
    desk.load(table, "--ignore-title", "População legal")
    assert desk.totals() == {"1100015": 10}


def test_duplicates_name_the_column_that_tells_them_apart(desk):
    table = "Código;Ano;Turma;População\n1100015;2010;a;10\n1100015;2010;b;20\n"
    assert "row 2; column 'Turma' tells them apart ('a', 'b')" in desk.refuse(table)
    desk.load(table, "--only", "turma=B")
    assert desk.totals() == {"1100015": 20}
    desk.load(table, "--column", "Turma=sum", "--replace")
    assert desk.totals() == {"1100015": 30}


def test_columns_of_a_table_without_a_header(desk):
    table = "1100015;2010;1;10;30\n1100015;2010;2;20;40\n"
    assert "--column" in desk.refuse(table)
    desk.load(table, "--column", "3=sex", "--column", "4=0-4", "--column", "5=5+")
    assert list(desk.census().values()) == [20, 40, 10, 30]


def test_a_sheet_of_some_people_is_left_out_and_sheets_may_be_sexes(desk):
    def sheet(young, old):
        return [["Código", "Idade", "2010"], [1100015, "0-4", young], [1100015, "5+", old]]

    printed = desk.load({"Homens": sheet(1, 3), "Mulheres": sheet(2, 4), "Rural": sheet(1, 1)})
    assert "left out" in printed and list(desk.census().values()) == [2, 4, 1, 3]
    assert "its sheets are 'Homens'" in desk.refuse({"Homens": sheet(1, 3)}, "--sheet", "Total")


def test_sexes_as_subheadings_and_ages_in_months(desk):
    months = "".join(f"{month} meses;1\n" for month in range(12))
    desk.load(
        "Sexo e idade;População\n" + "".join(f"{sex};20\n{months}1 ano ou mais;8\n" for sex in ("Homens", "Mulheres")),
        *("--area", 12, "--year", 2010),
    )
    assert desk.census() == {"12/female/0/0": 12, "12/female/1/": 8, "12/male/0/0": 12, "12/male/1/": 8}


def test_two_files_of_one_sex_each_make_one_table(desk):
    women, men = (f"mun;ano;idade;pop\n110001;2010;0-4;{n}\n110001;2010;5+;{n}\n" for n in (2, 1))
    assert "only one sex" in desk.load(women, "--sex", "female")
    assert "only one sex" not in desk.load(men, "--sex", "male")
    assert desk.values("census", "sex", "age_from") == {"female/0": 2, "female/5": 2, "male/0": 1, "male/5": 1}
    totals = TOTALS.replace("2010", "2022")
    desk.load(totals, desk.file(totals.replace(";10\n", ";7\n"), "other.csv"), "--sex", "male", "--sex", "female")
    assert desk.totals() == {"1100015": 17}


def test_na_is_zero_by_its_flag_or_by_the_totals_and_only_where_it_fills_a_gap(desk):
    table = "Código;Ano;Idade;Homens;Mulheres\n"
    table += "".join(f"110001;2010;{row}\n" for row in ("0-4;NA;2", "5-79;3;4", "80+;NA;NA", "80-89;1;1", "90+;NA;1"))
    assert "--na-as-zero" in desk.refuse(table)
    assert "no figure for ages 0-4" in desk.refuse(table + "110001;2010;Total;5;8\n")
    assert "as the totals prove" in desk.load(table + "110001;2010;Total;4;8\n", "--ignore-totals")
    assert list(desk.census().values()) == [2, 4, 1, 1, 0, 3, 1, 0]
    assert "Nothing changed" in desk.load(table, "--na-as-zero")


def test_a_dry_run_shows_how_each_title_and_column_was_read(desk):
    table = "Censo 2010\n;k;Área km2;Homens;Mulheres\n0;1100015;7,5;4;6\n1;1100023;1,5;4;6\n"
    printed = desk.load(table, "--dry-run")
    for line in (
        "title 'Censo 2010': 2010",
        "column '1': ignored: the number of the row",
        "column 'k': the area's code, by its values",
        "column 'Área km2': ignored: other figures",
        "column 'Mulheres': the population, female",
    ):
        assert line in printed
    assert "column 'k': the area's code" in desk.refuse(table.replace("Censo", "Rurais"), "--dry-run")


@pytest.mark.parametrize(
    ("people", "message"),
    [(207_750_291, "--as estimate"), (104_548_325, "only some people"), (203_081, "--ignore-totals")],
)
def test_brazil_must_have_the_people_that_its_census_counted(desk, people, message):
    refusal = desk.refuse(f"Local;Ano;População\nBrasil;2022;{people}\n")
    assert "the census counted 203,080,756" in refusal and message in refusal


def test_a_small_difference_from_the_census_is_reported(desk):
    assert "the census counted 203,080,756" in desk.load("Local;Ano;População\nBrasil;2022;203062512\n")


def test_figures_far_from_the_data_sets_own(desk):
    desk.load(BY_AGE, "--area", "1100015", "--year", 2010)
    half = TOTALS.replace(";10\n", ";5\n")
    assert "has 5 people in 2010, but 10 in census.csv" in desk.refuse(half, "--as", "estimate")
    assert "has 5 people in 2011, but 10 in census.csv for 2010" in desk.load(half.replace("2010", "2011"))
    desk.load(half, "--as", "estimate", "--ignore-totals")
    assert desk.people("reference_estimates") == {"1100015/2010": 5, "1100015/2011": 5}


def test_a_code_that_the_data_set_lacks_is_reported(desk):
    assert "lacked" not in desk.load(TOTALS)
    assert "lacked these, which were added: 1100023" in desk.load(TOTALS.replace("1100015", "1100023"))
    wrong = TOTALS.replace("1100015;2010", "1100016;2022")
    assert "--match 1100016=CODE" in desk.refuse(wrong)
    desk.load(wrong, "--match", "1100016=1100015")
    assert desk.people("census_totals")["1100015/2022"] == 10


def test_each_stage_uses_only_those_before_it_and_text_uses_none():
    root = Path(coorte.__file__).parent
    order = [
        "text",
        *(f"importer.{name}" for name in ("options", "areas", "open", "lay_out", "interpret", "check", "merge")),
    ]
    for rank, name in enumerate(order):
        for path in root.joinpath(*name.split(".")).glob("*.py"):
            nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            used = {node.module.removeprefix("coorte.") for node in nodes if isinstance(node, ast.ImportFrom)}
            later = (*order[rank + 1 :], "importer.pipeline", "download", *(() if rank else ("dataset", "importer")))
            assert not [module for module in used if module.startswith(later)], path
