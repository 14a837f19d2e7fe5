"""Births, deaths and voters: what is written, and what a failure costs."""

import io
import json
import re
import shlex
import zipfile
from pathlib import Path

import pandas as pd
import pytest

from coorte.cli import main
from coorte.download import registers
from coorte.download.settings import DEFAULT_ADDRESSES, DEFAULT_TSE_ADDRESS, Addresses, resolve_tse_address

FILE = "symptomatic_indicators.csv"
CODES = "/tse/municipio_tse_ibge/municipio_tse_ibge.zip"
RESULTS = "/tse/detalhe_votacao_munzona/detalhe_votacao_munzona_{}.zip"
HEADER = "ANO_ELEICAO;NM_TIPO_ELEICAO;NR_TURNO;SG_UF;CD_MUNICIPIO;NM_MUNICIPIO;NR_ZONA;CD_CARGO;QT_APTOS\n"


def zipped(**files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in files.items():
            archive.writestr(f"{name}.csv", text.encode("latin-1"))
    return content.getvalue()


@pytest.fixture
def tse(server, monkeypatch):
    """The flags for a TSE that has 2020 and 2022, in the year 2024."""
    monkeypatch.setattr(registers, "FIRST_ELECTION", 2020)
    monkeypatch.setattr(registers, "this_year", lambda: 2024)
    server.files[CODES] = zipped(codes="CD_MUNICIPIO_TSE;CD_MUNICIPIO_IBGE\n31001;2800010\n31002;2800020\n")
    for year in (2020, 2022):
        towns = ("SE;31001;SÃO 2800010;1", "SE;31001;SÃO 2800010;2", "SE;31002;OUTRO NOME;1", "AL;27001;LONGE;1")
        text = HEADER + "".join(f"{year};Eleição Ordinária;1;{town};11;{year}\n" for town in towns)
        server.files[RESULTS.format(year)] = zipped(SE=text, BRASIL=text, BR=HEADER)
    return "--tse-url", f"{server.url}/tse"


def figures(folder, indicator, source):
    rows = pd.read_csv(folder / FILE, dtype=str, keep_default_na=False)
    rows = rows[(rows.indicator == indicator) & (rows.source == source)]
    return {f"{row.area_code}/{row.year}": int(row.value) for row in rows.itertuples()}


def test_births_deaths_and_voters_are_written_with_their_sources(tse, download, into):
    result = download(*tse)
    # No late registration, no row for `...`, and a zero only where the town existed.
    births = {"2800010/2012": 120, "2800020/2012": 0, "2800030/2012": 120}
    births |= {"2800010/2021": 210, "2800020/2021": 0, "2800030/2021": 210, "2800040/2021": 210}
    assert figures(into, "births", "civil_registry") == births
    assert figures(into, "deaths", "civil_registry") == {key: count * 3 // 10 for key, count in births.items()}
    voters = {"2800010/2020": 4040, "2800010/2022": 4044, "2800020/2020": 2020, "2800020/2022": 2022}
    assert figures(into, "electorate", "tse") == voters
    assert "fitted on the Ministry of Health's (SINASC, SIM)" in result.out
    assert "no results for 2024 yet" in result.err and "missing:" not in result.err


@pytest.mark.parametrize(("fault", "tries"), [(404, 3), (503, 4), ("html", 4)])
def test_failing_sources_cost_only_their_own_rows(server, tse, download, into, unchecked, fault, tries):
    server.fail("/2609/", fault)
    server.fail("munzona", fault)
    result = download(*tse, "--retries", 1)
    assert result.code == 0
    assert set(pd.read_csv(into / FILE).indicator) == {"deaths"}
    assert server.count("munzona") == tries
    births, voters = json.loads((into / "manifest.json").read_text(encoding="utf-8"))["missing"]
    assert births.startswith("Births (civil registry): all years.") and voters.startswith("Voters (TSE): 2020, 2022")
    assert births in result.err and "coorte import FILE" in births


def test_a_refusal_is_not_an_absence_and_the_advice_works(server, tse, download, into, tmp_path, monkeypatch):
    monkeypatch.setattr(registers, "this_year", lambda: 2022)
    server.fail("_2022.zip", 403)
    said = download(*tse).err
    assert "no results" not in said and "missing: Voters (TSE): 2022." in said and "refused this program" in said
    monkeypatch.chdir(tmp_path)
    for path in re.findall(rf"^ +{server.url}(\S+)$", said, re.M):
        Path(Path(path).name).write_bytes(server.files[path])
    assert main(shlex.split(re.search("^ +coorte (.*)", said, re.M)[1])) == 0
    assert figures(into, "electorate", "tse")["2800020/2022"] == 2022


def test_births_take_a_request_a_year_and_a_year_fails_alone(server, download, into, unchecked):
    server.fail("/2609/periodos/2012", 404)
    said = download(states=("SE", "AL")).err
    assert server.count("/2609/periodos/") == 2
    assert "missing: Births (civil registry): 2012." in said and "unlisted" not in said
    births = figures(into, "births", "civil_registry")
    assert {(key[:2], key[-4:]) for key in births} == {("27", "2021"), ("28", "2021")}
    assert births["2700010/2021"] == 210


def test_without_codes_names_serve_and_an_unreadable_year_is_named(server, tse, download, into, unchecked):
    del server.files[CODES]
    server.files[RESULTS.format(2020)] = zipped(SE='"01/01/2020";"SE";31001;5\n')
    result = download(*tse)
    assert figures(into, "electorate", "tse") == {"2800010/2022": 4044}
    assert "missing: Voters (TSE): municipal codes, 2020." in result.err and "OUTRO NOME (SE)" in result.err


def test_a_failed_rerun_keeps_the_earlier_rows(server, tse, download, into, unchecked):
    download(*tse)
    before = (into / FILE).read_bytes()
    for part in ("/2609/", "/2654/", "/tse/"):
        server.fail(part, 404)
    assert "missing: Deaths" in download(*tse, "--replace").err
    assert (into / FILE).read_bytes() == before


def test_the_users_rows_stay_and_a_revised_figure_wins(server, download, into):
    into.mkdir()
    rows = ["280001;2012;births;5;;mine", "2800010;2012;births;1;civil_registry;", "2700010;2012;births;9;sinasc;"]
    (into / FILE).write_text("\n".join(["area_code;year;indicator;value;source;remark", *rows]))
    assert "1 earlier rows" in download("--replace").err
    assert "2800010,2012,births,5,,mine" in (into / FILE).read_text()
    assert figures(into, "births", "civil_registry")["2800010/2012"] == 120


def test_an_earlier_file_that_cannot_be_read_is_set_aside(server, download, into, unchecked):
    into.mkdir()
    (into / FILE).write_text(broken := "area_code,year,indicator,value\n2800010,2012,births,many\n")
    assert "row 2" in download("--replace").err
    assert [path.read_text() for path in into.glob("replaced-*/*")] == [broken]
    assert figures(into, "births", "civil_registry")["2800010/2012"] == 120


def test_a_mirror_of_ibge_sends_nothing_to_the_tse(server, download, unchecked, monkeypatch):
    result = download()
    assert "Voters were not asked for" in result.err and "missing:" not in result.err
    assert resolve_tse_address(None, Addresses(**DEFAULT_ADDRESSES)) == DEFAULT_TSE_ADDRESS
    mirror = Addresses(**DEFAULT_ADDRESSES | {"files": server.url})
    assert resolve_tse_address(None, mirror) is None
    monkeypatch.setenv("COORTE_TSE_URL", f"{server.url}/tse/")
    assert resolve_tse_address(None, mirror) == f"{server.url}/tse"
    assert "--tse-url (COORTE_TSE_URL) must be" in download("--tse-url", "tse").err
