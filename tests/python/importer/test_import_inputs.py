"""The small files in inputs/, one for each way in which a real file can mislead. Their figures are invented."""

from pathlib import Path

import pytest

INPUTS = Path(__file__).parent / "inputs"
TOWNS = {
    "1100205": "Porto Velho",
    "1100023": "Ariquemes",
    "1100379": "Alto Alegre dos Parecis",
    "1100403": "Alto Paraíso",
    "2304400": "Fortaleza",
    "2312908": "Sobral",
    "3300225": "Areal",
    "4100103": "Abatiá",
    "5300108": "Brasília",
}
STATES = {"11": "Rondônia", "23": "Ceará", "33": "Rio de Janeiro", "41": "Paraná", "53": "Distrito Federal"}

# File and flags: the data set's file, and the people by area and year.
READ = {
    "age-80-mais.csv": ("estimates_by_age", {"1100015/2020": 19_900}),
    "age-declaration-without-total.csv": ("census", {"1100015/2022": 19_065}),
    "agregados-2022-demografia.csv --year 2022": ("census", {"1100023/2022": 231}),
    "census-preview-as-census.csv": ("reference_estimates", {"1100023/2022": 100_000}),
    "code-muni-english-ages.csv": ("estimates_by_age", {"1100015/2020": 19_800}),
    "df-regions-as-municipalities.csv": ("census_totals", {"5300108/2010": 1_700}),
    "estimates-1990s-codes.csv": (
        "reference_estimates",
        {"1100205/1999": 300_000, "1100379/1999": 9_000, "1100403/1999": 12_000},
    ),
    "one-sex-file-as-total_fem.csv --sex female": ("estimates_by_age", {"1100015/2020": 10_800}),
    "pandas-index-column.csv": ("census", {"1100015/2022": 2_000}),
    "population-header-apurada.csv": ("census_totals", {"1100023/2022": 96_000}),
    "several-sheets.xlsx --area 43 --year 2010 --sheet Geral": ("census", {"43/2010": 2_000}),
    "sidra-area-header-many-levels.csv": ("census", {"3300225/2022": 2_000}),
    "sidra-merged-stubs.xlsx": ("census", {"2500106/2022": 2_000}),
    "sidra200-zero-ano.csv": ("census", {"25/2010": 3_758}),
    "sidrar-na-for-zero.csv": ("census", {"1100015/2022": 2_000}),
    "tabnet-menos-que-1-ano.csv": ("estimates_by_age", {"41/2025": 57}),
    "tract-codes.csv": ("census_totals", {"292740805060001/2022": 1_000, "292740805060002/2022": 2_000}),
    "variable-column-by-sex.csv": ("census_totals", {"4100103/2010": 7_764, "4100103/2022": 7_241}),
    "zip-times-differ.xlsx": ("census_totals", {"1100023/2010": 9_000}),
}
REFUSED = {
    "code-na-message.csv": ["row 3", "code or name is missing"],
    "code-name-mismatch.csv": ["Fortaleza (2304400) stands beside the name of Sobral (2312908)", "--column"],
    "one-sex-file-as-total_fem.csv": ["--sex female"],
    "r-data-file.rds": ["an R data file", "a format that is not read"],
    "several-sheets.xlsx --area 43 --year 2010": ["sheet 'Geral'", "--sheet"],
    "sidra-favela-as-census.csv": ["em favelas e comunidades urbanas", "only some people", "--ignore-title"],
    "sidra-immediate-region-message.csv": ["'Região Geográfica Imediata' is a territorial level that is not read"],
    "tabnet-filter-list-message.csv": ["row 3: 'Faixa Etária 1: 60 a 69 anos", "covers only some ages"],
    "tabnet-health-region-as-state-census.csv": ["41015 15ª RS Maringá", "--area"],
    "tabnet-health-region-as-state.csv": ["41015 15ª RS Maringá", "--area"],
    "tabnet-two-municipalities-as-first.csv": ["410115 ANGULO, 410210 ASTORGA", "adds several areas together"],
    "title-not-population.csv": ["'PIB Municipal - preços de mercado'", "not the population"],
}
OTHERS = {"life-table-x-column.csv", "tabnet-births-message.csv"}


def arguments(command):
    name, *flags = command.split()
    return INPUTS / name, *flags


@pytest.fixture
def listed(desk):
    desk.data.mkdir()
    rows = [f"{code},{name},state,0\n" for code, name in STATES.items()]
    rows += [f"{code},{name},municipality,{code[:2]}\n" for code, name in TOWNS.items()]
    text = "area_code,name,level,parent_code\n0,Brasil,country,\n" + "".join(rows)
    (desk.data / "areas.csv").write_text(text, encoding="utf-8")
    return desk


def test_every_file_has_a_test():
    assert {command.split()[0] for command in (*READ, *REFUSED, *OTHERS)} == {path.name for path in INPUTS.iterdir()}


@pytest.mark.parametrize("command", READ)
def test_read(listed, command):
    name, people = READ[command]
    listed.load(*arguments(command))
    assert (listed.people(name), set(listed.snapshot())) == (people, {"areas.csv", f"{name}.csv"})


@pytest.mark.parametrize("command", REFUSED)
def test_refused(listed, command):
    message = listed.refuse(*arguments(command))
    assert [part for part in REFUSED[command] if part not in message] == []


def test_codes_of_the_1990s_need_no_list_of_names(desk):
    assert "no check digit" in desk.load(INPUTS / "estimates-1990s-codes.csv")
    assert desk.areas()["1100205"][0] == "Porto Velho"


def test_life_table_with_x_for_age(desk):
    desk.load(INPUTS / "life-table-x-column.csv", "--area", 43, "--year", 2010)
    rates = desk.values("life_tables", "sex", "age_from", "age_to", value="qx")
    assert rates == {"female/0/0": 0.0129, "female/1/4": 0.0028, "female/5/": 1}


def test_births_by_year(desk):
    desk.load(INPUTS / "tabnet-births-message.csv")
    assert desk.values("symptomatic_indicators", "area_code", "indicator", value="value") == {"4106902/births": 25_000}
