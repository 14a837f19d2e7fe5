"""The files of IBGE's projections by their path on the server: small invented ones, or the real ones."""

import io
import zipfile

import pandas as pd
from openpyxl import Workbook

from coorte.ibge import brazil_areas

POPULATION_2024 = "Projecao_da_Populacao_2024/projecoes_2024_tab2_grupo_quinquenal.xlsx"
INDICATORS_2024 = "Projecao_da_Populacao_2024/projecoes_2024_tab4_indicadores.xlsx"
LIFE_TABLES_2024 = "Projecao_da_Populacao_2024/projecoes_2024_tab5_tabuas_mortalidade.xlsx"
POPULATION_2018 = "Projecao_da_Populacao_2018/projecoes_2018_populacao_2010_2060_20200406.xls"
INDICATORS_2018 = "Projecao_da_Populacao_2018/projecoes_2018_indicadores.xls"
POPULATION_2013 = "Projecao_da_Populacao_2013/projecoes_2013_populacao_ods.zip"

PLACES = {area.area_code: (int(area.area_code), area.abbreviation, area.name) for area in brazil_areas()}
PLACE_HEADER = ["CÓD.", "SIGLA", "LOCAL"]
SMALL_PLACES = [PLACES[code] for code in ("0", "27", "28")]
SEXES = {"male": "Homens", "female": "Mulheres"}


def xlsx(header, rows, title="PROJEÇÕES DAS POPULAÇÕES"):
    book, body = Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet("1")
    for row in ([title], [], header, *rows):
        sheet.append(row)
    book.save(body)
    return body.getvalue()


def zipped(members):
    body = io.BytesIO()
    with zipfile.ZipFile(body, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return body.getvalue()


def life_tables(rows):
    """Rows of age, sex, year, the three columns of a place, mx, ax and qx."""
    return xlsx(["IDADE", "SEXO", "ANO", *PLACE_HEADER, "nMx", "nAx", "nqx"], rows)


def small_life_tables(infant_qx=0.01):
    ages = [(0, 0.01, 0.1, infant_qx), (1, 0.001, 1.5, 0.004), (5, 0.015, 66, 1)]
    return life_tables(
        [age, sex, 2022, *place, *rates] for place in SMALL_PLACES for sex in SEXES.values() for age, *rates in ages
    )


def small_workbooks():
    def population(people):
        ages = [f"{age:02}-{age + 4:02}" for age in range(0, 90, 5)] + ["90+"]
        rows = ([age, sex, *place, people, people] for place in SMALL_PLACES for sex in SEXES.values() for age in ages)
        return xlsx(["GRUPO ETÁRIO", "SEXO", *PLACE_HEADER, 2025, 2026], rows)

    indicators = xlsx(
        ["ANO", *PLACE_HEADER, "NASC_T", "OBT_T", "TFT", "TEF_15-19", "TEF_20-24"],
        ([2025, *place, 300, 200, 0.75, 0.05, 0.1] for place in SMALL_PLACES),
    )
    return {
        POPULATION_2024: population(2400),
        INDICATORS_2024: indicators,
        LIFE_TABLES_2024: small_life_tables(),
        POPULATION_2018: population(1800),
        INDICATORS_2018: indicators,
        POPULATION_2013: zipped({"leia-me.txt": "Notas", "a.xlsx": population(1300), "b.xlsx": population(1300)}),
    }


def real_workbooks(data, states):
    """The life tables are laid out again from the data set, as there is no copy of their workbook."""
    raw = data / "raw" / "projections"
    tables = pd.read_csv(data / "brazil" / "life_tables.csv", dtype={"area_code": str}).query("source == 'ibge2024'")
    return {
        POPULATION_2024: (raw / "projecoes_2024_tab2_grupo_quinquenal.xlsx").read_bytes(),
        INDICATORS_2024: (raw / "projecoes_2024_tab4_indicadores.xlsx").read_bytes(),
        LIFE_TABLES_2024: life_tables(
            [row.age_from, SEXES[row.sex], row.year, *PLACES[row.area_code], row.mx, row.ax, row.qx]
            for row in tables[tables.area_code.isin(states)].itertuples()
        ),
        POPULATION_2018: (raw / "projections2018.xls").read_bytes(),
        INDICATORS_2018: (raw / "projecoes_2018_indicadores.xls").read_bytes(),
        POPULATION_2013: zipped({"PROJECOES_2013_POPULACAO.xls": (raw / "projections2013.xls").read_bytes()}),
    }
