"""The small files in inputs/, one for each way in which a real file can mislead. Their figures are invented."""

from collections import Counter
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
    "3300159": "Aperibé",
    "3301207": "Carmo",
    "3500105": "Adamantina",
    "3500204": "Adolfo",
    "4100103": "Abatiá",
    "4215687": "Santa Terezinha do Progresso",
    "4215695": "Santiago do Sul",
    "5300108": "Brasília",
}
STATES = {"11": "Rondônia", "23": "Ceará", "33": "Rio de Janeiro", "41": "Paraná", "53": "Distrito Federal"}
STATES |= {"35": "São Paulo", "42": "Santa Catarina"}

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
    "split-codes.csv": (
        "reference_estimates",
        {"1100015/2014": 25_000, "1100023/2014": 102_000, "1200013/2014": 13_600},
    ),
    "tract-codes.csv": ("census_totals", {"292740805060001/2022": 1_000, "292740805060002/2022": 2_000}),
    "variable-column-by-sex.csv": ("census_totals", {"4100103/2010": 7_764, "4100103/2022": 7_241}),
    "zip-times-differ.xlsx": ("census_totals", {"1100023/2010": 9_000}),
}
# File and flags: the data set's file, the people of each year, and what is reported.
SUMMED = {
    "aligned-text.txt --area 2800209": ("census", {"2010": 91_146}, ""),
    "bairro-name-number.csv --year 2022": ("census_totals", {"2022": 16_350}, ""),
    "bairro-one-sex-hidden.csv": ("census", {"2022": 913}, "only their totals were imported: Chácaras"),
    "basico-nucleo.csv": ("census_totals", {"2022": 122_300}, ""),
    "blank-cell.csv": ("census_totals", {"2010": 69_350}, "Barueri (3505708) with 240,700 in 2010; to keep them"),
    "blank-cell.csv --na-as-zero": ("census_totals", {"2010": 310_050}, ""),
    "dos-encoding.csv": ("reference_estimates", {"2018": 11_930_000, "2019": 12_090_000}, ""),
    "early.csv": ("census_totals", {"1950": 29_500, "1960": 41_500, "1970": 55_800}, "1950-07-01"),
    "fractions.csv": ("census", {"2019": 3_459.25}, "perhaps thousands"),
    "names-under-id.csv": ("reference_estimates", {"2018": 42_700}, "(municipality: 3)"),
    "prefixed-years.csv --area 1500107 --as projection --source own2024": (
        "reference_projections",
        {"2030": 7_890, "2035": 7_960},
        "",
    ),
    "projecoes-2060.csv --area 1200013 --source own2024": ("reference_projections", {"2020": 8750, "2060": 11_740}, ""),
    "sidra-ordered-header.csv": ("census_totals", {"2022": 22_200}, ""),
    "sidra-same-name-two-levels.csv": ("census_totals", {"2022": 44_038_300}, "name of its state, and fewer people"),
    "total-with-year.csv --area 4300034 --year 2000": ("census", {"2000": 10_450}, ""),
    "years-under-indicador.csv --area 2927408": (
        "reference_estimates",
        {"2016": 50_900, "2017": 51_400, "2018": 52_000},
        "",
    ),
}
REFUSED = {
    "advice-b.csv --area 2800100 --year 2010": [
        "Masculin=population' --column 'Population recensée Féminin=population'\n"
    ],
    "age-heading-qualifier.csv --area 12 --year 2000": ["only some people ('presumida')"],
    "decimals.csv --area 35 --year 2019": ["they have decimals"],
    "mortalidadeinfantil.csv": ["the file's name has 'mortalidade'"],
    "projecoes-2060.csv --area 1200013": ["--source"],
    "swapped-tse.csv swapped-tse.codes.csv": ["Santiago do Sul (4215695) stands beside the code of Santa Terezinha"],
    "two-life-tables.csv --area 35 --year 2019 --sex female": ["a second life table", "'nMx2', 'nqx2'"],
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
# File and flags: the data set's file, its key, its column of figures, and some of these.
OTHERS = {
    "advice-a.csv": (
        "symptomatic_indicators",
        "area_code indicator value",
        {"4300034/births": 61, "4300109/births": 170},
    ),
    "life-table-0-1.csv --area 52": (
        "life_tables",
        "sex age_from age_to mx",
        {"female/0/0": 0.011, "male/1/4": 0.0006},
    ),
    "life-table-underscores.csv --area 0 --year 2020 --sex male": ("life_tables", "age_from qx", {"0": 0.0124, "3": 1}),
    "life-table-x-column.csv --area 43 --year 2010": (
        "life_tables",
        "sex age_from age_to qx",
        {"female/0/0": 0.0129, "female/1/4": 0.0028, "female/5/": 1},
    ),
    "tabnet-births-message.csv": ("symptomatic_indicators", "area_code indicator value", {"4106902/births": 25_000}),
    "tse-postponed.csv tse-postponed.codes.csv": (
        "symptomatic_indicators",
        "area_code indicator value",
        {"1600303/electorate": 140_000, "1600303/turnout": 104_000, "1600600/electorate": 76_000},
    ),
}


def arguments(command):
    return [INPUTS / word if (INPUTS / word).is_file() else word for word in command.split()]


@pytest.fixture
def listed(desk):
    desk.data.mkdir()
    rows = [f"{code},{name},state,0\n" for code, name in STATES.items()]
    rows += [f"{code},{name},municipality,{code[:2]}\n" for code, name in TOWNS.items()]
    text = "area_code,name,level,parent_code\n0,Brasil,country,\n" + "".join(rows)
    (desk.data / "areas.csv").write_text(text, encoding="utf-8")
    return desk


def test_every_file_has_a_test():
    assert set(INPUTS.iterdir()) <= set(arguments(" ".join([*READ, *SUMMED, *REFUSED, *OTHERS])))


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


@pytest.mark.parametrize("command", SUMMED)
def test_summed(desk, command, request):
    name, people, reported = SUMMED[command]
    if "name" in command:
        request.getfixturevalue("listed")
    assert reported in desk.load(*arguments(command))
    years = Counter()
    for key, count in desk.people(name).items():
        years[key[-4:]] += count
    assert years == people


@pytest.mark.parametrize("command", OTHERS)
def test_rates_and_indicators(desk, command):
    name, columns, expected = OTHERS[command]
    *key, value = columns.split()
    desk.load(*arguments(command))
    found = desk.values(name, *key, value=value)
    assert {key: found[key] for key in expected} == pytest.approx(expected)
