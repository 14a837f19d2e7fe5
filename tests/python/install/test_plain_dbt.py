"""dbt's own commands, in a checkout and in a project that has Coorte as a package.

The Python package is this environment's, so it is installed elsewhere than either.
"""

import json
import os
import shutil
import subprocess
import sys
from types import SimpleNamespace

import duckdb
import manual
import old_client
import pytest
import yaml
from one_state import ceara_alone
from short_horizons import shorten

from coorte import __version__
from coorte.project import project_dir

# As the `dbt` script, but for the collector, which would keep visiting the millions of objects that dbt makes.
DBT = "import gc; gc.set_threshold(200_000); from dbt.cli.main import cli; cli()"


def dbt(project, *command, fails=False, **variables):
    """Run dbt, and return what it printed and the kinds of node that it ran."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("DBT_", "COORTE_"))}
    profiles = ["--profiles-dir", "profiles" if (project / "profiles").exists() else "."]
    quiet = ["--no-send-anonymous-usage-stats", "--log-level-file=none"]
    result = subprocess.run(
        [sys.executable, "-P", "-c", DBT, *command, *profiles, *quiet],
        cwd=project,
        env=environment | variables,
        capture_output=True,
        encoding="utf-8",
    )
    assert bool(result.returncode) == fails, result.stdout[-6000:] + result.stderr
    record = project / "target" / "run_results.json"
    results = json.loads(record.read_bytes())["results"] if record.exists() else []
    return SimpleNamespace(printed=result.stdout, kinds={result["unique_id"].split(".")[0] for result in results})


def rows(warehouse, query):
    with duckdb.connect(warehouse, read_only=True) as connection:
        return connection.sql(query).fetchall()


def test_the_dbt_project_has_the_version_of_the_python_package():
    assert yaml.safe_load((project_dir() / "dbt_project.yml").read_bytes())["version"] == __version__


def test_a_checkout_builds_its_own_seeds_or_another_data_set(checkout, small_data, coorte):
    warehouse = checkout / "warehouse.duckdb"
    towns = "select count(*) from seeds.areas where level = 'municipality'"
    with (checkout / "seeds" / "assumptions" / "age_bands.csv").open("a") as bands:
        bands.write("mine,,20,24\n")
    (checkout / "seeds" / "my_towns.csv").write_text("town,score\na,7\n")
    chosen = ["areas", "age_bands", "my_towns", "file:projections.csv", "settings"]
    given = "{coorte_horizon: 2040, coorte_release: Revisão d'Oeste}"
    assert "this is the demo" in dbt(checkout, "seed", "-s", *chosen, "--vars", given).printed
    assert rows(warehouse, "select horizon_year from seeds.projections where projection_id = 'current'") == [(2040,)]
    assert ("release", "Revisão d'Oeste") in rows(warehouse, "from seeds.settings")
    assert rows(warehouse, towns) == [(200,)]
    assert rows(warehouse, "select score from seeds.my_towns, seeds.age_bands where band = 'mine'") == [(7,)]

    warehouse.unlink()
    for path in (checkout / "seeds" / "input").glob("*.csv"):
        if (small_data / path.name).exists():
            shutil.copyfile(small_data / path.name, path)
    # Every data test and unit test runs in the host's build, below.
    built = dbt(checkout, "build", "-s", "+fct_population", "--exclude-resource-type", "unit_test")
    assert built.kinds >= {"seed", "model", "test"}
    assert "this is the demo" not in built.printed and "unknown file" not in built.printed
    assert rows(warehouse, towns) == [(60,)]
    found = coorte(
        "sql", "select count(*) > 0 as has from fct_population where projection_id = 'current'", cwd=checkout
    )
    assert found.stdout.split() == ["has", "True"]

    ran = dbt(checkout, "run", "--exclude", "+fct_population", COORTE_DATA=str(small_data))
    assert "model" in ran.kinds and "was left out" in ran.printed
    assert dbt(checkout, "test", "-s", "fct_indicators", "int_k_factors").kinds >= {"test", "unit_test"}
    dbt(checkout, "docs", "generate", "--no-compile")
    catalog = json.loads((checkout / "target" / "catalog.json").read_bytes())
    assert catalog["nodes"]["model.coorte.fct_population"]["columns"]["population"]["comment"]
    assert "doc.coorte.__overview__" in json.loads((checkout / "target" / "manifest.json").read_bytes())["docs"]
    assert (checkout / "target" / "overview" / "subjects.svg").exists()
    old_client.check_opens(warehouse)


@pytest.fixture
def host(checkout, demo_data, tmp_path):
    """The project that docs/dbt.md shows, with a seed and a model that have the names of two of Coorte's."""
    project = tmp_path / "planning"
    files = {label.split()[1]: text for label, text in manual.blocks("docs/dbt.md") if " " in label}
    files["packages.yml"] = files["packages.yml"].replace("../coorte", str(checkout))
    files |= {"seeds/births.csv": "mine\n7\n", "models/stg_areas.sql": "select mine from {{ ref('births') }}"}
    for name, text in files.items():
        (project / name).parent.mkdir(parents=True, exist_ok=True)
        (project / name).write_text(text, encoding="utf-8")
    shorten(ceara_alone(demo_data, project / "data" / "brazil"), checkout)
    dbt(project, "deps")
    return project


def test_as_a_package_it_builds_in_the_hosts_schemas_and_leaves_the_host_alone(host, coorte):
    warehouse = host / "planning.duckdb"
    assert dbt(host, "build").kinds >= {"seed", "model", "test", "unit_test"}
    schemas = rows(warehouse, "select distinct table_schema from information_schema.tables order by all")
    assert schemas == [("ana",), ("ana_intermediate",), ("ana_marts",), ("ana_seeds",), ("ana_staging",)]
    assert rows(warehouse, "select count(*) from ana_marts.dim_area where level = 'municipality'") == [(9,)]
    assert rows(warehouse, "select count(distinct area_code) from ana.school_ages where children > 0") == [(9,)]
    assert coorte("sql", "from population_wide limit 1", "--out", warehouse).returncode == 0
    assert "doc.coorte.__overview__" not in json.loads((host / "target" / "manifest.json").read_bytes())["docs"]

    dbt(host, "run", "-s", "stg_areas")
    assert rows(warehouse, "from ana.stg_areas") == [(7,)]

    settings = host / "dbt_project.yml"
    settings.write_text(settings.read_text().replace("before_root: true", "before_root: false"))
    refused = dbt(host, "run", "--no-partial-parse", fails=True).printed
    assert "in place of Coorte's" in refused and "require_ref_searches_node_package_before_root" in refused
