import hashlib
import json
import shutil
from datetime import date
from types import SimpleNamespace

import pyarrow.parquet as pq
import pytest
import tiny

from coorte import __version__
from coorte.dataset import dbt_plugin, prepare_seeds
from coorte.project import project_dir


def test_rows_replace_shipped_rows_by_key(folder):
    folder.prepare(projections="projection_id,method,based_on\nbase,cohort_ratio,\nmine,,variant\n")
    assert folder.rows("projections") == [
        ("base", None, "cohort_ratio", None),
        ("mine", "variant", None, None),
        ("variant", "base", None, None),
    ]


def test_replace_by_drops_the_whole_shipped_group(folder):
    folder.prepare(levels="scenario,area_code,year,tfr\nhigh,11,2025,2.125\n")
    assert folder.rows("levels") == [("high", "11", 2025, 2.125), ("low", "35", 2020, 1.125)]


def test_generated_seeds(folder):
    started = date.today()
    assert folder.prepare() == []
    [(*build, day)] = folder.rows("build")
    assert build == [__version__, 1, folder.data.name] and started <= day <= date.today()
    assert folder.rows("dataset_files") == [
        ("areas.csv", 4, hashlib.sha256(folder.areas.encode()).hexdigest()),
        ("census.csv", 6, hashlib.sha256(folder.census.encode()).hexdigest()),
    ]
    assert {path.suffix for path in folder.into.iterdir()} == {".parquet"}


def test_real_brazil(shared, tmp_path):
    warnings = prepare_seeds(shared / "data" / "brazil", tmp_path)
    # The folder may hold files that this version has no use for.
    births, groups = (warning for warning in warnings if not warning.startswith("unknown file"))
    assert "births of unknown age" in births and "1 area is in no group of 'health_region': 5101837" in groups
    census = pq.read_table(tmp_path / "census.parquet").to_pandas()
    states = census[census.area_code.str.len() == 2].groupby("reference_date").population.sum()
    assert states.tolist() == [146_825_475, 169_799_170, 190_755_799, 203_080_756]


@pytest.fixture
def plugin(tmp_path, monkeypatch):
    """`plugin.ask()` prepares the seeds of a copy of the dbt project, as `dbt seed` there would."""
    shutil.copytree(project_dir() / "seeds", tmp_path / "copy" / "seeds")
    shutil.copy(project_dir() / "dbt_project.yml", tmp_path / "copy")
    monkeypatch.setenv("COORTE_DATA", "")
    instance, logged = dbt_plugin.Plugin("coorte", {}), []
    monkeypatch.setattr(dbt_plugin.logger, "warning", logged.append)

    def ask(data=None):
        request = {"root": str(tmp_path / "copy"), "package": None, "data": data}
        return json.loads(instance._prepared_seeds(json.dumps(request)))

    def rows(seed, data=None):
        return pq.read_table(f"{ask(data)['folder']}/{seed}.parquet").to_pylist()

    return SimpleNamespace(ask=ask, rows=rows, logged=logged, input=tmp_path / "copy" / "seeds" / "input")


def test_plugin_falls_back_on_the_demo_and_says_so(plugin):
    assert {"property": "synthetic", "value": "true"} in plugin.rows("dataset")
    assert "synthetic" in plugin.logged[0]


def test_rows_in_seeds_input_are_the_data_set_and_errors_give_their_own_lines(plugin):
    (plugin.input / "areas.csv").write_text("area_code;name;level;parent_code\n1100015;Alta;municipality;\n")
    (plugin.input / "census.csv").write_text(
        "area_code,reference_date,sex,age_from,age_to,population\n110001,2010-08-01,male,0,,many\n"
    )
    assert plugin.ask()["error"] == "census.csv, row 2: population 'many' is not a number"


def test_a_named_folder_is_not_mixed_with_a_data_set_in_seeds_input(plugin, tmp_path):
    tiny.write(plugin.input, areas=tiny.areas("a"), census=tiny.census("a", 2010, 1))
    assert [row["file_name"] for row in plugin.rows("dataset_files")] == ["areas.csv", "census.csv"]
    assert plugin.logged == []
    tiny.write(tmp_path / "other", areas=tiny.areas("b"), census=tiny.census("b", 2010, 1))
    assert {row["area_code"] for row in plugin.rows("census", "../other")} == {"b"}
    assert "was left out" in plugin.logged[0]


def test_part_of_a_data_set_in_seeds_input_is_not_filled_up_with_the_demo(plugin):
    tiny.write(plugin.input, areas=tiny.areas("a"))
    assert "census.csv: this required file is empty" in plugin.ask()["error"]


def test_a_project_of_another_version_is_reported(plugin):
    (plugin.input.parents[1] / "dbt_project.yml").write_text("version: 0.1.0")
    plugin.ask("nowhere")
    assert f"is version 0.1.0, but the Python package is {__version__}" in plugin.logged[0]
