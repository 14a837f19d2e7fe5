"""Real Brazil, served on the loopback interface under IBGE's stored metadata, with the real meshes of 2000 and 2010."""

import csv
import json
from contextlib import closing

import duckdb
import pandas as pd
import pytest
from ibge_meshes import Meshes
from ibge_server import IbgeServer
from ibge_tables import Tables
from ibge_workbooks import real_workbooks

from coorte.download.aggregates import Aggregates, Query
from coorte.download.cache import Cache
from coorte.download.censuses import find_census
from coorte.download.client import Client
from coorte.download.origins import find_origins
from coorte.download.settings import Patience
from coorte.download.totals import against_brazil

# Each has new municipalities, and together they have one of every period. All 27 would take minutes.
STATES = ("15", "24", "51")
# Where the overlay differs from the list: origins that it adds, and that it misses. docs/download.md says why.
DIFFERENCES = {
    "2200954": ({"2209104"}, set()),
    "2406155": ({"2403509"}, set()),
    "2903276": ({"2908408"}, set()),
    "4310652": ({"4318200"}, set()),
    "4312179": ({"4305207"}, set()),
    "4323770": ({"4302253"}, set()),
    "4302220": (set(), {"4301503", "4310207"}),
    "4305934": (set(), {"4315800"}),
    "5107768": (set(), {"5105903"}),
}


@pytest.fixture(scope="module")
def meshes(shared):
    return Meshes(shared / "data" / "brazil", shared / "data" / "raw" / "meshes")


@pytest.fixture(scope="module")
def downloaded(shared, meshes, download_once, tmp_path_factory):
    data = shared / "data"
    server = IbgeServer(Tables(data / "brazil"), meshes, real_workbooks(data, STATES))
    server.tables.use_stored_replies(data / "raw" / "ibge_api")
    server.tables.leaves_out = True
    for (_, kind), reply in server.tables.registry.replies.items():
        if kind == "periodos":
            del reply[1:-1]  # The first and the last year are enough, and ten times as quick.
    server.limit = 50_000
    folder = download_once(server, tmp_path_factory.mktemp("downloaded"), *(f"--state={state}" for state in STATES))
    assert server.refusals == 0
    assert json.loads((folder / "manifest.json").read_bytes())["missing"] == []
    return folder


@pytest.mark.parametrize(
    ("name", "columns"),
    [
        ("areas", "columns('^(area_code|name|level|abbr|.*region_code)'), if(level = 'state', '', parent_code)"),
        # The server spreads the data set's open groups over the real tables' older ages.
        ("census", "area_code, reference_date, sex, least(age_from::int, 80), sum(population::int)"),
        ("census_totals", "*"),
        ("reference_estimates", "*"),
        # The workbook of 2013 has single ages for Brazil.
        ("reference_projections", "source, area_code, year, sex, age_from::int // 5, sum(population::int)"),
    ],
)
def test_the_files_hold_what_was_served(downloaded, shared, name, columns):
    ours, served = (
        f"(select {columns} from read_csv('{folder / name}.csv', all_varchar = true)"
        f" where area_code[:2] in {STATES} group by all)"
        for folder in (downloaded, shared / "data" / "brazil")
    )
    assert duckdb.sql(f"from {ours} limit 1").fetchall()
    assert duckdb.sql(f"({ours} except {served}) union all ({served} except {ours}) limit 5").fetchall() == []


def test_regions_come_with_their_names(downloaded):
    areas = pd.read_csv(downloaded / "areas.csv", dtype=str).dropna(subset="immediate_region_code")
    assert len(areas) and (areas.immediate_region_name == "Região " + areas.immediate_region_code).all()


def test_births_and_deaths_are_found_through_the_real_metadata(downloaded, shared):
    ours, served = (
        pd.read_csv(folder / "symptomatic_indicators.csv", dtype={"area_code": str})
        .query("value > 0")
        .set_index(["indicator", "year", "area_code"])
        .value
        for folder in (downloaded, shared / "data" / "brazil")
    )
    served = served.sort_index().loc[["births", "deaths"], [2003, 2022]]
    assert ours.to_dict() == {key: value for key, value in served.items() if key[2].startswith(STATES)}


def test_households_heads_and_urban_people_are_found_through_the_real_metadata(downloaded):
    people = pd.read_csv(downloaded / "census_totals.csv").population
    assert pd.read_csv(downloaded / "households.csv").households.sum() == (people // 3).sum()
    assert pd.read_csv(downloaded / "urban_population.csv").urban.sum() == (people // 2).sum()
    heads = pd.read_csv(downloaded / "household_heads.csv").query("area_code == 15 & year == 2010 & sex == 'female'")
    assert heads.set_index("age_from").heads.to_dict() == dict.fromkeys(range(10, 100, 5), 5) | {100: 1}


def test_a_stored_reply_with_signs_gives_no_number(shared, tmp_path):
    reply = (shared / "data" / "raw" / "ibge_api" / "agregados_1612_values_with_signs.json").read_bytes()
    with IbgeServer(None, None, {}) as server, closing(Client(Cache(tmp_path), Patience(), print)) as client:
        server.answer = lambda *_: reply
        query = Query(1612, 112, ("2023", "2024"), "N1[all]", 1, {"81": ("0",)})
        assert [series.values for series in Aggregates(client, server.url).series(query)] == [{"1": None}] * 2


@pytest.mark.parametrize("year", [1970, 1980])
def test_brazils_early_censuses_are_read_from_the_real_categories_and_figures(small, shared, tmp_path, year):
    raw = shared / "data" / "raw"
    with (raw / "sidra" / "sidra_tabela200_brasil_1970_2010.csv").open(encoding="utf-8-sig", newline="") as file:
        figures = {(row[3], row[4]): row[5] for row in csv.reader(file, delimiter=";") if row[2:3] == [str(year)]}
    for sex in ("Homens", "Mulheres"):
        figures["Total", sex] = str(sum(int(text) for key, text in figures.items() if key[1] == sex and text.isdigit()))
    tables = Tables(small.data)
    tables.use_stored_replies(raw / "ibge_api")
    tables._figures = lambda table, year, length, labels: {"0": figures.get((labels["58"], labels["2"]), "...")}
    with IbgeServer(tables, None, {}) as server, closing(Client(Cache(tmp_path), Patience(), print)) as client:
        service = Aggregates(client, f"{server.url}/api")
        census = find_census(service, year)
        assert census.fetch(service, "N1[all]", 1, single_ages=False) == []
    assert list(against_brazil(census)) == []
    assert {row[3] for row in census.rows()} == {*range(0, 85, 5), None}


def origins(changes):
    return changes.groupby("area_code").parent_area_code.agg(set).to_dict()


def test_the_real_meshes_give_every_main_origin_and_all_origins_of_55_in_64(meshes, downloaded):
    listed, found = origins(meshes.changes), {}
    for (state, is_later), changes in meshes.changes.groupby(
        [meshes.changes.area_code.str[:2], meshes.changes.first_year.astype(int) > 2010]
    ):
        earlier = meshes.earlier(state, 2010 if is_later else 2000)
        for area in set(changes.area_code):
            shape = meshes.topology.shape(area)
            found[area] = set(find_origins(shape, earlier))
            assert max(found[area], key=lambda code: earlier[code].intersection(shape).area) in listed[area]
    differences = {area: (found[area] - listed[area], listed[area] - found[area]) for area in listed}
    assert len(listed) == 64
    assert {area: pair for area, pair in differences.items() if any(pair)} == DIFFERENCES

    written = origins(pd.read_csv(downloaded / "area_changes.csv", dtype=str))
    assert written == {area: codes for area, codes in found.items() if area.startswith(STATES)}
