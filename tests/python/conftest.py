"""Fixtures that start dbt are slow, so there is one of each for the whole session."""

import gc
import os
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest
from filelock import FileLock

from coorte.build.output import Output


def pytest_collection_finish():
    """The collector would otherwise visit the objects of every imported library over and over."""
    gc.freeze()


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
