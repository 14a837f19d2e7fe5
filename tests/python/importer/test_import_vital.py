"""TabNet's births and deaths. The figures are invented."""

import pytest

INDICATORS = "symptomatic_indicators"
DEATHS = """ Mortalidade - Brasil
Óbitos p/Residênc por Município e Ano do Óbito
Período:2012-2013
"Município";"2012";"2013";"Total"
"110001 ALTA FLORESTA D'OESTE";30;-;30
"110002 ARIQUEMES";10;50;60
"Total";40;50;90
 Fonte: MS/SVSA/CGIAE - Sistema de Informações sobre Mortalidade - SIM
"""
READ = {"1100015/2012": 30, "1100015/2013": 0, "1100023/2012": 10, "1100023/2013": 50}
BIRTHS = """ Nascidos vivos - Brasil
Nascim p/resid.mãe por Região/Unidade da Federação e Idade da mãe
Período:2010
"Região/Unidade da Federação";"15 a 19 anos";"20 a 24 anos";"Idade ignorada";"Total"
"Região Norte";11;22;1;34
".. Rondônia";1;2;-;3
".. Acre";10;20;1;31
"Total";11;22;1;34
"""
BY_AGE = """ Mortalidade - Rondônia
Óbitos p/Residênc por Faixa Etária det e Sexo
Período:2010
"Faixa Etária det";"Masc";"Fem";"Ign";"Total"
"0 a 6 dias";2;1;-;3
"28 a 364 dias";3;1;-;4
"Menor 1 ano (ign)";1;-;4;5
"70 a 74 anos";7;-;-;7
"Idade ignorada";-;1;-;1
"Total";13;3;4;20
"""
CENSUS = "Código;Ano;Sexo;Idade;População\n" + "".join(
    f"1100015;2010;{sex};{age};10\n" for sex in ("Homens", "Mulheres") for age in ("0-4", "5+")
)


def indicators(desk):
    return desk.values(INDICATORS, "area_code", "year", value="value")


def selecting(line, table=DEATHS):
    return table.replace("Período", f"{line}\nPeríodo")


@pytest.mark.parametrize(
    "table",
    [
        DEATHS,
        DEATHS.replace("Município e Ano do Óbito", "Ano do Óbito segundo Município"),
        DEATHS + " Notas, com, vírgulas\n" * 9,
        selecting("Região de Saúde (CIR): 11001 Vale do Jamari, 11005 Zona da Mata"),
    ],
)
def test_deaths_by_municipality_and_year_are_an_indicator(desk, table):
    assert "deaths: 40 in 2012; 50 in 2013" in desk.load(table.encode("latin-1"))
    assert indicators(desk) == READ
    assert {(row["indicator"], row["source"]) for row in desk.rows(INDICATORS)} == {("deaths", "sim")}


def test_one_town_by_year_and_the_residents_of_two_contents(desk):
    desk.load(
        " Nascidos vivos - Brasil\nNascim p/ocorrênc, Nascim p/resid.mãe por Ano do nascimento\n"
        'Município: 410690 CURITIBA\nPeríodo:2010\n"Ano do nascimento";"Nascim_p/ocorrênc";"Nascim_p/resid.mãe"\n'
        '"2010";31000;25000\n"Total";31000;25000\n Fonte: SINASC\n' + " Notas, com, vírgulas\n" * 9
    )
    assert [list(row.values()) for row in desk.rows(INDICATORS)] == [["4106902", "2010", "births", "25000", "sinasc"]]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (DEATHS.replace("Residênc", "Ocorrênc"), "by place of occurrence"),
        (
            DEATHS.replace("Mortalidade - Brasil", "Óbitos infantis - Brasil"),
            "row 1: 'Óbitos infantis - Brasil' is not",
        ),
        (DEATHS.replace(" Mortalidade - Brasil\n", ""), "title lines"),
        (selecting("Capítulo CID-10: II. Neoplasias"), "row 3: 'Capítulo CID-10: II. Neoplasias' selects only some"),
        (selecting("Sexo: Masc"), "selects only some deaths"),
        (selecting("Município ocorrência: 110002 ARIQUEMES"), "selects only some deaths"),
        (selecting("Faixa Etária det: 0 a 6 dias", BY_AGE), "selects only some deaths"),
        (selecting("Região de Saúde (CIR): 11001 Vale do Jamari", BY_AGE), "selects only some deaths"),
        (selecting("Município: 110002 ARIQUEMES", BIRTHS), "selects only some births"),
        (selecting("Município: 110001 ALTA FLORESTA, 110002 ARIQUEMES", BY_AGE), "adds several areas"),
        (selecting("Município: São Paulo", BY_AGE), "lacks these names"),
        (BY_AGE.replace(":2010", ":2009-2011"), "adds several years"),
        (DEATHS.replace(":2012-2013", ":Jan/2012-Mar/2013"), "not made of whole years"),
        (DEATHS.replace("Ano do Óbito", "Mês do Óbito"), "by 'Mês do Óbito' are not read"),
        (DEATHS.replace(";10;50", ";11;50"), "row 6: a total is given as 60, but its columns sum to 61"),
        (DEATHS.replace(";10;50;60", ";10;51;61"), "row 7: a total is given as 50, but its rows sum to 51"),
        (DEATHS.replace("110002 ARIQUEMES", "110001 ALTA FLORESTA"), "row 6: '110001 ALTA FLORESTA' is listed twice"),
        (DEATHS.replace(";10;50;60", ";10;50;60;1"), "row 6: has more values"),
        (DEATHS + DEATHS, "more than one of TabNet's tables"),
        (BIRTHS.replace(";1;2;", ";...;2;"), "row 6: Rondônia (11), 2010, age 15-19 has no figure"),
    ],
    ids=lambda value: value[-30:],
)
def test_what_is_not_all_events_of_a_known_place_and_year_is_refused(desk, table, message):
    assert message in desk.refuse(table)


def test_unknown_places_are_spread_signs_give_no_row_and_brasilia_is_one(desk):
    more = '" MUNICIPIO IGNORADO - RO";4;-;4\n"530010 BRASILIA";5;...;5\n"530020 BRAZLANDIA";2;1;3\n"Total";51;51;102'
    printed = desk.load(DEATHS.replace('"Total";40;50;90', more))
    assert indicators(desk) == READ | {"1100015/2012": 33, "1100023/2012": 11, "5300108/2012": 7}
    assert "4 deaths of unknown municipality in Rondônia (11) were spread" in printed


def test_a_table_that_ends_early_is_reported(desk):
    assert "may have been cut short" in desk.load(DEATHS.partition('"110002')[0])
    assert indicators(desk) == {"1100015/2012": 30, "1100015/2013": 0}


def test_a_preliminary_year_is_named_and_a_preview_is_left_out(desk):
    table = DEATHS + " Dados finais disponíveis até 2011.\n Dados de 2012 - Preliminares\n Dados de 2013 - 1ª prévia\n"
    printed = desk.load(table)
    assert "of 2012 are preliminary" in printed and "of 2013 are a preview" in printed
    assert set(indicators(desk)) == {"1100015/2012", "1100023/2012"}
    desk.load(table, "--year", 2013)
    assert indicators(desk) == READ


def test_births_by_age_have_their_own_file_and_states_may_be_by_occurrence(desk):
    assert "by place of occurrence" in desk.load(BIRTHS.replace("resid.mãe", "ocorrênc"))
    births = desk.values("births", "area_code", "age_from", "age_to", value="births")
    assert births == {"11/15/19": 1, "11/20/24": 2, "12/15/19": 10, "12/20/24": 20, "12//": 1}
    assert INDICATORS + ".csv" not in desk.snapshot()
    assert "occurrence" in desk.refuse(selecting("Município: 110002 ARIQUEMES", BY_AGE.replace("Residênc", "Ocorrênc")))


def test_deaths_by_age_join_the_first_year_and_fill_the_ages_at_which_nobody_died(desk):
    desk.load(BY_AGE)
    deaths = desk.values("deaths", "area_code", "sex", "age_from", "age_to", value="deaths")
    died = {"11/male/0/0": 9, "11/female/0/0": 3, "11/male/70/74": 7, "11/female//": 1}
    assert {key: count for key, count in deaths.items() if count} == died
    assert (deaths["11/male/20/24"], deaths["11/female/80/"], len(deaths)) == (0, 0, 37)


def test_deaths_by_age_need_a_sex_or_give_only_totals(desk):
    table = DEATHS.replace("Ano do Óbito", "Faixa Etária").replace("2012-2013", "2012")
    table = table.replace('"2012";"2013"', '"Menor 1 ano";"80 anos e mais"')
    assert "has age but no sex" in desk.load(table)
    assert indicators(desk) == {"1100015/2012": 30, "1100023/2012": 60}
    desk.load(selecting("Sexo: Fem", table))
    assert desk.values("deaths", "area_code", "sex", "age_from", value="deaths")["1100023/female/80"] == 50


def test_rows_without_a_source_stay_and_a_revision_is_a_conflict(desk):
    desk.load(CENSUS)
    (desk.data / f"{INDICATORS}.csv").write_text("area_code,year,indicator,value\n1100015,2012,deaths,29\n")
    assert "deaths from several sources (sim, unnamed)" in desk.load(DEATHS)
    revised = DEATHS.replace(";30;-;30", ";31;-;31").replace("40;50;90", "41;50;91")
    assert "value 30 there, 31 here" in desk.refuse(revised)
    desk.load(revised, "--replace")
    values = desk.values(INDICATORS, "area_code", "year", "source", value="value")
    assert (values["1100015/2012/"], values["1100015/2012/sim"], len(values)) == (29, 31, 5)


def test_other_states_and_years_before_a_town_existed_are_left_out(desk):
    desk.load(CENSUS + CENSUS.partition("\n")[2].replace("1100015", "1100023"))
    (desk.data / "area_changes.csv").write_text("area_code,parent_area_code,first_year\n1100023,1100015,2013\n")
    more = ';-;50;50\n"110003 EXTINTO";-;-;-\n"120001 ACRELANDIA";10;-;10'
    printed = desk.load(DEATHS.replace(";10;50;60", more))
    assert indicators(desk) == {"1100015/2012": 30, "1100015/2013": 0, "1100023/2013": 50}
    assert "outside the data set or larger: ACRELANDIA (1200013)" in printed and not {"12", "1100031"} & set(
        desk.areas()
    )
