"""`coorte report`, and the reading of boundaries."""

import gzip
import json
import shutil

import duckdb
import numpy as np
import pytest
from filelock import FileLock
from squares import write_squares

from coorte.build.output import Output
from coorte.cli import main
from coorte.report import write
from coorte.report.boundaries import BoundariesError, read_boundaries


@pytest.fixture
def out(demo_out, tmp_path):
    shutil.copy(demo_out / "warehouse.duckdb", tmp_path)
    return Output(tmp_path)


def report(out):
    return main(["report", "--out", str(out.folder)])


def contents(out):
    return {path: path.read_bytes() for path in out.report.rglob("*") if path.is_file()}


def test_only_a_finished_report_replaces_the_last(out, monkeypatch, capsys):
    (out.report / "files-0123abcd").mkdir(parents=True)
    (out.report / "files-of-mine.txt").write_text("mine")
    assert report(out) == 0
    assert capsys.readouterr().out.strip() == str(out.report / "index.html")
    assert not (out.report / "files-0123abcd").exists() and (out.report / "files-of-mine.txt").exists()
    good = contents(out)

    def interrupt(*_, **__):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(write, "area_parts", interrupt)
        assert report(out) == 130
    with FileLock(out.folder / ".coorte" / "lock"):
        assert report(out) == 1 and "another run" in capsys.readouterr().err
    with duckdb.connect(out.warehouse) as connection:
        connection.execute("drop view marts.fct_indicators")
    assert report(out) == 1 and "build it again" in capsys.readouterr().err
    assert contents(out) == good


def test_no_warehouse(tmp_path, capsys):
    assert report(Output(tmp_path / "absent")) == 1
    assert "no warehouse at" in capsys.readouterr().err and not (tmp_path / "absent").exists()


def test_file_in_the_way(out, capsys):
    out.report.write_text("mine")
    assert report(out) == 1
    assert "is a file" in capsys.readouterr().err and out.report.read_text() == "mine"


UNQUANTIZED = {"transform": None, "arcs": [[[x, 0], [x + 1, 0], [x + 1, 1], [x, 1], [x, 0]] for x in (0, 1)]}


@pytest.mark.parametrize(("code", "changes"), [(7, {}), ("7", {}), (7.0, UNQUANTIZED)])
def test_boundaries_keep_their_corners_and_lose_the_rest(tmp_path, code, changes):
    topology = json.loads(read_boundaries(write_squares(tmp_path, ["other", code], **changes), {"7"}))
    [shape] = topology["objects"]["areas"]["geometries"]
    assert (shape["id"], shape["arcs"]) == ("7", [[[1]]])
    points = (
        np.cumsum(topology["arcs"][1], axis=0) * topology["transform"]["scale"] + topology["transform"]["translate"]
    )
    assert points == pytest.approx(np.array([[1, 0], [2, 0], [2, 1], [1, 1], [1, 0]]), abs=0.01)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"type": "FeatureCollection"}, "not TopoJSON"),
        ({"objects": {}}, "no polygon has a municipality_code"),
        ({"objects": None}, "not valid TopoJSON"),
        ({"objects": {"a": {"type": "polygon", "properties": {"municipality_code": 7}}}}, "7 has the type 'polygon'"),
        ({"arcs": []}, "polygon of 7 names an arc"),
        ({"arcs": [[["a", "b"]]]}, "not valid TopoJSON"),
        ({"transform": {"scale": [1e5, 1e5], "translate": [0, 0]}}, "not longitudes and latitudes"),
    ],
)
def test_broken_boundaries_name_the_cause(tmp_path, changes, cause):
    with pytest.raises(BoundariesError, match=cause):
        read_boundaries(write_squares(tmp_path, [7], **changes), {"7"})


def test_boundaries_with_a_byte_order_mark_or_cut_short(tmp_path):
    path = write_squares(tmp_path, [7])
    expected = read_boundaries(path, {"7"})
    path.write_bytes(gzip.compress(gzip.decompress(path.read_bytes()).decode().encode("utf-8-sig")))
    assert read_boundaries(path, {"7"}) == expected
    path.write_bytes(path.read_bytes()[:-20])
    with pytest.raises(BoundariesError, match="gzip"):
        read_boundaries(path, {"7"})
