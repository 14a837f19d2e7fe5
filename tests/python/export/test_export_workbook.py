import openpyxl
import pandas as pd
import pyarrow.parquet
import pytest
from python_calamine import CalamineWorkbook

from coorte.export import sheets, workbook


def read(path):
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def cells(rows, labels):
    header, *body = rows
    return {
        (row[0], row[1], *row[4:labels], int(year)): value
        for row in body
        for year, value in zip(header[labels:], row[labels:], strict=True)
        if value != ""
    }


def assert_holds(found, demo, query):
    expected = {row[:-1]: row[-1] for row in demo.sql(query).fetchall()}
    assert found.keys() == expected.keys()
    assert all(abs(found[key] - value) <= 1e-14 * abs(value) for key, value in expected.items())


@pytest.mark.slow
def test_without_flags_it_holds_the_recommended_projection_with_ages_down_and_years_across(export, demo, tmp_path):
    export(tmp_path / "demo.xlsx")
    book = read(tmp_path / "demo.xlsx")
    assert list(book) == ["Population", "Totals", "Indicators", "Sources"]
    assert [row[5] for row in book["Population"][1:18]] == [*(f"{age}-{age + 4}" for age in range(0, 80, 5)), "80+"]
    current = "where projection_id = 'current'"
    age = "age_from || coalesce('-' || age_to, '+')"
    query = f"select projection_id, area_code, sex, {age}, year, population from fct_population {current}"
    assert_holds(cells(book["Population"], 6), demo, query)
    query = f"select projection_id, area_code, year, population from fct_population_totals {current}"
    assert_holds(cells(book["Totals"], 4), demo, query)
    medians = {key: value for key, value in cells(book["Indicators"], 5).items() if key[2] == "median_age"}
    query = f"select projection_id, area_code, 'median_age', year, median_age from fct_indicators {current}"
    assert_holds(medians, demo, query)
    assert book["Sources"][0][0].startswith("SYNTHETIC")
    assert "census.csv" in [row[0] for row in book["Sources"]]


def test_projections_with_other_years_or_no_ages_share_the_sheets(export, demo, tmp_path):
    export(tmp_path / "a.xlsx", "--projection", "aibi_states,ibge2013", "--area", "MG", "--level", "state")
    book = read(tmp_path / "a.xlsx")
    assert [row[5] for row in book["Population"][1:92]] == [*map(str, range(90)), "90+"]
    query = """
        select projection_id, area_code, year, population from fct_population_totals
        where area_code = '31' and projection_id in ('aibi_states', 'ibge2013')
    """
    assert_holds(cells(book["Totals"], 4), demo, query)
    export(tmp_path / "a.xlsx", "--projection", "aibi", "--area", "MG")
    assert "Population" not in read(tmp_path / "a.xlsx")


def test_a_level_of_many_areas_gets_ages_only_on_request(export, tmp_path, monkeypatch):
    monkeypatch.setattr(sheets, "MOST_AREAS_UNASKED", 100)
    assert "--level municipality" in export(tmp_path / "a.xlsx", "--year", 2030)
    book = read(tmp_path / "a.xlsx")
    assert {row[3] for row in book["Population"][1:]} == {"country", "region", "state"}
    assert "municipality" in {row[3] for row in book["Totals"]}
    export(tmp_path / "a.xlsx", "--year", 2030, "--level", "municipality")
    assert {row[3] for row in read(tmp_path / "a.xlsx")["Population"][1:]} == {"municipality"}


def test_codes_and_formula_like_names_are_text(export, awkward, tmp_path):
    export(tmp_path / "a.xlsx", "--table", "dim_area", out=awkward.out)
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    names = {code.value: name for code, name, *_ in book["dim_area"].iter_rows()}
    assert {code: names[code].value for code in awkward.names} == awkward.names
    assert {cell.data_type for cell in names.values()} == {"s"}
    assert "SYNTHETIC" not in str(list(book["Sources"].values))


def test_a_named_table_is_written_as_it_is(export, demo, tmp_path):
    export(tmp_path / "a.xlsx", "--table", "dim_projection,fct_child_mortality_estimates")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert list(book["dim_projection"].values)[1:] == demo.sql("from dim_projection order by 1").fetchall()


@pytest.mark.parametrize(("limit", "fails"), [(26, True), (27, False)])
def test_the_row_limit_is_reported_before_anything_is_written(export, tmp_path, monkeypatch, limit, fails):
    monkeypatch.setattr(workbook, "MOST_ROWS", limit)
    (tmp_path / "a.xlsx").write_text("old")
    arguments = ("--table", "fct_population_totals", "--projection", "current", "--level", "state", "--year", 2030)
    assert ("would have 27 rows" in export(tmp_path / "a.xlsx", *arguments, fails=fails)) == fails
    assert [path.read_bytes() == b"old" for path in tmp_path.iterdir()] == [fails]


def test_groups_are_of_the_projections_asked_for(export, demo, tmp_path):
    projections = ["aibi", "current", "current_high_fertility"]
    export(tmp_path / "a.xlsx", "--group", "31001", "--projection", ",".join(projections), "--year", 2037)
    book = pd.read_excel(tmp_path / "a.xlsx", sheet_name=None, engine="calamine")
    groups, totals = (book[name].groupby("projection_id")[2037].sum() for name in ("Groups", "Totals"))
    assert groups.round().nunique() == 3 and groups.to_dict() == pytest.approx(totals.to_dict())

    # A group is whole, though only one of its towns is asked for.
    town = book["Totals"].area_code[0]
    arguments = ("--grouping", "health_region", "--projection", projections[2], "--year", 2037)
    export(tmp_path / "a.xlsx", *arguments, "--area", town, "--no-names")
    book = pd.read_excel(tmp_path / "a.xlsx", sheet_name=None, engine="calamine")
    assert book["Groups"][2037].sum() == pytest.approx(totals[projections[2]])
    assert list(book["Totals"]) == ["projection_id", "area_code", 2037]
    refusal = export(tmp_path / "a.xlsx", "--grouping", "health_region", "--projection", "cedeplar", fails=True)
    assert "cedeplar has no figures for these groups" in refusal


def test_a_workbook_and_parquet_files_name_the_release_and_mark_untested_years(export, demo, awkward, tmp_path):
    [(day,)] = demo.sql("select release_date::varchar from dim_dataset").fetchall()
    export(tmp_path / "a.xlsx", "--area", "AL", "--level", "state", "--year", "2034-2035")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert [cell.value for cell in book["Totals"][1] if "*" in cell.number_format] == [2035]
    about = {row[0]: row[1] for row in book["Sources"].values}
    assert about["Release date"] == day and "Release" not in about

    export(tmp_path / "b.xlsx", "--table", "dim_area", out=awkward.out)
    assert ["Release", "=Revisão"] in [row[:2] for row in read(tmp_path / "b.xlsx")["Sources"]]
    export(tmp_path, "--table", "dim_area", out=awkward.out)
    metadata = pyarrow.parquet.read_schema(tmp_path / "dim_area.parquet").metadata
    assert (metadata[b"release_name"].decode(), metadata[b"release_date"].decode()) == ("=Revisão", day)
