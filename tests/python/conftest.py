"""The two tiers of tests, and the warehouses that they share: one dbt build of the demo, and one of Brazil."""

import gc
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import duckdb
import pytest
import small_databases
from filelock import FileLock

from coorte.build.output import Output
from coorte.cli import main
from coorte.dataset import store
from coorte.demo import write_demo

# A test that uses one of these fixtures, however indirectly, or has the marker `slow`, is left to --all.
SLOW_FIXTURES = {
    "shared": "needs real data, in the folder that COORTE_SHARED names",
    "browser": "drives a browser",
    "postgres": "starts a PostgreSQL server",
    "release": "builds with an earlier release",
    "installed": "installs the package",
    "checkout": "runs plain dbt",
}
LEFT = "left to --all"


def pytest_addoption(parser):
    parser.addoption("--all", action="store_true", help="also run the slow tests, as a path, -k, -m or --lf does")


def runs_slow_tests(config):
    """Whoever chooses tests gets all that they chose."""
    return any(config.getoption(name, None) for name in ("all", "file_or_dir", "keyword", "markexpr", "lf"))


def why_slow(item):
    reasons = [reason for fixture, reason in SLOW_FIXTURES.items() if fixture in item.fixturenames]
    return reasons + ["marked slow" for _ in item.iter_markers("slow")]


def pytest_collection_modifyitems(config, items):
    """Parallel workers take the files in turn. None should wait for a shared build, nor end long after the others."""
    if "PYTEST_XDIST_WORKER" not in os.environ:
        return
    run = [item for item in items if runs_slow_tests(config) or not why_slow(item)]
    slow_first = [item.path for item in sorted(run, key=lambda item: not why_slow(item))]
    readers = [[item.path for item in run if build in item.fixturenames] for build in ("demo_out", "brazil_out")]
    waiting = {path for paths in readers for path in paths}
    free = [path for path in dict.fromkeys(slow_first) if path not in waiting]
    # One file starts each build, and half of those that need none fill the time until it is done.
    order = [
        *(paths[0] for paths in readers if paths),
        *free[: len(free) // 2],
        *(path for path in slow_first if path in waiting),
        *(item.path for item in items),
    ]
    places = {path: place for place, path in enumerate(dict.fromkeys(order))}
    items.sort(key=lambda item: places[item.path])


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    if (reasons := why_slow(item)) and not runs_slow_tests(item.config):
        pytest.skip(f"{LEFT}: {reasons[0]}")


def pytest_terminal_summary(terminalreporter):
    if left := sum(LEFT in str(report.longrepr) for report in terminalreporter.stats.get("skipped", [])):
        terminalreporter.write_sep("=", f"{left} tests are left to `python3 tasks.py test --all`", yellow=True)


def pytest_collection_finish():
    """The collector would otherwise visit the objects of every imported library over and over."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(scope="session", autouse=True)
def quick_checks(tmp_path_factory):
    """For the hundreds of small data sets that are checked in this process. A command's own process is as a user's."""
    spill = {"temp_directory": str(tmp_path_factory.mktemp("spill"))}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            store, "duckdb", SimpleNamespace(connect=lambda config: small_databases.connect(**config | spill))
        )
        yield


@pytest.fixture(scope="session")
def shared():
    """The folder that holds data/ and textbook/, which the project does not ship."""
    if not os.environ.get("COORTE_SHARED"):
        pytest.skip("needs real data: set COORTE_SHARED to the folder that holds data/ and textbook/")
    return Path(os.environ["COORTE_SHARED"]).resolve()


@pytest.fixture(scope="session")
def coorte():
    """Run the command as a user would: `coorte("sql", "select 1")` returns the finished process."""

    def run(*arguments, **options):
        command = [sys.executable, "-m", "coorte", *map(str, arguments)]
        return subprocess.run(command, capture_output=True, encoding="utf-8", **options)

    return run


@pytest.fixture
def coorte_here(capsys, monkeypatch):
    """As `coorte`, in this process, which has loaded the libraries already."""
    for setting in ("dont_write_bytecode", "pycache_prefix"):
        monkeypatch.setattr(sys, setting, getattr(sys, setting))

    def run(*arguments):
        status = main(list(map(str, arguments)))
        return subprocess.CompletedProcess(arguments, status, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def demo_data(tmp_path_factory):
    """The demo's data set. A test that changes it takes a copy."""
    folder = tmp_path_factory.mktemp("demo") / "data"
    write_demo(folder)
    return folder


def run_once(coorte, tmp_path_factory, name, *arguments):
    if existing := os.environ.get(f"COORTE_TEST_{name.upper()}_OUT"):
        return Path(existing).resolve()
    # Parallel workers have their folders side by side, and share one build.
    base = tmp_path_factory.getbasetemp()
    out = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / f"{name}-output"
    with FileLock(out.with_suffix(".lock")):
        if not Output(out).warehouse.exists():
            result = coorte("run", "--out", out, *arguments)
            assert result.returncode == 0, result.stderr
    return out


@pytest.fixture(scope="session")
def demo_out(coorte, tmp_path_factory):
    """The output of `coorte run` on the demo. COORTE_TEST_DEMO_OUT names an existing one to use instead."""
    return run_once(coorte, tmp_path_factory, "demo")


@pytest.fixture(scope="session")
def brazil_out(coorte, tmp_path_factory, shared):
    """The output of `coorte run` on real Brazil. COORTE_TEST_BRAZIL_OUT names an existing one to use instead."""
    return run_once(coorte, tmp_path_factory, "brazil", "--data", shared / "data" / "brazil")


def connect(folder):
    """Unlike `Output.read`, this lets a test's SQL read other files, such as the textbook's tables."""
    connection = duckdb.connect(Output(folder).warehouse, read_only=True)
    if connection.execute("from duckdb_schemas() where schema_name = 'marts'").fetchall():
        connection.execute("set search_path = 'marts,main'")
    return connection


@pytest.fixture(scope="session")
def demo(demo_out):
    with connect(demo_out) as connection:
        yield connection


@pytest.fixture(scope="session")
def brazil(brazil_out):
    with connect(brazil_out) as connection:
        yield connection
