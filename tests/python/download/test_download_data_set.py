"""What a download writes."""

import gzip
import hashlib
import json
import re

import pandas as pd
import pytest
import shapely
from ibge_server import IbgeServer
from small_brazil import CHANGES, EXTINCT, TOTALS

from coorte.dataset.topology import Topology
from coorte.ibge import CENSUS_TOTALS


def read(folder, name):
    return pd.read_csv(folder / f"{name}.csv", dtype=str, keep_default_na=False)


def boundaries(folder):
    return gzip.decompress((folder / "boundaries.topojson.gz").read_bytes())


@pytest.fixture(scope="module")
def whole(small, download_once, tmp_path_factory):
    return download_once(IbgeServer(*small.services), tmp_path_factory.mktemp("whole"))


def test_every_census_adds_up_to_its_total_at_each_level(whole):
    rows = read(whole, "census")
    sums = rows.population.astype(int).groupby([rows.reference_date, rows.area_code.str.len()]).sum().to_dict()
    for year, digits in {1970: 1, 1980: 1, 1991: 2}.items():
        assert sums.pop((f"{year}-09-01", digits)) == TOTALS[year]
    assert sums == {(f"{year}-08-01", digits): TOTALS[year] for year in (2000, 2010, 2022) for digits in (2, 7)}
    assert (rows.basis == "sample").equals(rows.area_code == "0")


def test_an_early_census_that_is_gone_or_does_not_add_up_is_left_out(server, download, into, monkeypatch):
    monkeypatch.setitem(CENSUS_TOTALS, 1970, 90_000_000)
    monkeypatch.setitem(server.tables.years, "200", ["1970", "1991", "2000", "2010"])
    result = download(states=())
    assert result.code == 0
    said = " ".join((result.out + result.err).split())
    assert "1970 is left out, so ibge2002 starts later. In 1970 the ages add up to 93,134,846" in said
    assert "1980 is left out, so ibge2002 starts later. The census of 1980 was not found" in said
    assert read(into, "census").reference_date.min() == "1991-09-01"


def test_an_early_census_that_fails_for_now_stops_the_download_unless_allowed(server, download, into):
    server.fail("periodos/1970/", 503)
    result = download(states=())
    assert result.code == 1 and "without this census, add --allow-missing" in " ".join(result.err.split())
    assert download("--allow-missing", states=()).code == 0
    assert read(into, "census").reference_date.min() == "1980-09-01"


def test_cells_are_the_servers_and_groups_of_ten_years_join_the_open_one(whole, small):
    rows = read(small.data, "census").astype({"population": int})
    oldest = (rows.reference_date < "2022") & (rows.age_from.astype(int) >= 80)
    rows.loc[oldest, ["age_from", "age_to"]] = ["80", ""]
    key = ["area_code", "reference_date", "sex", "age_from", "age_to"]
    found = read(whole, "census").set_index(key).population.astype(int)
    assert found.to_dict() == rows.groupby(key).population.sum().to_dict()


def test_areas_have_their_regions_and_a_point_and_an_extinct_one_is_listed(whole, small):
    areas, served = (read(folder, "areas").set_index("area_code").sort_index() for folder in (whole, small.data))
    assert areas[list(served)].equals(served)
    assert list(areas.loc["1100010", ["latitude", "longitude"]]) == ["-29.75", "-69.25"]
    assert list(areas.loc[EXTINCT, ["name", "latitude"]]) == [f"São {EXTINCT}", ""]


def test_estimates_leave_out_the_years_before_an_area_existed(whole, small):
    assert read(whole, "reference_estimates").equals(read(small.data, "reference_estimates"))


def test_households_and_urban_people_are_of_each_town_that_a_census_counted(whole):
    people = read(whole, "census_totals").assign(year=lambda rows: rows.reference_date.str[:4])
    people = people.set_index(["area_code", "year"]).population.astype(int)
    for name, divisor in (("households", 3), ("urban_population", 2)):
        found = read(whole, name).set_index(["area_code", "year"]).squeeze().astype(int)
        assert found.to_dict() == (people // divisor).to_dict()


def test_heads_are_of_brazil_and_the_states_in_groups_that_start_on_fives(whole):
    rows = read(whole, "household_heads")
    assert set(rows.area_code.str.len()) == {1, 2} and rows.area_code.nunique() == 28
    men = rows[(rows.area_code == "0") & (rows.sex == "male")]
    assert [" ".join(row) for row in men[["year", "age_from", "age_to", "heads"]].to_numpy()] == [
        *("2010 10 14 10", "2010 15 19 10", "2010 20  162"),
        *("2022 10 24 30", "2022 25 59 70", "2022 60  82"),
    ]


def test_a_table_of_households_or_urban_people_that_fails_costs_only_itself(server, download, into):
    server.fail("/4712/", 503)
    server.fail("/9879/periodos", lambda body: body.replace(b'"35"', b'"34"'))
    server.fail("/9923/metadados", lambda body: body.replace(b"Urbana", b"Cidade"))
    server.fail("/202/periodos", lambda body: re.sub(rb'(?<="2010": ")(?=\d)', b"9", body))
    result = download()
    said = " ".join(result.err.split())
    assert result.code == 0 and said.count("missing: ") == 4
    for cause in ("The households of 2022", "its ages sum to 90", "no one class 'urbana'", "rows of urban_population"):
        assert cause in said
    assert set(read(into, "households").year) == {"2000", "2010"} and not (into / "urban_population.csv").exists()
    assert set(read(into, "household_heads").year) == {"2010"}


def test_origins_come_from_the_mesh_of_the_census_before_without_its_slivers(whole):
    assert read(whole, "area_changes").to_numpy().tolist() == [list(map(str, row)) for row in CHANGES]


def test_the_manifest_has_every_reply_and_file(server, download, into):
    assert download().code == 0
    manifest = json.loads((into / "manifest.json").read_text(encoding="utf-8"))
    replies = {reply["address"].removeprefix(server.url): reply for reply in manifest["replies"]}
    assert set(replies) == set(server.asked)
    reply = replies["/api/v3/agregados/9514/periodos"]
    assert reply["sha256"] == hashlib.sha256(json.dumps(server.tables.periods("9514")).encode()).hexdigest()
    assert pd.Timestamp(reply["retrieved"]).tzname() == "UTC"
    written = {path.name: path for path in into.iterdir() if path.name != "manifest.json"}
    assert manifest["files"] == {name: hashlib.sha256(path.read_bytes()).hexdigest() for name, path in written.items()}


def test_some_states_are_never_called_brazil(server, download, into):
    assert download(states=("se", "27", "Sergipe,AL")).code == 0
    areas = read(into, "areas")
    assert areas[areas.level != "municipality"][["area_code", "name", "parent_code"]].to_numpy().tolist() == [
        ["selection", "Part of Brazil: AL, SE", ""],
        ["27", "Alagoas", "selection"],
        ["28", "Sergipe", "selection"],
    ]
    for name in ("census", "reference_estimates", "reference_projections"):
        assert set(read(into, name).area_code.str[:2]) == {"27", "28"}
    mesh = Topology(boundaries(into))
    assert set(mesh.polygons) == set(areas[areas.level == "municipality"].area_code) - {EXTINCT}
    assert mesh.shape("2700010").equals(shapely.box(-69.5, -23.5, -69, -23))
    assert len(json.loads(boundaries(into))["arcs"]) == len(mesh.polygons)


def test_without_the_count_the_sample_is_taken_and_marked(server, download, into, monkeypatch):
    monkeypatch.setitem(server.tables.years, "1552", ["2010"])
    result = download()
    rows = read(into, "census")
    assert set(rows[rows.basis == "sample"].reference_date) == {"2000-08-01"}
    assert "2000-08-01" not in set(read(into, "census_totals").reference_date)
    assert "The count of 2000 is not on offer" in result.err


def test_an_area_of_unknown_origin_is_reported_and_kept(server, download, into):
    server.fail("municipio_2010/", 404)
    result = download()
    assert result.code == 0
    assert "Of unknown origin: São 2800040 (2800040)." in result.err
    assert set(read(into, "area_changes").area_code) == {"2800030", "2800050"}
    assert "2800040" in set(read(into, "areas").area_code)


def test_without_boundaries_the_rest_is_kept(server, download, into):
    server.fail("/v4/malhas", 404)
    result = download()
    assert result.code == 0
    assert "missing: Boundaries. Without them there are no maps" in result.err
    assert not (into / "boundaries.topojson.gz").exists()
    assert read(into, "dataset").value.item() == "Part of Brazil: SE (IBGE, incomplete)"
