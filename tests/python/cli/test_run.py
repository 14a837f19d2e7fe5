"""`coorte run`. To ration dbt, most tests replace it with a copy of the demo's warehouse."""

import io
import shutil
import sys
from contextlib import nullcontext
from types import SimpleNamespace

import duckdb
import marts
import pytest
from squares import write_squares

from coorte.build import dbt_command, pipeline
from coorte.build.limits import Limits
from coorte.build.output import Output
from coorte.build.plan import Plan
from coorte.cli import main
from coorte.cli.progress import Progress
from coorte.project import project_dir


@pytest.fixture
def out(tmp_path, monkeypatch):
    """An output folder with an earlier build in it."""
    for setting in ("dont_write_bytecode", "pycache_prefix"):
        monkeypatch.setattr(sys, setting, getattr(sys, setting))
    output = Output(tmp_path / "saída d'água #1")
    output.quality.mkdir(parents=True)
    output.warehouse.write_text("last good")
    (output.quality / "index.html").write_text("last good")
    (output.report / "files-0123abcd").mkdir(parents=True)
    (output.report / "index.html").write_text("last good")
    return output


@pytest.fixture
def no_input(monkeypatch):
    def plan_build(data, last, draft, *_):
        return Plan(data or draft, {"1100010", "1100020"}, ["a warning about the input"], None, {}, {})

    monkeypatch.setattr(pipeline, "plan_build", plan_build)


def replace_dbt(monkeypatch, write):
    """`write` takes the folder of the draft."""

    def start_dbt(*, folder, **_):
        return nullcontext(SimpleNamespace(run=lambda *_: write(folder)))

    monkeypatch.setattr(pipeline, "start_dbt", start_dbt)


@pytest.fixture
def dbt_leaves(monkeypatch, demo_out, no_input):
    """Make dbt's result the demo warehouse, changed by some SQL."""

    def change(sql):
        def write(folder):
            with duckdb.connect(shutil.copy(demo_out / "warehouse.duckdb", folder)) as connection:
                marts.change(connection, sql)
            return []

        replace_dbt(monkeypatch, write)

    return change


def run(out, *arguments):
    return main(["run", "--out", str(out.folder), *map(str, arguments)])


def last_good_is_kept(out):
    files = (out.warehouse, out.quality / "index.html", out.report / "index.html")
    return all(path.read_bytes() == b"last good" for path in files) and (out.report / "files-0123abcd").exists()


def test_summary_and_published_files(out, dbt_leaves, demo, capsys):
    dbt_leaves("""
        update dim_projection set status = 'skipped', reason = 'needs two censuses' where projection_id = 'duchesne';
        update intermediate.int_totals set sex_ratio = 9999 where area_code = '35';
        update dim_symptomatic_indicator set is_used = false, reason = 'it is too late' where indicator = 'deaths';
    """)
    out.failed.mkdir()
    assert run(out, "--verbose") == 0
    summary = capsys.readouterr().out
    [(horizon,)] = demo.execute("""
        select population from fct_population_totals inner join dim_area using (area_code)
        where projection_id = 'cedeplar' and depth = 0 and year = 2040
    """).fetchall()
    for expected in ("SYNTHETIC", f"{horizon:,.0f} in 2040", "needs two censuses", "about the input", "(35) 9999"):
        assert expected in summary
    assert "2000-2024  followed by current" in summary and "2000-2023  not used by current: it is too late" in summary
    assert str(out.warehouse) in summary and str(out.report / "index.html") in summary
    assert (out.quality / "summary.txt").read_text(encoding="utf-8").strip() == summary.strip()
    [files] = out.report.glob("files-*")
    assert f"{files.name}/report.js" in (out.report / "index.html").read_text(encoding="utf-8")
    assert {path.name for path in out.folder.iterdir()} == {"warehouse.duckdb", "quality", "report", ".coorte"}
    with out.read() as connection:
        assert connection.execute("from fct_quality_findings where value = 9999").fetchall()


@pytest.mark.slow
def test_boundaries_are_published_in_the_warehouse(out, dbt_leaves, tmp_path):
    dbt_leaves("")
    write_squares(tmp_path, [1100010, 1100020])
    assert run(out, "--data", tmp_path) == 0
    (tmp_path / "boundaries.topojson.gz").unlink()
    shutil.rmtree(out.report)
    assert main(["report", "--out", str(out.folder)]) == 0
    [boundaries] = out.report.rglob("boundaries.js")
    assert '"id":"1100020"' in boundaries.read_text()


@pytest.mark.slow
def test_failed_report_fails_the_run_and_keeps_the_last_build(out, dbt_leaves, capsys):
    dbt_leaves("drop table fct_fpm_brackets")
    assert run(out) == 1
    assert "cannot write the report" in capsys.readouterr().err
    assert last_good_is_kept(out)


def test_impossible_value_fails_and_can_be_inspected(out, dbt_leaves, capsys):
    dbt_leaves("""
        update intermediate.int_component_events set births = -7 where area_code = '35';
        update intermediate.int_totals set population = 'nan' where area_code = '33';
    """)
    assert run(out) == 1
    error = capsys.readouterr().err
    assert "births is at least 0" in error and "(35) -7" in error
    assert last_good_is_kept(out)
    assert "births is at least 0" in (out.failed / "quality" / "index.html").read_text(encoding="utf-8")
    with Output(out.failed).read() as connection:
        errors = connection.execute("select distinct area_code from fct_quality_findings where value = -7")
        assert errors.fetchall() == [("35",)]


@pytest.mark.slow
def test_dbt_failures_are_named_and_limits_reach_duckdb(out, no_input, tmp_path, monkeypatch, capsys):
    project = tmp_path / "project"
    files = {
        "dbt_project.yml": "{name: tiny, profile: coorte, models: {+materialized: table}}",
        "models/broken.sql": "select error('planted in a model')",
        "models/limits.sql": "select current_setting('threads') as threads, current_setting('memory_limit') as memory",
        "tests/never_true.sql": "from {{ ref('limits') }}",
    }
    shutil.copytree(project_dir() / "profiles", project / "profiles")
    for name, text in files.items():
        (project / name).parent.mkdir(exist_ok=True)
        (project / name).write_text(text)
    monkeypatch.setattr(dbt_command, "project_dir", lambda: project)
    monkeypatch.setenv("DBT_TARGET", "of_another_project")

    assert run(out, "--threads", 3, "--memory-limit", "512MiB") == 1
    error = capsys.readouterr().err
    for expected in ("model broken", "planted in a model", "test never_true", "Got 1 result", "3/3"):
        assert expected in error
    assert "planted in a model" in out.log.read_text(encoding="utf-8")
    assert last_good_is_kept(out)
    with Output(out.failed).read() as connection:
        assert connection.execute("from limits").fetchall() == [(3, "512.0 MiB")]


def test_the_default_memory_limit_grows_with_the_areas_up_to_duckdbs_own():
    def limit(areas, **given):
        with Limits(**given).sized_for(areas).connect(":memory:") as connection:
            return connection.sql("select parse_formatted_bytes(current_setting('memory_limit'))").fetchall()[0][0]

    [(most,)] = duckdb.sql("select parse_formatted_bytes(current_setting('memory_limit'))").fetchall()
    for areas, threads, gigabytes in [(200, 1, 1.4), (5_700, 2, 1.4), (11_400, 2, 2.8), (200, 3, 2.1), (10**9, 2, 1e9)]:
        # DuckDB shows a limit to a tenth of a GiB.
        assert limit(areas, threads=threads) == pytest.approx(min(gigabytes * 1e9, most), abs=2**30 / 5)
    assert limit(10**9, memory_limit="512MiB") == 2**29


def test_bad_input_stops_before_dbt(coorte, out, demo_data, tmp_path):
    shutil.copytree(demo_data, tmp_path / "data")
    (tmp_path / "data" / "census.csv").unlink()
    result = coorte("run", "--data", tmp_path / "data", "--out", out.folder)
    assert result.returncode == 1
    assert "census.csv" in result.stderr and "Traceback" not in result.stderr
    assert last_good_is_kept(out) and not out.log.exists()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--data", "absent"], "absent: no such folder"),
        (["--threads", "0"], "at least 1"),
        (["--memory-limit", "plenty"], "such as 2GB"),
        (["--out", "warehouse.duckdb"], "is a file"),
        (["--out", "what?"], "`?`"),
    ],
)
def test_bad_option_is_explained(out, monkeypatch, capsys, arguments, cause):
    monkeypatch.chdir(out.folder)
    assert run(out, *arguments) == 1
    assert cause in capsys.readouterr().err
    assert last_good_is_kept(out)


def test_second_run_is_refused_and_leaves_the_first_alone(coorte, out):
    with out.draft() as draft:
        draft.warehouse.write_text("first")
        draft.quality.mkdir()
        result = coorte("run", "--out", out.folder)
    assert result.returncode == 1 and "another run" in result.stderr
    assert out.warehouse.read_text() == "first"


def test_interrupt_keeps_the_last_build(out, no_input, monkeypatch):
    def interrupted(folder):
        (folder / "warehouse.duckdb").write_text("half built")
        raise KeyboardInterrupt

    replace_dbt(monkeypatch, interrupted)
    assert run(out) == 130
    assert last_good_is_kept(out)
    assert list(out.folder.rglob("*.duckdb")) == [out.warehouse]


@pytest.mark.parametrize(("terminal", "lines"), [(True, 1), (False, 6)])
def test_progress_is_compact(terminal, lines):
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    with Progress(stream) as progress:
        progress.stage("Building")
        for done in range(1, 251):
            progress.step(done, 250, "model")
    assert "250/250" in stream.getvalue()
    assert stream.getvalue().count("\n") == lines
    assert ("\x1b" in stream.getvalue()) == terminal
