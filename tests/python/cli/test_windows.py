"""What Windows does differently, imitated on any system."""

import errno
import os
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from coorte import portable
from coorte.build import publish
from coorte.build.output import Output
from coorte.errors import CoorteError
from coorte.export.staging import staged

# Windows ends a path at 259 characters, so this leaves 125 for the folder.
LONGEST_PATH = 134


@pytest.fixture
def out(tmp_path):
    output = Output(tmp_path / "out")
    with output.draft() as draft:
        fill(draft, "old")
    return output


def fill(draft, text):
    for path in (draft.warehouse, draft.quality / "index.html", draft.report / "index.html"):
        path.parent.mkdir(exist_ok=True)
        path.write_text(text)


@pytest.fixture
def held(monkeypatch):
    """The files that some program has open, which can be neither moved nor replaced."""
    paths = []

    def replace(source, target, replace=os.replace):
        if {Path(source), Path(target)} & set(paths):
            raise PermissionError(errno.EACCES, "Access is denied", source, None, target)
        replace(source, target)

    monkeypatch.setattr(os, "replace", replace)
    monkeypatch.setattr(publish, "PAUSE_SECONDS", 0)
    return paths


def test_an_open_warehouse_is_found_before_the_build(out, held):
    held.append(out.warehouse)
    with pytest.raises(CoorteError, match="Close the program that has it open"), out.draft():
        pytest.fail("the build started")


def test_a_warehouse_opened_during_the_build_costs_neither_build(out, held):
    log = out.folder / "warehouse.duckdb.wal"
    log.write_text("old")
    with pytest.raises(CoorteError, match=r"(?s)the build is finished.*--out .*finished-build"), out.draft() as draft:
        fill(draft, "new")
        held.append(out.warehouse)
    kept = Output(out.unpublished)
    assert [path.read_text() for path in (out.warehouse, log, out.report / "index.html")] == ["old"] * 3
    assert [path.read_text() for path in (kept.warehouse, kept.report / "index.html")] == ["new"] * 2

    held.clear()
    with out.draft() as draft:
        fill(draft, "newer")
    assert out.warehouse.read_text() == "newer" and not out.unpublished.exists() and not log.exists()


def test_an_open_page_does_not_lose_the_report(out, held):
    held.append(out.report / "index.html")
    with pytest.raises(CoorteError, match="The warehouse is in place"), out.draft() as draft:
        fill(draft, "new")
    assert out.warehouse.read_text() == (out.unpublished / "report" / "index.html").read_text() == "new"


def test_a_file_held_for_a_moment_is_waited_for(out, held, monkeypatch):
    monkeypatch.setattr(time, "sleep", lambda _: held.clear())
    with out.draft() as draft:
        fill(draft, "new")
        held.append(out.warehouse)
    assert out.warehouse.read_text() == "new"


def test_dbt_does_not_outlive_its_parent_though_its_input_stays_open():
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as parent:
        command = [sys.executable, "-m", "coorte.build.dbt_process", str(parent.pid), "--help"]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL) as child:
            while psutil.Process(child.pid).num_threads() < 2:
                time.sleep(0.01)
            assert child.poll() is None
            parent.kill()
            assert child.wait(timeout=60) == 1


def test_exports_are_not_written_in_a_folder_for_their_owner_alone(tmp_path):
    """On Windows a file keeps the rights of the folder in which it was made."""
    (tmp_path / "plain").mkdir()
    with staged(tmp_path / "export") as draft:
        assert draft.parent.parent == tmp_path.resolve()
        assert draft.stat().st_mode == draft.parent.stat().st_mode == (tmp_path / "plain").stat().st_mode


def test_paths_under_the_output_are_short(demo_out):
    paths = [str(path.relative_to(demo_out)) for path in demo_out.rglob("*") if "bytecode" not in path.parts]
    assert len(max(paths, key=len)) <= LONGEST_PATH


def test_a_suggested_command_quotes_for_the_systems_shell(monkeypatch):
    assert portable.typed(Path("meus dados")) == "'meus dados'"
    monkeypatch.setattr(sys, "platform", "win32")
    assert portable.typed(Path("meus dados")) == '"meus dados"'
