"""Named releases, and what a later run takes from the last one."""

import shutil

import duckdb
import pytest

from coorte.build.limits import Limits
from coorte.build.output import Output
from coorte.build.plan import plan_build
from coorte.build.releases import folder_name
from coorte.cli import main
from coorte.dataset.prepare import prepared_rows
from coorte.errors import CoorteError


def build(output, text, release=None, fails=False):
    with output.draft(release) as draft:
        draft.quality.mkdir()
        draft.warehouse.write_text(text)
        if fails:
            raise CoorteError("failed")


def kept(output):
    return {path.parent.name: path.read_text() for path in output.releases.glob("*/*")}


def test_no_later_run_loses_a_release_and_a_failed_one_leaves_none(tmp_path):
    output = Output(tmp_path)
    for text, name in (("first", "Revisão 2026"), ("unnamed", None), ("again", "revisao 2026"), ("next", "2027")):
        build(output, text, name)
    with pytest.raises(CoorteError):
        build(output, "bad", "2028", fails=True)
    with pytest.raises(CoorteError, match="keeps a named release"):
        build(Output(output.releases / "2027"), "over it")
    output.warehouse.write_text("changed in place")
    assert kept(output) == {"revisao-2026": "first", "revisao-2026+2": "again", "2027": "next"}


def test_a_release_that_cannot_be_kept_replaces_nothing(tmp_path, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    build(output := Output(tmp_path), "last good")
    monkeypatch.setattr(shutil, "copyfile", full)
    with pytest.raises(CoorteError, match=r"No space left.*finished-build"):
        build(output, "new", "2027")
    assert (output.warehouse.read_text(), kept(output)) == ("last good", {})
    assert Output(output.unpublished).warehouse.read_text() == "new"


@pytest.mark.parametrize(("name", "folder"), [("../../Ceará: 1/2", "ceara-1-2"), ("NUL", "release-nul")])
def test_a_name_is_one_folder_on_any_system(name, folder):
    assert folder_name(name) == folder


def test_long_names_that_differ_at_their_end_have_folders_of_their_own():
    first, second = (folder_name("Projeções da população " * 20 + year) for year in ("2026", "2027"))
    assert first != second and len(first) <= 60


@pytest.mark.parametrize("name", ["", " ?! ", "a\x1b[2J"])
def test_a_name_must_be_readable(name, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["run", "--release", name])
    assert "a name is printable text" in capsys.readouterr().err


@pytest.fixture
def named(demo_out, tmp_path):
    """The demo, as if it had been run with a name and a horizon."""
    output = Output(tmp_path / "out")
    (output.releases / "revisao-2026").mkdir(parents=True)
    with duckdb.connect(shutil.copy(demo_out / "warehouse.duckdb", output.folder)) as last:
        last.execute("insert into seeds.settings values ('horizon', '2040'), ('release', 'Revisão 2026')")
    return output


@pytest.mark.slow
@pytest.mark.parametrize(
    ("only", "line", "horizon"), [("current_no_migration", "", 2040), ("current", "", None), ("current", "2050", 2050)]
)
def test_a_scenario_keeps_the_horizon_and_a_property_may_change_it(named, demo_data, tmp_path, only, line, horizon):
    data = shutil.copytree(demo_data, tmp_path / "data")
    with (data / "dataset.csv").open("a") as properties:
        properties.write(line and f"horizon,{line}\n")
    plan = plan_build(data, named.warehouse, tmp_path, tmp_path / "seeds", Limits(), [only])
    rows = {row["projection_id"]: row for row in prepared_rows(tmp_path / "seeds", "projections").to_pylist()}
    assert plan.update and rows["current"]["horizon_year"] == horizon
    assert "release" not in prepared_rows(tmp_path / "seeds", "settings")["setting"].to_pylist()


@pytest.mark.slow
def test_new_data_replaces_a_warehouse_only_if_a_release_keeps_it(named, demo_data, tmp_path):
    data = shutil.copytree(demo_data, tmp_path / "data")
    (data / "dataset.csv").write_text("property,value\nname,another\nsynthetic,true\n")
    arguments = (data, named.warehouse, tmp_path, tmp_path / "seeds", Limits(), ["current"])
    plan = plan_build(*arguments)
    assert plan.update is None and plan.warnings[-1].endswith("because the data changed: dataset.csv")
    shutil.rmtree(named.releases)
    with pytest.raises(CoorteError, match=r"cannot update .* the data changed: dataset\.csv"):
        plan_build(*arguments)


def test_compare_finds_a_release_by_its_name(named, capsys):
    shutil.copy(named.warehouse, named.releases / "revisao-2026")
    arguments = [str(named.folder), "--out", str(named.folder), "--area", "CE", "--language", "en"]
    assert main(["compare", "Revisão 2026", *arguments]) == 0
    assert "No total moved" in capsys.readouterr().out
    assert main(["compare", "Revisão 2025", *arguments]) == 1
    assert "which has revisao-2026" in capsys.readouterr().err
