"""Splitting queries, choosing age groups, overlaying meshes and reading TopoJSON."""

import json
from contextlib import closing

import pytest
import shapely
from squares import squares

from coorte.dataset.topology import Topology
from coorte.download.ages import regular, tilings
from coorte.download.aggregates import Aggregates, Query
from coorte.download.areas import choose_states
from coorte.download.cache import Cache
from coorte.download.client import Client
from coorte.download.errors import DownloadError
from coorte.download.origins import find_origins
from coorte.download.settings import Patience
from coorte.text.aggregates import read_series
from coorte.text.labels import UNKNOWN_AGE, AgeGroup


def test_a_query_over_the_limit_is_split_before_it_is_sent(server, tmp_path):
    server.limit = 12
    query = Query(6579, 9324, ("2001", "2013", "2021", "2025"), "N6[N3[28]]", 6)
    with closing(Client(Cache(tmp_path), Patience(), print)) as client:
        series = list(Aggregates(client, f"{server.url}/api", limit=12).series(query))
    assert (len(server.asked), server.refusals) == (2, 0)
    assert [one.values["2800040"] for one in series] == [None, 9000, 9000, 9000]


def test_the_finest_run_of_ages_comes_first_and_unknown_age_is_kept():
    singles = [AgeGroup(age, age) for age in range(5)]
    rest = [AgeGroup(5, 9), AgeGroup(10, 19), AgeGroup(20, None), UNKNOWN_AGE]
    runs = list(tilings({AgeGroup(0, None), AgeGroup(0, 4), AgeGroup(10, None), *singles, *rest}))
    assert runs[0] == singles + rest
    assert [AgeGroup(0, 4), AgeGroup(5, 9), AgeGroup(10, None), UNKNOWN_AGE] in runs
    assert [regular(runs[0])[group] for group in rest] == [rest[0], *[AgeGroup(10, None)] * 2, UNKNOWN_AGE]


@pytest.mark.parametrize(
    ("width", "border", "origins"),
    [
        (1, 0.7, ["east", "west"]),
        (1, 0.97, ["west"]),  # Three kilometres wide, but 3% of the area.
        (0.05, 0.045, ["west"]),  # A tenth of the area, but half a kilometre wide.
        (0.005, 1, ["west"]),  # Narrow, but all there is.
    ],
)
def test_slivers_are_no_origins(width, border, origins):
    earlier = {"west": shapely.box(-1, -1, border, 2), "east": shapely.box(border, -1, 2, 2)}
    assert find_origins(shapely.box(0, 0, width, 1), earlier) == origins


def test_meshes_that_do_not_line_up_give_no_origin():
    assert find_origins(shapely.box(0, 0, 1, 1), {"corner": shapely.box(0.7, 0, 2, 1)}) == []


def test_quantized_and_shared_arcs_survive_a_subset():
    geometries = [
        {"type": "Polygon", "arcs": [[0, 1]], "properties": {"codarea": "1100010"}},
        {"type": "Polygon", "arcs": [[2, -1]], "properties": {"codarea": "1100020"}},
    ]
    document = {
        "type": "Topology",
        "transform": {"scale": [0.5, 2], "translate": [-60, -10]},
        "arcs": [[[1, 0], [0, 1]], [[1, 1], [-1, 0], [0, -1], [1, 0]], [[1, 0], [1, 0], [0, 1], [-1, 0]]],
        "objects": {"BRMU": {"geometries": geometries}},
    }
    subset = Topology(json.dumps(document).encode(), "codarea").subset({"1100020": "East"})
    assert len(subset["arcs"]) == 2
    shape = Topology(json.dumps(subset).encode()).shape("1100020")
    assert shape.equals(shapely.box(-59.5, -10, -59, -8))


def test_an_areas_islands_may_be_shapes_of_their_own():
    assert Topology(json.dumps(squares([7, 8, 7.0])).encode()).shape("7").area == 2


def test_a_series_of_several_categories_is_not_taken_for_the_first():
    classification = {"id": "2", "nome": "Sexo", "categoria": {"4": "Homens", "5": "Mulheres"}}
    with pytest.raises(ValueError, match="not of one category"):
        list(read_series([{"resultados": [{"classificacoes": [classification], "series": []}]}]))


def test_states_are_chosen_as_the_importer_knows_them():
    assert [state.area_code for state in choose_states(["Estado de Sergipe, al", "28"])] == ["27", "28"]
    with pytest.raises(DownloadError, match="'Nordeste' is not a state"):
        choose_states(["Nordeste"])
