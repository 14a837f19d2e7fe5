"""A data set and a warehouse that the first release wrote, in today's commands. Its code comes from git."""

import io
import os
import shutil
import subprocess
import sys
import zipfile

import pytest
from pyarrow import parquet
from short_horizons import shorten

from coorte import Warehouse, __version__
from coorte.project import project_dir

COMMIT, VERSION = "70ec478", "0.2.0"
COLUMNS = "select table_name, column_name, data_type from duckdb_columns() where schema_name = 'marts'"
PROJECTIONS = "select projection_id, status from dim_projection"
FILLED = "select distinct projection_id from fct_population_totals"


def rows(out, query):
    return set(Warehouse(out).sql(query).itertuples(index=False, name=None))


@pytest.fixture(scope="module")
def old(tmp_path_factory):
    """A folder with that release's `code`, its demo as `data`, and what it built from that in `out`."""
    if not shutil.which("git"):
        pytest.skip("needs git")
    archive = subprocess.run(["git", "archive", "--format=zip", COMMIT], cwd=project_dir(), capture_output=True)
    if archive.returncode:
        pytest.skip(f"needs a clone that has commit {COMMIT}")
    folder = tmp_path_factory.mktemp("first-release")
    zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(folder / "code")

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(folder / "code" / "python")}
        result = subprocess.run([sys.executable, *arguments], cwd=folder, env=environment, capture_output=True)
        assert result.returncode == 0, result.stderr.decode()

    python("-c", "import pathlib, coorte.demo; coorte.demo.write_demo(pathlib.Path('data'), municipalities=60)")
    shorten(folder / "data", folder / "code")
    python("-m", "coorte", "run", "--data", "data", "--out", "out")
    assert rows(folder / "out", "select coorte_version from dim_dataset") == {(VERSION,)}
    return folder


def test_sql(coorte, old):
    result = coorte("sql", "select coorte_version from dim_dataset", "--out", old / "out")
    assert result.returncode == 0, result.stderr
    assert result.stdout.split() == ["coorte_version", VERSION]


def test_report(coorte, old, tmp_path):
    shutil.copy(old / "out" / "warehouse.duckdb", tmp_path)
    result = coorte("report", "--out", tmp_path)
    assert result.returncode == 0, result.stderr
    assert (tmp_path / "report" / "index.html").is_file()
    assert any("Ceará" in path.read_text(encoding="utf-8") for path in (tmp_path / "report").rglob("*.js"))


def test_export_to_a_folder(coorte, old, tmp_path):
    result = coorte("export", "--out", old / "out", "--to", tmp_path / "marts")
    assert result.returncode == 0, result.stderr
    exported = {path.stem: parquet.read_metadata(path).num_rows for path in (tmp_path / "marts").glob("*.parquet")}
    tables = rows(old / "out", "select table_name from duckdb_tables() where schema_name = 'marts'")
    assert {name for (name,) in tables} <= exported.keys()
    assert rows(old / "out", "select count(*) from fct_population") == {(exported["fct_population"],)}


def test_export_to_a_workbook(coorte, old, tmp_path):
    result = coorte("export", "--out", old / "out", "--to", tmp_path / "ceara.xlsx", "--area", "CE")
    assert result.returncode == 0, result.stderr
    assert zipfile.is_zipfile(tmp_path / "ceara.xlsx")


def test_the_python_api(old):
    warehouse = Warehouse(old / "out")
    assert "fct_population" in set(warehouse.tables().table)
    assert "age_from" in set(warehouse.columns("fct_population").name)
    totals = warehouse.table("fct_population_totals", projection="current", area="CE", level="state", year=2032)
    assert warehouse.population(area="CE", year=2032).population.sum() == pytest.approx(totals.population.item())


def test_only_rebuilds_it_with_every_mart_column_and_projection(coorte, old, tmp_path):
    shutil.copy(old / "out" / "warehouse.duckdb", tmp_path)
    result = coorte("run", "--data", old / "data", "--out", tmp_path, "--only", "cedeplar")
    assert result.returncode == 0, result.stderr
    assert "another version of Coorte built it" in " ".join((result.stdout + result.stderr).split())
    assert rows(tmp_path, "select coorte_version from dim_dataset") == {(__version__,)}
    before = {query: rows(old / "out", query) for query in (COLUMNS, PROJECTIONS, FILLED)}
    assert all(len(found) > 10 for found in before.values())
    lost = [row for query, found in before.items() for row in sorted(found - rows(tmp_path, query))]
    assert not lost, "\n".join(map(str, lost))


def test_its_projections_are_still_shipped(old, demo_out):
    """The data set above has a row for each, and would build one that the project had dropped."""
    assert rows(old / "out", PROJECTIONS) - rows(demo_out, PROJECTIONS) == set()
