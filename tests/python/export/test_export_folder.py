import csv
import errno
import os
import re

import pyarrow.parquet
import pytest

from coorte.export import folder


def tables(demo):
    names = demo.sql("select table_name from information_schema.tables where table_schema = 'marts'").fetchall()
    on_request = "population_wide population_by_age fct_growth_rates_by_age fct_indicators_by_sex fct_shrinkage_gains"
    return [name for (name,) in names if name not in [*on_request.split(), "fct_scenario_households"]]


def fingerprint(demo, relation):
    """The same for the same rows in any order, and many times quicker than comparing them."""
    return demo.sql(f"select count(*), sum(hash(whole_row)) from {relation} as whole_row").fetchall()


def contents(path):
    return {file.name: file.is_file() and file.read_bytes() for file in path.iterdir()}


@pytest.mark.slow
def test_parquet_holds_every_mart_with_its_types_and_descriptions(export, demo, tmp_path):
    assert "synthetic" in export(tmp_path / "new" / "marts")
    files = {path.stem: path for path in (tmp_path / "new" / "marts").iterdir()}
    assert set(files) == set(tables(demo))
    for table, path in files.items():
        assert demo.sql(f"from '{path}'").types == demo.sql(f"from {table}").types
        assert fingerprint(demo, f"'{path}'") == fingerprint(demo, table), table
    assert b"1 July" in pyarrow.parquet.read_schema(files["fct_population"]).field("year").metadata[b"description"]


def test_age_rows_add_up_to_the_total_and_none_holds_it(export, demo, tmp_path):
    export(tmp_path, "--table", "fct_population,fct_population_totals", "--projection", "current", "--year", 2030)
    cells = pyarrow.parquet.read_table(tmp_path / "fct_population.parquet").to_pandas().groupby("area_code").population
    totals = pyarrow.parquet.read_table(tmp_path / "fct_population_totals.parquet").to_pandas().population
    assert list(cells.sum()) == pytest.approx(list(totals))
    assert (cells.max() < cells.sum() / 5).all()


@pytest.mark.slow
def test_csv_reads_back_exactly(export, demo, tmp_path):
    export(tmp_path, "--format", "csv")
    for table in tables(demo):
        rows = demo.sql(f"from {table}")
        types = dict(zip(rows.columns, map(str, rows.types), strict=True))
        options = f"header = true, auto_detect = false, columns = {types}, allow_quoted_nulls = false"
        read = f"read_csv('{tmp_path / table}.csv', {options})"
        assert fingerprint(demo, read) == fingerprint(demo, table), table


def read_brazilian(path):
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=";"))


def shown(field):
    """What a spreadsheet shows for a formula that is only text; it fails on any other formula."""
    if not field.startswith("="):
        return field
    string = r'"((?:[^"]|""){0,255})"'
    assert re.fullmatch(f"={string}(&{string})*", field)
    return "".join(re.findall(string, field)).replace('""', '"')


def test_brazilian_csv_has_decimal_commas_and_protects_codes_and_ages(export, demo, tmp_path):
    export(tmp_path, "--format", "csv-br", "--table", "population_wide,dim_dataset", "--year", 2030)
    rows = read_brazilian(tmp_path / "population_wide.csv")
    assert [row["age_group"] for row in rows[:2]] == ['="0-4"', '="5-9"']
    assert all(row["area_code"].startswith('="') and "." not in row["population"] for row in rows)
    expected = demo.sql("""
        select area_code, sex, age_from, population from population_wide where year = 2030 order by all
    """).fetchall()
    found = [
        (shown(r["area_code"]), r["sex"], int(r["age_from"]), float(r["population"].replace(",", "."))) for r in rows
    ]
    assert found == expected
    assert read_brazilian(tmp_path / "dim_dataset.csv")[0]["is_synthetic"] == "VERDADEIRO"


def test_brazilian_csv_keeps_awkward_text_as_text(export, awkward, tmp_path):
    export(tmp_path, "--format", "csv-br", "--table", "dim_area", out=awkward.out)
    names = {shown(row["area_code"]): row["name"] for row in read_brazilian(tmp_path / "dim_area.csv")}
    for code, name in awkward.names.items():
        assert shown(names[code]) == name
        assert names[code].startswith('="') == (name != "" and not name.startswith("São"))


def test_brazilian_csv_warns_past_excels_last_row(export, tmp_path, monkeypatch):
    monkeypatch.setattr(folder, "MOST_ROWS", 10)
    assert "only the first 10 rows of dim_area.csv" in export(tmp_path, "--format", "csv-br", "--table", "dim_area")


def test_names_come_after_the_marts_columns_for_people_or_on_request(export, demo, tmp_path):
    chosen = ("--table", "fct_population_totals", "--projection", "current", "--year", 2030)
    own = demo.sql("from fct_population_totals").columns
    assert "--names adds their names" in export(tmp_path, *chosen)
    plain = pyarrow.parquet.read_table(tmp_path / "fct_population_totals.parquet")
    assert "--names" not in export(tmp_path, *chosen, "--names")
    named = pyarrow.parquet.read_table(tmp_path / "fct_population_totals.parquet")
    assert named.column_names == [*own, "area_name", "area_level", "state_abbreviation"]
    assert named.select(own).to_pylist() == plain.to_pylist()
    labels = {row["area_code"]: list(row.values())[-3:] for row in named.to_pylist()}
    assert [labels["0"], labels["11"]] == [["Brasil", "country", None], ["Rondônia", "state", "RO"]]
    assert labels["1100010"][1:] == ["municipality", "RO"]

    for flags, columns in (((), named.column_names), (("--no-names",), own)):
        export(tmp_path, *chosen, "--format", "csv-br", *flags)
        assert list(read_brazilian(tmp_path / "fct_population_totals.csv")[0]) == columns


def test_other_files_are_left_alone(export, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    export(tmp_path, "--table", "dim_area")
    assert "left as they were: dim_area.parquet" in export(tmp_path, "--table", "dim_dataset")
    assert set(contents(tmp_path)) == {"notes.txt", "dim_area.parquet", "dim_dataset.parquet"}


@pytest.mark.parametrize("target", [".", "new/deeper"])
def test_a_full_disk_changes_nothing(export, tmp_path, monkeypatch, target):
    def write(selection, mart, path):
        path.write_text("half")
        if mart.name == "dim_projection":
            raise OSError(errno.ENOSPC, "No space left on device")

    (tmp_path / "dim_area.parquet").write_text("old")
    monkeypatch.setitem(folder.FORMATS, "parquet", (".parquet", write))
    assert "No space left" in export(tmp_path / target, fails=True)
    assert contents(tmp_path) == {"dim_area.parquet": b"old"}


def test_a_file_that_cannot_be_replaced_brings_the_others_back(export, tmp_path, monkeypatch):
    def replace(source, target, replace=os.replace):
        if source == tmp_path / "dim_projection.parquet":
            raise PermissionError(errno.EACCES, "in use")
        replace(source, target)

    for name in ("dim_area", "dim_projection"):
        (tmp_path / f"{name}.parquet").write_text("old")
    before = contents(tmp_path)
    monkeypatch.setattr(os, "replace", replace)
    export(tmp_path, "--table", "dim_area,dim_dataset,dim_projection", fails=True)
    assert contents(tmp_path) == before


def test_a_folder_or_file_in_the_way_is_kept(export, tmp_path):
    (tmp_path / "dim_area.parquet").mkdir()
    (tmp_path / "file").write_text("mine")
    assert "a folder has that name" in export(tmp_path, "--table", "dim_area", fails=True)
    assert "is a file" in export(tmp_path / "file", fails=True)
    assert contents(tmp_path) == {"dim_area.parquet": False, "file": b"mine"}
