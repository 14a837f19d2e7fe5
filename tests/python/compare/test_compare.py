"""The second warehouse of each test is a few tables of the demo's, altered by hand."""

import csv
import shutil

import duckdb
import openpyxl
import pytest
from pyarrow import parquet

from coorte.build.releases import folder_name
from coorte.cli import main

MARTS = ("dim_area", "dim_dataset", "dim_dataset_files", "dim_projection", "dim_settings", "fct_fpm_brackets")
MARTS += ("fct_population_totals", "fct_population_steps")
TOWN = "2300020"
# From 2030 on, the town has 1,000 people more: 1,200 by a step that it did not have, less 200 of its own trend.
MOVED = f"""
    create temporary table moved as from (select '{TOWN}' as area_code), range(2030, 2100) as _(year);
    update fct_population_totals set population = population + 1000 where (area_code, year) in (from moved);
    update fct_population_steps set people = people - 200
    where (area_code, year) in (from moved) and step = 'own_trend';
    insert into fct_population_steps
    select distinct area_code, year, 99, 'planned_changes', 1200
    from fct_population_steps semi join moved using (area_code, year);
    update fct_fpm_brackets set bracket = 9 where area_code = '{TOWN}' and year in (2031, 2032, 2033);
"""


@pytest.fixture(scope="module")
def base(demo, tmp_path_factory):
    """Ceará, with the areas above it."""
    path = tmp_path_factory.mktemp("base") / "last year's.duckdb"
    with duckdb.connect(path) as connection:
        connection.execute("create schema marts; create schema seeds")
        for table in (*(f"marts.{name}" for name in MARTS), "seeds.census_totals", "seeds.constants"):
            rows = demo.sql(f"from {table}")
            rows = (
                rows.filter("area_code in ('0', '2') or area_code like '23%'") if "area_code" in rows.columns else rows
            )
            connection.from_arrow(rows.to_arrow_table()).create(table)
        connection.from_arrow(demo.sql("from fct_population limit 0").to_arrow_table()).create("marts.fct_population")
    return path


@pytest.fixture
def altered(base, tmp_path):
    def alter(statements):
        with duckdb.connect(shutil.copy(base, tmp_path / "warehouse.duckdb")) as connection:
            connection.execute(f"use marts; {statements}")
        return tmp_path

    return alter


@pytest.fixture
def compare(capsys):
    """What the command prints, with single spaces."""

    def run(old, new, *arguments, fails=False):
        status = main(["compare", "--language", "en", *map(str, (old, new, *arguments))])
        printed = capsys.readouterr()
        assert status == int(fails), printed.err
        return " ".join((printed.err if fails else printed.out).split())

    return run


def test_a_warehouse_is_the_same_as_itself_under_another_name(compare, base, altered):
    new = altered(
        "insert into dim_settings values ('threads', '1'); alter table seeds.constants add a text default 'x'"
    )
    text = compare(base, new)
    assert "No file, assumption, parameter or setting changed" in text
    assert "No total moved" in text
    assert "No municipality changed FPM bracket" in text
    assert "same file" not in text
    assert "same file" in compare(base, base)


@pytest.mark.parametrize("name", ["Revisão 2026", "Revisão longa " * 30], ids=["short", "long"])
def test_each_run_of_a_name_can_be_chosen(compare, base, tmp_path, name):
    first, second = (tmp_path / "releases" / (folder_name(name) + number) for number in ("", "+2"))
    for folder in (first, second):
        folder.mkdir(parents=True)
        shutil.copy(base, folder / "warehouse.duckdb")
    old, _, new = compare(f"{name}+1", second.name, "--out", tmp_path).partition("New:")
    assert str(first / "warehouse.duckdb") in old and str(second) in new
    assert "same file" in compare(name, second.name, "--out", tmp_path)


def test_it_names_the_releases_and_the_inputs_that_changed(compare, base, altered):
    new = altered(f"""
        update dim_dataset set release_name = 'Revisão {{2026}}', release_date = '2026-03-01', coorte_version = '9.9';
        update dim_dataset_files set sha256 = '' where file_name in ('census_totals.csv', 'births.csv');
        update dim_dataset_files set file_name = 'adjustments.csv' where file_name = 'deaths.csv';
        update seeds.census_totals set population = 1 where area_code = '{TOWN}' and reference_date > '2005-01-01';
        update seeds.census_totals set reference_date = '1991-09-01' where area_code = '{TOWN}' and population > 1;
        update seeds.constants set value = 0.5 where constant = 'regression_weight';
        update dim_projection set horizon_year = 2060;
        insert into dim_settings values ('horizon', '2060');
    """)
    text = compare(base, new)
    for expected in (
        "New: Revisão {2026}, 2026-03-01; data set Demo (SYNTHETIC); Coorte 9.9",
        "adjustments.csv was added births.csv changed census_totals.csv changed (rows: 1 added, 1 removed, 2 changed)",
        "deaths.csv was removed",
        "differ: constants (1) Coorte: from",
        "to 9.9 --horizon: from none to 2060 horizon_year: from 2047 to 2060",
    ):
        assert expected in text


def test_a_move_is_traced_to_its_steps(compare, base, altered, demo):
    query = "select population from fct_population_totals where (projection_id, area_code, year) = ('current', ?, 2040)"
    [(before,)] = demo.execute(query, [TOWN]).fetchall()
    new = altered(MOVED + "update dim_projection set last_backtested_year = 2034")
    text = compare(base, new, "--year", 2040)
    percent = f"{1e5 / before:.2f}%"
    assert f"1,000 ({percent}) Moved most" in text
    assert f"({TOWN}), 2040*: from {before:,.0f} to {before + 1000:,.0f}, +1,000 (+{percent})" in text
    assert "+1,200 Your planned changes -200 Its own trend" in text
    assert "after 2034 are beyond any backtest" in text
    assert "-1.200 Suas mudanças planejadas +200 Tendência própria" in compare(new, base, "--language", "pt")

    text = compare(base, new, "--year", "2022-2034", "--area", TOWN)
    assert "to 9.0; differs in 2 of the later years" in text.partition(f"({TOWN}), 2031: ")[2]
    assert "*" not in text
    assert "No total moved" in compare(base, new, "--year", "2022-2029")
    assert "No total moved" in compare(base, new, "--area", "2300010")


def test_the_list_has_the_largest_moves_in_per_cent_and_the_largest_in_people(compare, base, altered):
    new = altered("""
        update fct_population_totals set population = population * (1 + area_code[5:6]::integer / 100)
        where length(area_code) = 7
    """)
    listed = compare(base, new, "--top", 2, "--year", 2030).partition("Moved most")[2]
    with duckdb.connect(base, read_only=True) as connection:
        query = "select area_code from marts.fct_population_totals where projection_id = 'current' and year = 2030"
        towns = [code for (code,) in connection.sql(f"{query} and area_code like '23_%' order by 1 desc").fetchall()]
    assert sorted((town for town in towns if town in listed), key=listed.index) == [*towns[:2], "2300010"]


def test_it_says_what_only_one_has(compare, base, altered):
    old = altered(f"""
        delete from fct_population_totals where year > 2040 or area_code = '{TOWN}';
        drop table fct_population_steps; drop table fct_fpm_brackets; drop table dim_settings;
        alter table dim_dataset drop release_name; alter table dim_dataset drop release_date;
        alter table dim_projection drop last_backtested_year;
    """)
    text = compare(old, base)
    for expected in ("2022-2040", "Years only in the new: 2041-2047", f"in the new: Demo CE 002 ({TOWN})."):
        assert expected in text
    assert "Steps were not compared" in text
    assert "FPM brackets were not compared" in text
    assert "Years only in the old: 2041-2047." in compare(base, old, "--to", old / "table.xlsx")


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        (
            "update dim_projection set status = 'skipped', reason = 'no census'; truncate fct_population_totals",
            "(no census)",
        ),
        ("update dim_area set area_code = 'x' || area_code", "no area and year in common"),
        ("update dim_projection set base_year = 2010", "The base years differ"),
        (f"update dim_area set name = 'Outra' where area_code = '{TOWN}'", "from Demo CE 002 to Outra"),
        ("update dim_dataset set is_synthetic = false", "synthetic and the other real"),
    ],
)
def test_it_warns_of_warehouses_that_are_not_alike(compare, base, altered, statements, expected):
    assert expected in compare(base, altered(statements))


def test_the_table_adds_up_and_keeps_names_as_text(compare, base, altered, tmp_path):
    new = altered(f"""{MOVED}
        update dim_area set name = '=1+1' where area_code = '{TOWN}';
        delete from fct_population_totals where year = 2047
    """)
    for name in ("a.parquet", "a.csv", "a.xlsx"):
        compare(base, new, "--area", TOWN, "--to", tmp_path / name)
    compare(base, new, "--area", TOWN, "--to", tmp_path / "b.csv", "--format", "csv-br")

    rows = {row["year"]: row for row in parquet.read_table(tmp_path / "a.parquet").to_pylist()}
    assert list(rows) == list(range(2022, 2048))
    steps = {name: people for name, people in rows[2031].items() if name.startswith("step_") and people}
    assert steps == pytest.approx({"step_own_trend": -200, "step_planned_changes": 1200})
    assert (rows[2031]["change"], rows[2031]["new_fpm_bracket"]) == pytest.approx((1000, 9))
    assert rows[2031]["change_pct"] == pytest.approx(1e5 / rows[2031]["old_population"])
    assert [rows[2047][name] for name in ("new_population", "change", "step_own_trend")] == [None] * 3
    with (tmp_path / "a.csv").open(encoding="utf-8") as file:
        assert next(csv.DictReader(file))["area_name"] == "'=1+1"
    assert '"=""=1+1"""' in (tmp_path / "b.csv").read_text("utf-8")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert [(cell.value, cell.data_type) for cell in book["comparison"][2][:2]] == [(TOWN, "s"), ("=1+1", "s")]
    assert any("Your planned changes" in str(cell.value) for cell in book["Sources"]["B"])


def test_a_failure_leaves_the_target_alone(compare, base, tmp_path, monkeypatch):
    def fill_the_disk(file, schema):
        file.write(b"half")
        raise OSError(28, "No space left on device")

    target = tmp_path / "table.csv"
    target.write_text("last week's")
    monkeypatch.setattr("pyarrow.csv.CSVWriter", fill_the_disk)
    assert "No space left" in compare(base, base, "--to", target, fails=True)
    assert [(path, path.read_text()) for path in tmp_path.iterdir()] == [(target, "last week's")]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--area", "Atlantis"], "unknown area"),
        (["--year", 1990], "no figures for the year 1990"),
        (["--projection", "curent"], "did you mean current"),
        (["--top", 0], "--top must be"),
        (["--to", "table.txt"], ".csv, .parquet or .xlsx"),
        (["--to", "table.xlsx", "--format", "csv-br"], "only to a .csv file"),
    ],
)
def test_a_bad_option_is_named(compare, base, arguments, cause):
    assert cause in compare(base, base, *arguments, fails=True)


def test_what_is_no_warehouse_is_named(compare, base, altered, tmp_path):
    (tmp_path / "notes.csv").write_text("a,b\n1,2\n")
    assert f"cannot open {tmp_path / 'notes.csv'}" in compare(tmp_path / "notes.csv", base, fails=True)
    assert "no warehouse at" in compare(base, tmp_path / "absent", fails=True)
    assert "it lacks dim_dataset" in compare(base, altered("drop table dim_dataset"), fails=True)
