"""The data set and the warehouse that each earlier release wrote, in today's commands. Its code comes from git."""

import io
import os
import shutil
import subprocess
import sys
import zipfile
from types import SimpleNamespace

import pytest
from installing import call
from pyarrow import parquet
from short_horizons import shorten

from coorte import Warehouse, __version__
from coorte.project import project_dir

COMMITS = {"0.2.0": "70ec478", "0.7.0": "f933514"}
COLUMNS = "select table_name, column_name, data_type from duckdb_columns() where schema_name = 'marts'"
PROJECTIONS = "select projection_id, status from dim_projection"
FILLED = "select distinct projection_id from fct_population_totals"


def rows(out, query):
    return set(Warehouse(out).sql(query).itertuples(index=False, name=None))


@pytest.fixture(scope="module", params=COMMITS)
def release(request, tmp_path_factory):
    """A release's `version`, its demo as `data`, and what it built from that in `out`."""
    version, commit = request.param, COMMITS[request.param]
    if not shutil.which("git"):
        pytest.skip("needs git")
    archive = subprocess.run(["git", "archive", "--format=zip", commit], cwd=project_dir(), capture_output=True)
    if archive.returncode:
        pytest.skip(f"needs a clone that has commit {commit}")
    folder = tmp_path_factory.mktemp("release")
    code, data, out = folder / "code", folder / "data", folder / "out"
    zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(code)

    def python(*arguments):
        call(sys.executable, *arguments, cwd=folder, env=os.environ | {"PYTHONPATH": str(code / "python")})

    python("-c", "import pathlib, coorte.demo; coorte.demo.write_demo(pathlib.Path('data'), municipalities=60)")
    shorten(data, code)
    python("-m", "coorte", "run", "--data", "data", "--out", "out")
    assert rows(out, "select coorte_version from dim_dataset") == {(version,)}
    return SimpleNamespace(version=version, data=data, out=out)


@pytest.fixture(scope="module")
def upgrade(release, installed, tmp_path_factory):
    """Today's wheel is run on a copy of the release's files: its `out`, what it `printed`, and the paths it `wrote`."""
    folder = tmp_path_factory.mktemp("upgrade")
    data = shutil.copytree(release.data, folder / "população d'oeste")
    home, temporary, work, out = (folder / name for name in ("home", "tmp", "work", 'saída "d\'água"'))
    for path in (home, temporary, work, out):
        path.mkdir()
    shutil.copy(release.out / "warehouse.duckdb", out)
    environment = {"PATH": os.environ["PATH"], "HOME": str(home), "TMPDIR": str(temporary), "LANG": "C.UTF-8"}

    def snapshot():
        return {(path, path.lstat().st_mtime_ns) for root in (folder, installed.prefix) for path in root.rglob("*")}

    # Python itself compiles the modules that load the command; pip would have done so but for --no-compile.
    call(installed.command, "--version", cwd=work, env=environment)
    before = snapshot()
    arguments = ["run", "--data", data, "--out", out, "--only", "cedeplar"]
    printed = call(installed.command, *arguments, cwd=work, env=environment)
    return SimpleNamespace(out=out, printed=printed, wrote={path for path, _ in before ^ snapshot()})


def test_sql(coorte, release):
    result = coorte("sql", "select coorte_version from dim_dataset", "--out", release.out)
    assert result.returncode == 0, result.stderr
    assert result.stdout.split() == ["coorte_version", release.version]


def test_report(coorte, release, tmp_path):
    shutil.copy(release.out / "warehouse.duckdb", tmp_path)
    result = coorte("report", "--out", tmp_path)
    assert result.returncode == 0, result.stderr
    assert (tmp_path / "report" / "index.html").is_file()
    assert any("Ceará" in path.read_text(encoding="utf-8") for path in (tmp_path / "report").rglob("*.js"))


def test_export_to_a_folder(coorte, release, tmp_path):
    result = coorte("export", "--out", release.out, "--to", tmp_path / "marts")
    assert result.returncode == 0, result.stderr
    exported = {path.stem: parquet.read_metadata(path).num_rows for path in (tmp_path / "marts").glob("*.parquet")}
    tables = rows(release.out, "select table_name from duckdb_tables() where schema_name = 'marts'")
    assert {name for (name,) in tables} <= exported.keys()
    assert rows(release.out, "select count(*) from fct_population") == {(exported["fct_population"],)}


def test_export_to_a_workbook(coorte, release, tmp_path):
    result = coorte("export", "--out", release.out, "--to", tmp_path / "ceara.xlsx", "--area", "CE")
    assert result.returncode == 0, result.stderr
    assert zipfile.is_zipfile(tmp_path / "ceara.xlsx")


def test_the_python_api(release):
    warehouse = Warehouse(release.out)
    assert "fct_population" in set(warehouse.tables().table)
    assert "age_from" in set(warehouse.columns("fct_population").name)
    totals = warehouse.table("fct_population_totals", projection="current", area="CE", level="state", year=2032)
    assert warehouse.population(area="CE", year=2032).population.sum() == pytest.approx(totals.population.item())


def test_the_installed_command_runs_and_writes_only_under_out(upgrade):
    assert {path for path in upgrade.wrote if not path.is_relative_to(upgrade.out)} == set()
    assert "SYNTHETIC" in upgrade.printed
    assert {("cedeplar",), ("duchesne",)} <= rows(upgrade.out, "select distinct projection_id from fct_population")


def test_only_rebuilds_it_with_every_mart_column_and_projection(release, upgrade):
    assert "another version of Coorte built it" in " ".join(upgrade.printed.split())
    assert rows(upgrade.out, "select coorte_version from dim_dataset") == {(__version__,)}
    before = {query: rows(release.out, query) for query in (COLUMNS, PROJECTIONS, FILLED)}
    assert all(len(found) > 10 for found in before.values())
    lost = [row for query, found in before.items() for row in sorted(found - rows(upgrade.out, query))]
    assert not lost, "\n".join(map(str, lost))


def test_compare_with_the_upgrade(coorte, release, upgrade, tmp_path):
    result = coorte("compare", release.out, upgrade.out, "--language", "en", "--to", tmp_path / "changes.parquet")
    assert result.returncode == 0, result.stderr
    for expected in (f"Coorte {release.version}", f"Coorte {__version__}", "growth_parameters", "Moved most"):
        assert expected in result.stdout
    assert "Steps were not compared" in result.stdout
    assert "census.csv" not in result.stdout
    saved = parquet.read_table(tmp_path / "changes.parquet").to_pylist()
    query = "select area_code, year, population from fct_population_totals where projection_id = 'current'"
    for column, out in (("old_population", release.out), ("new_population", upgrade.out)):
        figures = {(row["area_code"], row["year"], row[column]) for row in saved if row[column] is not None}
        assert figures == rows(out, query)


def test_its_projections_are_still_shipped(release, demo_out):
    """The data set above has a row for each, and would build one that the project had dropped."""
    assert rows(release.out, PROJECTIONS) - rows(demo_out, PROJECTIONS) == set()
