"""`coorte sql` with the user's own files, a query from a file, and a warehouse that plain dbt wrote."""

import io
import os
import shutil
from datetime import date

import duckdb
import openpyxl
import pandas as pd
import pytest

from coorte.cli import main

JOIN = "select name, n from t join dim_area using (area_code) order by name"
JOINED = "name,n\nFortaleza,2428708\nSobral,975\n"


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    path = tmp_path_factory.mktemp("out") / "warehouse.duckdb"
    with duckdb.connect(path) as connection:
        connection.execute("""
            create schema marts;
            create table marts.dim_area as from (values
                ('0', 'Brasil', 'country', null, null, 0),
                ('22', 'Piauí', 'state', null, 'PI', 0),
                ('23', 'Ceará', 'state', null, 'CE', 0),
                ('2201903', 'Bom Jesus', 'municipality', '22', null, 1),
                ('2300001', 'Bom Jesus', 'municipality', '23', null, 1),
                ('2304400', 'Fortaleza', 'municipality', '23', null, 1),
                ('2300002', 'Ceará', 'municipality', '23', null, 1),
                ('2312908', 'Sobral', 'municipality', '23', null, 1)
            ) as areas (area_code, name, level, parent_code, abbreviation, depth)
        """)
    return path


@pytest.fixture
def sql(warehouse, tmp_path, monkeypatch, capsys):
    """`sql(query, "a,b\\n1,2")` runs the query with that text as the table `t`."""
    monkeypatch.chdir(tmp_path)

    def run(query, content=None, *arguments, fails=False):
        if content is not None:
            (tmp_path / "t.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
            arguments = ("--table", "t.csv", *arguments)
        status = main(["sql", *([query] if query else []), "--out", str(warehouse), *arguments])
        printed = capsys.readouterr()
        assert status == int(fails), printed.err
        return printed

    return run


@pytest.mark.parametrize(
    "content",
    [
        "area_code,n\n230440,2428708\n231290,975\n",
        "x,n\n2304400.0,2428708\n2312908.0,975\n",
        "Escolas, 2024;\n\nCód. Município;n\n230440;2.428.708\n231290;975(1)\nFonte: INEP; elaboração própria\n",
        'Município;n\n"230440 FORTALEZA";2428708\n"231290 SOBRAL";975\n Dados sujeitos a revisão\n'.encode("cp1252"),
        "UF\tMunicípio\tn\nCE\tFortaleza (CE)\t2 428 708\nCE\tSOBRAL\t975\n".encode("utf-16"),
        "ibge,n\n110001,1\n110002,2\n350010,3\n230440,2428708\n231290,975\n",
        "COD. UF,COD. MUNIC,n\n23,04400,2428708\n23,12908,975\n",
        "cod,n\n230440,2428708\n231290,975\n-,5\n",
        "cod,n\n230440-0,2428708\n231290-8,975\n",
    ],
    ids=[
        "six digits",
        "floats",
        "titles and marks",
        "TabNet",
        "names",
        "mostly other states",
        "split",
        "no code",
        "hyphen",
    ],
)
def test_areas_join_however_they_are_written(sql, content):
    assert sql(JOIN, content).out == JOINED


def test_workbooks_and_parquet_join_and_keep_their_types(sql, tmp_path):
    rows = [(230440, 2428708, date(2024, 1, 2), 0.5), (231290, 975, date(2024, 3, 4), 1.234)]
    book = openpyxl.Workbook()
    book.active.append(["Leia-me"])
    sheet = book.create_sheet("Dados")
    for row in (["Matrículas"], [], ["cod", "n", "day", "rate"], *rows):
        sheet.append(row)
    book.save(tmp_path / "Matrículas 2024.xlsx")
    pd.DataFrame(rows, columns=["cod", "n", "day", "rate"]).astype({"cod": float}).to_parquet(tmp_path / "t.parquet")
    for table in ("t=Matrículas 2024.xlsx#dados", "t.parquet"):
        assert sql(JOIN, None, "--table", table).out == JOINED
        last = sql("select cod, month(day), rate * 2 from t", None, "--table", table).out.splitlines()[-1]
        assert last == "2312908,3,2.468"
    assert (
        "write Matrículas 2024.xlsx#Dados" in sql("from matriculas_2024", None, "--table", "Matrículas 2024.xlsx").err
    )


def test_each_column_gets_the_type_that_fits_all_of_it(sql):
    content = "idade;uf;cep;turma;taxa;n;dia;;n\n22;22;01001000;10A;1,5;-;13/01/2024;a;1\n23;23;60000000;9;...;7;;b;2\n"
    assert sql("select column_name, column_type from (describe t)", content).out.split()[1:] == [
        "idade,BIGINT",
        "uf,VARCHAR",
        "cep,VARCHAR",
        "turma,VARCHAR",
        "taxa,DOUBLE",
        "n,BIGINT",
        "dia,DATE",
        "column8,VARCHAR",
        "n_9,BIGINT",
        "area_code,VARCHAR",
    ]
    assert sql("select taxa, n, dia from t", content).out.split()[1:] == ["1.5,0,2024-01-13", ",7,"]


@pytest.mark.parametrize("blank", ["NA", "None", "<NA>", "#N/D", "..."])
def test_what_the_importer_takes_for_no_figure_is_null(sql, blank):
    assert sql("select sum(n), count(n) from t", f"k,n\na,1\nb,{blank}\nc,2\n").out.split()[1] == "3,2"


@pytest.mark.parametrize("source", ["Obs.: provisório;", "Elaboração: IBGE;2024", "Fonte - INEP;", "Fonte;INEP"])
def test_a_source_line_ends_the_table_and_a_row_named_like_one_does_not(sql, source):
    assert sql("from t", f"k;n\na;1\nobs;2\nNota;3\n{source}\n").out.split()[1:] == ["a,1", "obs,2", "Nota,3"]


def test_what_will_not_join_or_add_up_is_kept_and_told(sql):
    printed = sql("select area_code, n from t", "town,n\nBom Jesus,1\nSobral,dois\nFortaleza,3\nBom Jesus (PI),4\n")
    assert printed.out.split()[1:] == [",1", "2312908,dois", "2304400,3", "2201903,4"]
    assert "1 of 4 values stand for no single area" in printed.err and "'Bom Jesus'" in printed.err
    assert "column 'n' is text, because row 3 has 'dois'" in printed.err


def test_a_regions_code_is_not_taken_for_a_towns_and_a_states_name_is_the_states(sql):
    printed = sql("from t", "cd_rgi,code,uf\n230440,230440,Ceará\n231290,230005,Piauí\n230000,230006,Piauí\n")
    assert printed.out.split()[1:3] == ["230440,230440,Ceará,23", "231290,230005,Piauí,22"]


def test_a_mark_that_reads_both_ways_is_not_guessed(sql):
    content = "n\n1.234\n5.678\n"
    assert "t.csv, row 2: '1.234' may have a decimal or a thousands mark" in sql("from t", content, fails=True).err
    assert sql("select sum(n) from t", content, "--decimal-mark", "comma").out.split()[1] == "6912"
    assert sql("select max(n) from t", content, "--decimal-mark", "point").out.split()[1] == "5.678"


@pytest.mark.parametrize(
    ("content", "arguments", "cause"),
    [
        ("230440,1\n231290,2\n", (), "t.csv, row 1: '230440' is a value, not a column's name"),
        ('a,b\n1,"2\n3,4\n5,6\n', (), "t.csv, row 2: a quote is left open"),
        ("\n", (), "there is nothing in it"),
        (b"PAR1 cut", (), "damaged or cut short"),
        ("a\n1\n", ("--table", "dim_area=t.csv"), "there is a table dim_area already"),
        (None, ("--table", "gone.csv"), "gone.csv: there is no such file"),
    ],
)
def test_a_bad_file_gets_its_cause(sql, content, arguments, cause):
    assert cause in sql("select 1", content, *arguments, fails=True).err


@pytest.mark.parametrize("query", ["copy t to 't.csv'", "create table kept as from t", "from 't.csv'"])
def test_it_stays_read_only_and_reaches_only_the_files_named(sql, warehouse, tmp_path, query):
    before = warehouse.read_bytes()
    sql(query, "a\n1\n", fails=True)
    assert (tmp_path / "t.csv").read_text() == "a\n1\n" and warehouse.read_bytes() == before


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_query_may_come_from_a_file(sql, tmp_path, encoding):
    query = "-- O Ceará\nselect area_code from {{ ref('dim_area') }} where name = 'Ceará' and depth = 0;\n"
    (tmp_path / "q.sql").write_text(query, encoding)
    assert sql(None, None, "--file", "q.sql").out == "area_code\n23\n"


def test_a_query_may_come_from_standard_input(sql, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO("select 'é' as a".encode())))
    assert sql(None, None, "--file", "-").out == "a\né\n"


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_accents_under_a_legacy_console(coorte, warehouse, encoding):
    query = os.fsdecode("select area_code from dim_area where name = 'Ceará' and depth = 0".encode(encoding))
    legacy = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert coorte("sql", query, "--out", warehouse, env=legacy).stdout == "area_code\n23\n"


def test_it_finds_the_warehouse_of_plain_dbt(warehouse, tmp_path, monkeypatch, capsys):
    def ask():
        assert main(["sql", "select current_database() as name, count(*) as n from dim_area"]) == 0
        printed = capsys.readouterr()
        return printed.out.split()[1], printed.err

    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COORTE_WAREHOUSE", shutil.copy(warehouse, "other.duckdb"))
    assert ask() == ("other,8", "")
    monkeypatch.delenv("COORTE_WAREHOUSE")
    shutil.copy(warehouse, tmp_path)
    assert ask() == ("warehouse,8", "")

    os.mkdir("output")
    with duckdb.connect(shutil.copy(warehouse, "output")) as connection:
        connection.execute("delete from marts.dim_area")
    os.utime("output/warehouse.duckdb", (0, 0))
    found, note = ask()
    assert found == "warehouse,0" and "which is newer, add --out warehouse.duckdb" in note


@pytest.mark.parametrize(("year", "people"), [(2021, 213_317_639), (2024, 212_583_750)])
def test_ibges_own_workbooks_join_whole(coorte, shared, brazil_out, year, people):
    workbook = shared / "data" / "raw" / "estimates" / f"estimativa_dou_{year}.xls"
    query = 'select count(*), sum("POPULAÇÃO ESTIMADA") from t join dim_area using (area_code)'
    result = coorte("sql", query, "--table", f"t={workbook}#2", "--out", brazil_out)
    assert result.stdout.splitlines()[1] == f"5570,{people}"


@pytest.mark.parametrize(
    ("content", "rows"),
    [("k,n\n,km\na,1\nb,2\n", 2), ("```csv\nk,n\na,1\nb,2\n```\n", 2), ("k,n\n,X\na,1\nb,2\n", 3)],
    ids=["units", "Markdown fence", "a suppressed figure is no unit"],
)
def test_units_and_fences_are_not_data(sql, content, rows):
    printed = sql("select count(*) as rows, sum(n) as n from t", content)
    assert printed.out == f"rows,n\n{rows},3\n"
    assert ("left out" in printed.err) == (rows == 2)
