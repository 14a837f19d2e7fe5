"""Real runs that are killed or run out of room, and limits that refuse a run."""

import errno
import resource
import subprocess
import sys
import threading

import duckdb
import pytest
import tiny
from lazy_warehouse import LazyWarehouse

from coorte.build import dbt_process, limits
from coorte.build.output import Output, flushing
from coorte.errors import CoorteError


@pytest.fixture
def out(tmp_path):
    output = Output(tmp_path / "out")
    output.report.mkdir(parents=True)
    output.warehouse.write_text("last good")
    (output.report / "index.html").write_text("last good")
    yield output
    assert output.warehouse.read_text() == (output.report / "index.html").read_text() == "last good"


@pytest.mark.slow
def test_a_killed_run_leaves_the_last_build_and_no_lock(out, tmp_path):
    data = tiny.write(tmp_path / "data", areas=tiny.areas("a"), census=tiny.census("a", 2010, 100))
    command = [sys.executable, "-m", "coorte", "run", "--data", data, "--out", out.folder]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as process:
        assert any("/" in line for line in process.stderr), "the run ended before dbt had built anything"
        process.kill()
    with pytest.raises(CoorteError, match="reached"), out.draft() as draft:
        assert not draft.warehouse.exists()
        raise CoorteError("reached")


@pytest.mark.parametrize("megabytes", [1, pytest.param(10, marks=pytest.mark.slow)], ids=["while reading", "in dbt"])
def test_a_full_disk_is_an_error_that_leaves_the_last_build(coorte, out, megabytes):
    """A limit on the size of files makes writes fail as a full disk does."""
    result = coorte(
        "run", "--out", out.folder, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, [megabytes << 20] * 2)
    )
    assert result.returncode == 1
    assert "File too large" in result.stderr
    assert "Traceback" not in result.stderr


def test_a_write_that_the_disk_loses_is_not_published(out, monkeypatch):
    reported = threading.Event()

    def fail_once(_):
        if not reported.is_set():
            reported.set()
            raise OSError(errno.EIO, "lost")

    monkeypatch.setattr("coorte.build.output.FLUSH_SECONDS", 0.01)
    monkeypatch.setattr("os.fsync", fail_once)
    with pytest.raises(OSError, match="lost"), out.draft() as draft, flushing(draft.warehouse):
        draft.warehouse.write_text("new")
        draft.quality.mkdir()
        reported.wait(30)


def test_a_reader_holding_the_warehouse_does_not_stop_a_rebuild(tmp_path):
    output = Output(tmp_path)

    def build(number):
        with output.draft() as draft, duckdb.connect(draft.warehouse) as connection:
            connection.execute(f"create table built as select {number}")
            draft.quality.mkdir()

    build(1)
    hold = (
        "import duckdb, sys; held = duckdb.connect(sys.argv[1]); print(flush=True); "
        "input(); print(held.sql('from built').fetchall())"
    )
    with subprocess.Popen(
        [sys.executable, "-c", hold, output.warehouse], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as reader:
        reader.stdout.readline()
        build(2)
        with output.read() as connection:
            assert connection.sql("from built").fetchall() == [(2,)]
        assert reader.communicate("\n")[0].strip() == "[(1,)]"


def test_too_many_areas_are_refused_before_they_are_read(tmp_path):
    (tmp_path / "areas.csv").write_text("area_code\n" + "1\n" * (limits.MOST_AREAS + 1))
    with pytest.raises(CoorteError, match="500,001 rows, and the limit is 500,000"):
        limits.count_areas(tmp_path)


@pytest.mark.slow
def test_too_many_area_years_are_refused(tmp_path):
    census = tiny.census("a", 2000, 1) + tiny.census("a", 2010, 1)
    data = tiny.write(
        tmp_path / "data", areas=tiny.areas("a"), census=census, reference_projections=tiny.reference([2010, 2050], 1)
    )
    warehouse = LazyWarehouse(data, tmp_path / "seeds")
    assert warehouse.failing_data_tests() == []
    warehouse.connection.execute(
        "insert into int_small_area_members select 'current', range::text, 's' from range(200000)"
    )
    with pytest.raises(duckdb.Error, match="area-years by age, and the limit is 14,000,000"):
        warehouse.failing_data_tests()


def test_a_python_models_failure_shows_its_cause_without_the_frames():
    message = 'Failed:\n  Traceback (most recent call last):\n    File "x.py", line 3\n      f()\n  IO Error: full'
    assert dbt_process.FRAMES.sub("", message) == "Failed:\n  IO Error: full"
