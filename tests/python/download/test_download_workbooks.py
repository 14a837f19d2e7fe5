"""The workbooks of projections and of estimates."""

import json
from datetime import timedelta
from pathlib import Path

import pandas as pd
import pytest
from ibge_workbooks import INDICATORS_2018, LIFE_TABLES_2024, POPULATION_2018, POPULATION_2024, small_life_tables, xlsx

from coorte.download import pipeline

ESTIMATES = "/ftp/Estimativas_de_Populacao/"


def people_by_source(folder):
    return pd.read_csv(folder / "reference_projections.csv").groupby("source").population.sum().to_dict()


def test_a_workbook_that_is_gone_or_changed_is_reported_and_can_be_had_later(server, download, into):
    server.fail(POPULATION_2018, 404, times=1)
    server.fail(INDICATORS_2018, lambda _: xlsx(["Outra", "coisa"], [[1, 2]]), times=1)
    result = download()
    assert result.code == 0
    assert (
        "`duchesne` and `duchesne_eb` are skipped" in result.err
        and f"{Path(POPULATION_2018).name} --into" in result.err
    )
    assert "it holds no indicators" in result.err
    assert len(json.loads((into / "manifest.json").read_text(encoding="utf-8"))["missing"]) == 2
    cells = 19 * 2 * 2
    assert people_by_source(into) == {"ibge2013": 1300 * cells, "ibge2024": 2400 * cells}

    server.asked.clear()
    assert "missing" not in download("--replace").err
    assert len(server.asked) == 2
    assert people_by_source(into)["ibge2018"] == 1800 * cells
    assert list(pd.read_csv(into / "fertility_rates.csv").asfr) == [0.05, 0.1] * 2
    assert list(pd.read_csv(into / "life_tables.csv").qx) == [0.01, 0.004, 1] * 2


def test_a_workbook_that_fails_for_now_stops_the_download_unless_allowed(server, download, into):
    server.fail(POPULATION_2018, 503)
    result = download()
    assert result.code == 1 and "--allow-missing" in result.err
    assert not (into / "areas.csv").exists()
    assert download("--allow-missing").code == 0
    assert set(people_by_source(into)) == {"ibge2013", "ibge2024"}


def test_rows_that_break_the_rules_cost_only_their_file(server, download, into):
    server.files[LIFE_TABLES_2024] = small_life_tables(infant_qx=1.5)
    result = download()
    assert result.code == 0 and "missing: The rows of life_tables" in result.err
    assert pd.read_csv(into / "life_tables.csv").empty
    assert len(people_by_source(into)) == 3


@pytest.mark.parametrize("fault", [403, 404, lambda _: xlsx(["Outra", "coisa"], [[1, 2]])])
def test_the_newest_revision_is_not_done_without_unless_allowed(server, download, into, unchecked, fault):
    server.fail(POPULATION_2024, fault)
    result = download()
    assert result.code == 1 and "--allow-missing" in result.err and not (into / "areas.csv").exists()
    assert f"    {server.url}/ftp/Projecao_da_Populacao/{POPULATION_2024}\n" in result.err
    assert download("--allow-missing").code == 0
    assert set(people_by_source(into)) == {"ibge2013", "ibge2018"}


def publish(server, year, name, people):
    title = (
        f"ESTIMATIVAS DA POPULAÇÃO RESIDENTE NOS MUNICÍPIOS BRASILEIROS COM DATA DE REFERÊNCIA EM 1º DE JULHO DE {year}"
    )
    header = ["CÓDIGO DO MUNICÍPIO", "NOME DO MUNICÍPIO", "POPULAÇÃO ESTIMADA"]
    rows = [[2800010, "São 2800010", people], [2700010, "São 2700010", 5000]]
    server.files[f"{ESTIMATES}Estimativas_{year}/{name}"] = xlsx(header, rows, title)


def estimates(folder):
    rows = pd.read_csv(folder / "reference_estimates.csv")
    assert set(rows.area_code // 100_000) == {28}
    return rows.query("area_code == 2800010 and year > 2020").set_index("year").population.to_dict()


def test_the_newest_edition_of_each_recent_year_wins(server, download, into, unchecked):
    publish(server, 2021, "POP2021_20240624.xlsx", 1000)
    publish(server, 2025, "estimativa_dou_2025.xlsx", 1001)
    publish(server, 2025, "POP2025_20260113.xlsx", 1002)
    publish(server, 2025, "POP2025_20260828.xls", 1003)
    publish(server, 2025, "POP2025_20261230.pdf", 1004)
    publish(server, 2031, "outro_nome.xlsx", 1005)
    assert "missing" not in download().err
    assert estimates(into) == {2021: 3_002_021, 2025: 1003, 2031: 1005}


def test_refused_estimates_are_named_and_a_later_download_looks_again(server, download, into, unchecked, monkeypatch):
    publish(server, 2025, "POP2025_20260828.xlsx", 1003)
    publish(server, 2026, "estimativa_dou_2026.xlsx", 1004)
    server.fail("POP2025", 403)
    server.fail("dou_2026", 403)
    said = download().err
    assert "warning: The estimates of 2025 are the service's" in said and "missing: The estimates of 2026." in said
    assert "coorte import estimativa_dou_2026.xlsx --into" in said
    assert estimates(into) == {2021: 3_002_021, 2025: 3_002_025}
    publish(server, 2026, "POP2026_20261029.xlsx", 1005)
    monkeypatch.setattr(pipeline, "_RESUMABLE_FOR", timedelta(0))
    download("--replace")
    assert estimates(into)[2026] == 1005


@pytest.mark.parametrize("fault", [403, "html"])
def test_a_folder_that_cannot_be_listed_gets_a_warning(server, download, unchecked, fault):
    server.fail(ESTIMATES, fault)
    result = download()
    assert result.code == 0 and "warning: IBGE may have newer estimates" in result.err
