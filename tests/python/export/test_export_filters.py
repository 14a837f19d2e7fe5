import pandas as pd
import pytest

from coorte.export.catalog import OF_RECOMMENDED


@pytest.fixture
def rows(export, tmp_path):
    def read(table, *arguments):
        export(tmp_path, "--table", table, *arguments)
        return pd.read_parquet(tmp_path / f"{table}.parquet")

    return read


@pytest.mark.parametrize("area", ["35", "SP", "sao paulo", "35.0"])
def test_a_state_brings_its_municipalities(rows, demo, area):
    towns = {code for (code,) in demo.sql("select area_code from dim_area where parent_code = '35'").fetchall()}
    assert set(rows("fct_population_totals", "--area", area).area_code) == {"35", *towns}
    assert set(rows("fct_population_totals", "--area", area, "--level", "municipality").area_code) == towns


def test_dim_area_keeps_the_ancestors_of_a_six_digit_code(rows):
    assert list(rows("dim_area", "--area", "110001").area_code) == ["0", "1", "11", "1100010"]


def test_values_can_be_repeated_listed_and_ranges(rows):
    found = rows("fct_population", "--projection", "cedeplar,duchesne", "--year", "2018-2026", "--year", 2010)
    assert set(found.projection_id) == {"cedeplar", "duchesne"}
    assert set(found.year) == {2010, 2020, 2025}


@pytest.mark.parametrize("year", [2020, 2024])
def test_a_year_selects_the_period_that_holds_it(rows, year):
    assert set(rows("fct_components", "--projection", "cedeplar", "--year", year).period_start) == {2020}


@pytest.mark.parametrize("group", ["31001", "health_region:31001", "regiao de saude 31-1"])
def test_a_group_brings_its_areas(rows, demo, group):
    members = demo.sql("select area_code from seeds.area_groups where group_code = '31001'").df().area_code
    assert set(rows("population_by_group", "--group", group).group_code) == {"31001"}
    ages = rows("population_by_age", "--group", group, "--year", 2030)
    assert set(ages.area_code) == set(members) and len(ages) == len(members) * 2 * 91


def test_an_area_or_a_grouping_narrows_the_groups(rows, export, tmp_path):
    found = rows("dim_group", "--area", "MG", "--grouping", "immediate_region")
    assert set(found.grouping) == {"immediate_region"} and set(found.group_code.str[:2]) == {"31"}
    assert rows("dim_area", "--grouping", "health_region").area_code.nunique() == 233
    assert "did you mean health_region?" in export(tmp_path, "--grouping", "health", fails=True)
    assert "did you mean health_region:31001" in export(tmp_path, "--group", "Regiao da Saude 31-1", fails=True)
    export(tmp_path / "region.xlsx", "--group", "31001")
    sheets = pd.read_excel(tmp_path / "region.xlsx", sheet_name=None, engine="openpyxl")
    assert sheets["Groups"][2030].sum() == pytest.approx(sheets["Totals"][2030].sum())


def test_tables_of_current_never_pass_for_another_projection(export, tmp_path):
    arguments = ("--group", "31001", "--projection", "current_high_fertility", "--year", 2030)
    assert "holds only current" in export(tmp_path, *arguments, "--table", "population_by_group", fails=True)
    printed = export(tmp_path, *arguments)
    assert "left out, as they hold only current: fct_age_bands" in printed
    assert {path.stem for path in tmp_path.iterdir()} & {"fct_population", *OF_RECOMMENDED} == {"fct_population"}


@pytest.mark.parametrize("target", ["folder", "book.xlsx"])
def test_a_filter_that_a_table_cannot_follow_gets_a_note(export, tmp_path, target):
    printed = export(tmp_path / target, "--table", "fct_size_classes,dim_area", "--area", "MG", "--year", 2022)
    assert "--area does not narrow fct_size_classes\n" in printed and "--year does not narrow dim_area\n" in printed


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--projection curent", "did you mean current?"),
        ("--projection ibge2002", "skipped: no life tables"),
        ("--area 99", "unknown area '99'"),
        ("--area Parana,Minas_Gerias", "did you mean 31 Minas Gerais"),
        ("--area bomjesus", "names 2 areas"),
        ("--level city", "country, municipality, region, state"),
        ("--area MG --level region", "no region lies in MG"),
        ("--year 2031", "the selection has 2030"),
        ("--year 2030-2020", "cannot read the year"),
        ("--table population", "unknown table 'population'"),
        ("--projection cedeplar --area 1100010", "its lowest level is state"),
        ("--projection aibi --table fct_population", "no rows"),
        ("--projection cedeplar,current --table population_wide", "one projection at a time"),
        ("--group 31001", "has no groups"),
        ("--schema mine", "applies only to a postgresql"),
    ],
)
def test_a_wrong_filter_is_explained_and_writes_nothing(export, awkward, tmp_path, arguments, message):
    assert message in export(tmp_path / "new", *arguments.split(), out=awkward.out, fails=True)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("target", ["table.csv", "postgresql:/me:tucano@127.0.0.1/db", "user=me password=tucano", ""])
def test_a_target_of_no_known_kind_is_refused(export, tmp_path, monkeypatch, target):
    monkeypatch.chdir(tmp_path)
    printed = export(target, fails=True)
    assert "--to takes a folder" in printed
    assert "tucano" not in printed
    assert not list(tmp_path.iterdir())
