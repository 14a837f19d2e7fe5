"""`coorte run --only`, from the demo's warehouse."""

import csv
import hashlib
import shutil

import duckdb
import pandas as pd
import pytest
import tiny
from lazy_warehouse import LazyWarehouse

from coorte.build.limits import Limits
from coorte.build.output import Output
from coorte.build.plan import plan_build
from coorte.dataset.prepare import prepared_rows
from coorte.errors import CoorteError

# Nothing that a data set or an option says may run as SQL or Jinja.
SCENARIO = "x'); drop table marts.dim_area; -- {{ 1 / 0 }}"
TOWNS = 'its "towns" {% raw %}'
UNCHANGED = """
    projection_id similar to '[a-z0-9_]+' and projection_id not like 'estate%'
    and projection_id not in ('cedeplar_low_fertility', 'states_no_migration', 'current_no_migration')
"""
CATALOG = """
    select table_schema, table_name, table_type, column_name, data_type, column_comment, table_comment
    from information_schema.tables inner join information_schema.columns using (table_schema, table_name)
    order by all
"""


@pytest.fixture(scope="module")
def data(demo_data, tmp_path_factory):
    folder = shutil.copytree(demo_data, tmp_path_factory.mktemp("only") / "data")
    projections = [
        *csv.DictReader((folder / "projections.csv").read_text(encoding="utf-8").splitlines()),
        {"projection_id": SCENARIO, "based_on": "cedeplar", "fertility": "mine", "description": SCENARIO},
        {"projection_id": TOWNS, "based_on": "duchesne_eb", "parent_projection": SCENARIO},
        {"projection_id": "estate", "based_on": "current", "method": "scenario"},
        {"projection_id": "estate2", "based_on": "estate"},
    ]
    adjustments = [
        {"projection_id": name, "area_code": "23", "component": "fertility", "from_year": 2020, "factor": factor}
        for name, factor in {SCENARIO: 0.8, "cedeplar_low_fertility": 0.8, "states_no_migration": 0.9}.items()
    ]
    bands = [{"band": "teens", "age_from": 13, "age_to": 19}]
    fertility = [
        {"fertility": "mine", "method": "machado", "levels": "cedeplar", "path": "cedeplar", "first_year": 2015}
    ]
    changes = [
        {"projection_id": TOWNS, "area_code": "3100010", "year": 2020, "people": 500},
        {"projection_id": "estate", "area_code": "2300010", "year": 2030, "people": 3000},
    ]
    files = {"adjustments": adjustments, "age_bands": bands, "planned_changes": changes}
    return tiny.write(folder, projections=projections, fertility_assumptions=fertility, **files)


@pytest.fixture(scope="module")
def full(data, tmp_path_factory):
    """A full build, from the same rows in another order and with other threads."""
    folder = tmp_path_factory.mktemp("full")
    for path in shutil.copytree(data, folder / "data").glob("*.csv"):
        pd.read_csv(path, dtype=str).sample(frac=1, random_state=0).to_csv(path, index=False)
    warehouse = LazyWarehouse(folder / "data", folder / "seeds")
    warehouse.connection.execute("set threads = 3")
    return warehouse


@pytest.fixture
def out(demo_out, tmp_path):
    return shutil.copytree(demo_out, tmp_path / "out")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("mart", "unchanged"),
    [
        ("fct_population", UNCHANGED),
        ("fct_population_totals", UNCHANGED),
        ("fct_components", UNCHANGED),
        ("fct_denominators", "true"),
        ("fct_age_bands", "band != 'teens'"),
        ("fct_backtest_errors", "true"),
    ],
    ids=lambda value: value.split()[0],
)
def test_row_order_and_thread_count_change_no_number(demo, full, mart, unchanged):
    """Sums of doubles may differ in their last bits; whole numbers must not differ at all."""
    expected = demo.sql(f"from {mart} where {unchanged} order by all").df()
    found = full.sql(f"select {', '.join(expected.columns)} from {mart} where {unchanged} order by all").df()
    assert len(found)
    pd.testing.assert_frame_equal(found, expected, check_dtype=False, rtol=1e-10, atol=1e-6)


def assert_same(out, full):
    """Every mart, and every stored step that holds projections, has the count and the sums of a full build."""
    with Output(out).read() as updated:
        relations = updated.sql("""
            select schema_name, table_name, list(column_name order by column_index) filter (data_type = 'DOUBLE')
            from duckdb_columns()
            where schema_name in ('marts', 'intermediate') and table_name not like 'fct_quality%'
                and table_name not in ('dim_settings', 'dim_dataset_files', 'population_wide', 'mine')
            group by all
        """).fetchall()
        assert len(relations) > 150
        for schema, table, numbers in relations:
            sums = ", ".join(f"coalesce(sum(abs({name})), -1)" for name in numbers or ["0"])
            (found,) = updated.sql(f"select count(*), {sums} from {schema}.{table}").fetchall()
            (expected,) = full.rows(f"select count(*), {sums} from {table}")
            assert found == pytest.approx(expected, rel=1e-9, nan_ok=True), table


@pytest.mark.slow
def test_updates_leave_nothing_out_of_date_and_give_what_a_full_build_gives(coorte_here, data, out, full, tmp_path):
    with duckdb.connect(out / "warehouse.duckdb") as last:
        last.execute("create index by_year on marts.fct_estimates (year); create table marts.mine as select 7")
        catalog = last.sql(CATALOG).fetchall()

    def update(name, **edits):
        """From `data` with these texts replaced in its files. Gives the projections built and kept, and the summary."""
        edited = shutil.copytree(data, tmp_path / "data", dirs_exist_ok=True)
        for file, (old, new) in edits.items():
            text = (edited / f"{file}.csv").read_text(encoding="utf-8")
            assert old in text
            (edited / f"{file}.csv").write_text(text.replace(old, new), encoding="utf-8")
        result = coorte_here("run", "--data", edited, "--out", out, "--only", name, "--verbose")
        assert result.returncode == 0, result.stderr
        sections = result.stdout.split("Projections built")[1].split("\n\n")[:2]
        return *({line.split("  ")[1] for line in text.splitlines()[1:]} for text in sections), result.stdout

    # Every model runs. cedeplar_low_fertility and the bands of `current` have changed, and are not named.
    larger = {"planned_changes": (",3000", ",12000")}
    built, kept, _ = update(SCENARIO, adjustments=("0.9", "0.5"), **larger)
    assert {SCENARIO, TOWNS, "cedeplar_low_fertility", "current", "current_high_fertility"} < built and "aibi" in kept
    # The models of components and of scenarios run.
    built, kept, _ = update("estate", projections=("estate2,", "doomed,"), **larger)
    assert built == {"estate", "doomed", "states_no_migration", "current_no_migration"} and "current" in kept
    # Only those of scenarios run.
    built, kept, summary = update("estate")
    assert built == {"estate", "estate2"}
    assert "no longer in projections.csv, and so removed: 'doomed'" in summary

    assert_same(out, full)
    with Output(out).read() as updated:
        totals = "select projection_id, population from fct_population_totals where area_code = ? and year = 2030"
        people = dict(updated.execute(totals, ["2300010"]).fetchall())
        assert people["estate2"] - people["current"] == pytest.approx(3000) and "doomed" not in people
        assert updated.sql("from fct_age_bands where band = 'teens'").fetchall()
        assert updated.sql("select index_name from duckdb_indexes()").fetchall() == [("by_year",)]
        assert updated.sql(CATALOG).fetchall() == catalog
        assert {("only", "estate"), ("kept", TOWNS)} <= {*updated.sql("from dim_settings").fetchall()}
        assert updated.sql("from dim_dataset_files where file_name = 'adjustments.csv'").fetchall()


@pytest.mark.slow
def test_an_unknown_name_or_changed_data_is_refused(coorte, data, out, tmp_path):
    before = (out / "warehouse.duckdb").stat()
    result = coorte("run", "--data", data, "--out", out, "--only", "cedepler")
    assert result.returncode == 1
    assert "no projection 'cedepler'" in result.stderr and "cedeplar" in result.stderr

    changed = shutil.copytree(data, tmp_path / "changed")
    (changed / "births.csv").unlink()
    result = coorte("run", "--data", changed, "--out", out, "--only", "cedeplar")
    assert result.returncode == 1
    assert "the data changed: births.csv" in result.stderr
    assert (out / "warehouse.duckdb").stat().st_mtime_ns == before.st_mtime_ns
    assert not Output(out).failed.exists()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "row", "cause"),
    [
        ("update seeds.build set coorte_version = '0.1.0'", {}, "another version of Coorte"),
        ("drop table marts.fct_quality_results", {}, "plain dbt built it"),
        # It inherits its first census, 2000, and skips the one of 2010.
        ("", {"base_year": 2022}, "a new pair of censuses"),
    ],
)
def test_what_cannot_be_updated_is_rebuilt_with_all_its_projections(data, out, tmp_path, change, row, cause):
    with duckdb.connect(out / "warehouse.duckdb") as last:
        last.execute(change)
    own = csv.DictReader((data / "projections.csv").read_text(encoding="utf-8").splitlines())
    changed = tiny.write(
        shutil.copytree(data, tmp_path / "changed"),
        projections=[*own, {"projection_id": "new", "based_on": "duchesne", **row}],
    )
    plan = plan_build(changed, out / "warehouse.duckdb", tmp_path, tmp_path / "seeds", Limits(), ["new"])
    assert plan.update is None and not (tmp_path / "warehouse.duckdb").exists()
    assert cause in plan.warnings[-1]
    assert {"new", "current", "ibge2013"} <= set(prepared_rows(tmp_path / "seeds", "settings")["value"].to_pylist())
    assert prepared_rows(tmp_path / "seeds", "census").num_rows


def test_another_data_set_replaces_the_demo_but_no_real_warehouse(out, tmp_path):
    other = tiny.write(tmp_path / "other", areas=tiny.areas("a"), census=tiny.census("a", 2010, 100))
    arguments = (other, out / "warehouse.duckdb", tmp_path, tmp_path / "seeds", Limits(), ["current"])
    assert plan_build(*arguments).update is None and not (tmp_path / "warehouse.duckdb").exists()
    assert prepared_rows(tmp_path / "seeds", "settings")["value"].to_pylist() == ["current"]

    with duckdb.connect(out / "warehouse.duckdb") as last:
        last.execute("update marts.dim_dataset set is_synthetic = false")
    with pytest.raises(CoorteError, match="the data changed"):
        plan_build(*arguments)


@pytest.mark.slow
def test_an_update_hashes_each_file_once(data, out, tmp_path, monkeypatch):
    hashed, digest = [], hashlib.file_digest
    monkeypatch.setattr(hashlib, "file_digest", lambda file, kind: hashed.append(file.name) or digest(file, kind))
    plan = plan_build(data, out / "warehouse.duckdb", tmp_path, tmp_path / "seeds", Limits(), ["cedeplar"])
    assert plan.update
    recorded = prepared_rows(tmp_path / "seeds", "dataset_files")["file_name"].to_pylist()
    assert sorted(hashed) == sorted(str(data / name) for name in recorded)


@pytest.mark.slow
def test_a_file_that_an_earlier_version_ignored_is_no_change(data, out, tmp_path):
    with duckdb.connect(out / "warehouse.duckdb") as last:
        last.execute("update seeds.build set coorte_version = '0.4.0'")
        last.execute("delete from seeds.dataset_files where file_name = 'area_groups.csv'")
    plan = plan_build(data, out / "warehouse.duckdb", tmp_path, tmp_path / "seeds", Limits(), ["cedeplar"])
    assert "another version of Coorte" in plan.warnings[-1]
