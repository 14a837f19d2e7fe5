import csv
import errno
import html
import os
import re
import shutil
from types import SimpleNamespace

import duckdb
import openpyxl
import pandas as pd
import pytest
from python_calamine import CalamineWorkbook

from coorte.cli import main
from coorte.publication import accuracy, workbook, write

STATE, TOWN = "27", "2700020"
HOSTILE = '=1+1 <script>"{x}" &P'


def run(out, folder, *arguments):
    return main(["publish", "--out", str(out), "--to", str(folder), "--lang", "en", *arguments])


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def tidy(folder, name):
    return pd.read_csv(folder / f"{name}.csv", dtype={"area_code": str})


def sheet(folder, name):
    """Its labels as the index, and its years as columns."""
    [path] = folder.glob("*.xlsx")
    heading, *rows = CalamineWorkbook.from_path(path).get_sheet_by_name(name).to_python()[3:]
    frame = pd.DataFrame([row for row in rows if row[1]], columns=heading).replace("...", None)
    labels = [label for label in heading if label in ("Code", "Sex", "Age", "Measure")]
    years = {label: int(str(label)[:4]) for label in heading if str(label)[0].isdigit()}
    return frame.set_index(labels)[list(years)].rename(columns=years).astype(float)


def note(folder):
    [path] = folder.glob("*.html")
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", path.read_text(encoding="utf-8"))).split())


@pytest.fixture(scope="module")
def state(demo_out, tmp_path_factory):
    folder = tmp_path_factory.mktemp("state")
    assert run(demo_out, folder, "--area", "AL") == 0
    return folder


@pytest.fixture(scope="module")
def sparse(demo_out, tmp_path_factory):
    """The demo, called real, with no backtest or optional input, and with text that a page or sheet might run."""
    out = tmp_path_factory.mktemp("sparse")
    with duckdb.connect(shutil.copy(demo_out / "warehouse.duckdb", out)) as connection:
        for name in ("fct_households", "fct_urban_population", "fct_components", "dim_group_area"):
            connection.execute(f"create table main.{name} as from marts.{name} limit 0")
            [(kind,)] = connection.sql(f"""
                select replace(table_type, 'BASE ', '') from information_schema.tables
                where table_schema = 'marts' and table_name = '{name}'
            """).fetchall()
            connection.execute(f"drop {kind} marts.{name}; create view marts.{name} as from main.{name}")
        connection.execute("delete from intermediate.int_backtests")
        connection.execute("update marts.dim_projection set last_backtested_year = null")
        connection.execute(
            "update seeds.projections set k_limit = 1.5, birth_k_age = 0 where projection_id = 'current'"
        )
        # As if the reference ended then.
        connection.execute("update marts.dim_projection set horizon_year = 2040")
        connection.execute("update marts.dim_dataset set is_synthetic = false, release_name = ?", [HOSTILE])
        connection.execute("update marts.dim_area set name = ? where area_code = ?", [HOSTILE, TOWN])
    folder = out / "published"
    assert run(out, folder, "--area", STATE) == 0
    return SimpleNamespace(out=out, folder=folder)


@pytest.mark.parametrize(
    ("name", "column", "mart", "tolerance"),
    [
        ("totals", "population", "fct_age_bands where band = 'all ages'", 0),
        ("totals", "upper_80", "fct_age_bands where band = 'all ages'", 0),
        ("households", "households", "fct_households", 1),
        ("households", "lower_95", "fct_households", 0.5),
        ("urban_and_rural", "urban", "fct_urban_population", 2),
        # Indicators are of the whole numbers, which shows in a town of a thousand people.
        ("indicators", "median_age", "fct_indicators where projection_id = 'current'", 0.1),
        ("indicators", "total_dependency_ratio", "fct_indicators where projection_id = 'current'", 0.3),
        ("indicators", "growth_rate_pct", "fct_indicators where projection_id = 'current'", 0.15),
    ],
)
def test_the_tidy_files_hold_the_marts(state, demo, name, column, mart, tolerance):
    found = tidy(state, name).set_index(["area_code", "year"])[column].sort_index()
    expected = demo.sql(f"""
        select area_code, year, {column}::double from (from {mart})
        where area_code like '{STATE}%' and year >= 2022 order by all
    """).fetchall()
    assert list(found.index) == [row[:2] for row in expected]
    values = [float("nan") if row[2] is None else row[2] for row in expected]
    assert list(found) == pytest.approx(values, abs=tolerance, nan_ok=True)


def test_cells_and_events_are_those_of_the_marts(state, demo):
    cells = tidy(state, "sex_and_age").query("level == 'municipality'")
    query = f"select area_code, year, sex, age_from, population from population_whole where area_code like '{STATE}%'"
    assert set(cells[["area_code", "year", "sex", "age_from", "population"]].itertuples(False, None)) == set(
        demo.sql(query).fetchall()
    )
    births = demo.sql(f"""
        select sum(births) from fct_components where projection_id = 'current' and area_code like '{STATE}%'
        group by area_code, period_start order by area_code, period_start
    """).fetchall()
    assert list(tidy(state, "births_and_deaths").births) == pytest.approx([row[0] for row in births], abs=1)


def test_the_sheets_hold_the_tidy_files_and_add_up(state):
    totals = sheet(state, "Population")
    assert (totals.stack() == tidy(state, "totals").set_index(["area_code", "year"]).population).all()
    assert (totals.drop(STATE).sum() == totals.loc[STATE]).all()

    ages = sheet(state, "Sex and age")
    cells = ages.drop("Total", level="Age").drop("Both", level="Sex")
    assert cells.loc[TOWN, "Women", "90 years or more"].tolist() == list(
        tidy(state, "sex_and_age").query("area_code == @TOWN and sex == 'female' and age_from == 90").population
    )
    assert cells.groupby("Code").sum().equals(totals)
    assert ages.xs(("Both", "Total"), level=("Sex", "Age")).equals(totals)
    assert ages.drop(STATE, level="Code").groupby(["Sex", "Age"], sort=False).sum().equals(ages.loc[STATE])

    def measure(name, label):
        rows = sheet(state, name).xs(label, level="Measure")
        assert (rows.drop(STATE).sum() == rows.loc[STATE]).all(), label
        return rows

    assert (measure("Urban and rural", "Urban") + measure("Urban and rural", "Rural")).equals(totals)
    births, deaths, moves = (measure("Births and deaths", label) for label in ("Births", "Deaths", "Net migration"))
    assert (births - deaths + moves).equals(totals.diff(axis=1).shift(-1, axis=1).iloc[:, :-1])
    assert measure("Households", "Households").stack().tolist() == list(tidy(state, "households").households)
    lower = sheet(state, "Intervals").xs("Lower bound, 80%", level="Measure")[2040]
    assert lower[STATE] > lower.drop(STATE).sum()


def test_the_dictionary_describes_every_column(state):
    described = tidy(state, "dictionary").dropna(subset="column").groupby("file").column.agg(list).to_dict()
    files = [path for path in state.glob("*.csv") if path.stem != "dictionary"]
    assert described == {path.name: list(tidy(state, path.stem).columns) for path in files}


def test_untested_years_and_synthetic_data_are_marked_everywhere(state):
    totals = tidy(state, "totals")
    assert totals.is_beyond_backtest.equals(totals.year > 2034) and totals.is_synthetic.all()
    book = openpyxl.load_workbook(state / "projections.xlsx", read_only=True)
    assert all(page["A3"].value.startswith("SYNTHETIC") for page in book)
    assert [cell.value for cell in book["Population"][4] if "*" in cell.number_format] == list(range(2035, 2048))
    book.close()
    assert "SYNTHETIC" in note(state) and "2040*" in note(state) and "2030*" not in note(state)


def test_the_note_tells_the_changes_that_bear_on_the_area(state, demo):
    [(target,)] = demo.sql("select population from seeds.population_targets").fetchall()
    [(moved,)] = demo.sql("select people from seeds.territory_transfers").fetchall()
    assert f"({TOWN}) was set to {target:,.0f} people" in note(state)
    assert f"A territory with {moved:,.0f} residents" in note(state)
    assert "The constant " in note(state) and "listed in institutions" not in note(state)


@pytest.mark.parametrize(("area", "is_told"), [("3300110", True), ("3300100", True), ("3300010", False)])
def test_a_town_made_after_the_census_is_told_with_its_origin(demo_out, area, is_told):
    with write.reading(demo_out / "warehouse.duckdb") as connection:
        text = " ".join(write.sources(write.Subject(connection, "en", area, None)))
    assert ("(3300110) was created after the census. Its figures are cut out of those of Demo RJ" in text) == is_told
    assert "Households counted" in text


def test_households_are_also_scored_without_the_states_error(state, demo):
    constant, ours = demo.sql("""
        select median_abs_error from fct_backtest_households
        where (measure, scoring, level) = ('households', 'scaled', 'municipality') order by method
    """).fetchall()
    assert f"taken out: {ours[0]:.1f}%, against {constant[0]:.1f}%" in note(state)


def test_the_errors_of_everything_are_those_of_the_marts(demo_out, demo):
    with write.reading(demo_out / "warehouse.duckdb") as connection:
        errors = accuracy.measure_errors(write.Subject(connection, "en", None, None))
    expected = demo.sql("""
        select cases, median_abs_error_pct, p90_abs_error_pct, bias_pct from fct_backtest_errors
        where (method = 'current' or kind = 'official') and unit = 'totals' and grouped_by = 'all'
        order by scoring, method
    """).fetchall()
    assert len(errors["scorings"]) == 6
    for row, figures in zip(errors["scorings"], expected, strict=True):
        assert (row["cases"], row["median"], row["p90"], row["bias"]) == pytest.approx(figures)
    [(held,)] = demo.sql("""
        select coverage_80_pct from fct_interval_coverage_by_region
        where method = 'current' and region = 'all' and age_group = 'all'
    """).fetchall()
    assert errors["coverage"][0]["within_80"] == pytest.approx(held)


def test_a_group_is_the_sum_of_its_towns_with_bounds_of_its_own(demo_out, demo, state, tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "MOST_AREAS_UNASKED", 1)
    [(code, name)] = demo.sql(f"""
        select group_code, group_name from dim_group_area where grouping = 'health_region' and area_code = '{TOWN}'
    """).fetchall()
    assert run(demo_out, tmp_path, "--area", name) == 0
    own = tidy(tmp_path, "totals").query("level == 'health_region'")[["year", "population", "lower_80"]]
    assert own.to_numpy().tolist() == [
        list(row)
        for row in demo.sql(f"""
            select year, population, lower_80 from fct_group_age_bands
            where grouping = 'health_region' and group_code = '{code}' and band = 'all ages' and year >= 2022
            order by year
        """).fetchall()
    ]
    for table in ("households", "urban_and_rural", "births_and_deaths"):
        ours, theirs = (tidy(folder, table).query("area_code == @TOWN").iloc[:, 4:7] for folder in (tmp_path, state))
        assert ours.to_numpy().tolist() == theirs.to_numpy().tolist()
    assert list(sheet(tmp_path, "Sex and age")) == [2022, 2025, 2030, 2035, 2040, 2045, 2047]
    assert len(list(sheet(tmp_path, "Population"))) == 26


def test_what_the_data_lack_is_left_out_and_said(sparse):
    names = CalamineWorkbook.from_path(sparse.folder / "projections.xlsx").sheet_names
    assert names[1:-1] == ["Population", "Intervals", "Sex and age", "Selected ages", "Indicators"]
    text = note(sparse.folder)
    assert text.count("There is no table of") == 4 and "No error was measured" in text and "SYNTHETIC" not in text
    assert "k_limit = 1.5 and birth_k_age = 0" in text and "in place of the default" not in text
    totals = tidy(sparse.folder, "totals")
    assert totals.is_beyond_backtest.equals(totals.year > 2022)


def test_users_text_stays_text(sparse):
    book = openpyxl.load_workbook(sparse.folder / "projections.xlsx", read_only=True)
    cells = [cell for name in ("Contents", "Population") for row in book[name].rows for cell in row]
    book.close()
    assert HOSTILE in [cell.value for cell in cells] and "f" not in {cell.data_type for cell in cells}
    assert HOSTILE in note(sparse.folder) and "<script" not in (sparse.folder / "method-note.html").read_text("utf-8")
    for name, column in (("totals", "area_name"), ("release", "release_name")):
        with (sparse.folder / f"{name}.csv").open(encoding="utf-8", newline="") as file:
            assert f"'{HOSTILE}" in {row[column] for row in csv.DictReader(file)}


def test_a_second_publication_replaces_the_first_and_nothing_else(sparse, state, tmp_path, capsys):
    folder = shutil.copytree(state, tmp_path / "again")
    (folder / "mine.csv").write_text("mine")
    (folder / "groups.csv").write_text("edited")
    assert run(sparse.out, folder, "--area", TOWN, "--language", "pt") == 0
    assert "so kept: groups.csv" in capsys.readouterr().out
    tables = ["totals", "sex_and_age", "age_bands", "indicators", "release", "dictionary", "mine", "groups"]
    others = ["projecoes.xlsx", "nota-metodologica.html", "coorte.sha256"]
    assert set(contents(folder)) == {*(f"{name}.csv" for name in tables), *others}
    assert "Nenhum erro foi medido" in note(folder)


def test_a_failure_changes_nothing(sparse, state, tmp_path, monkeypatch, capsys):
    folder = shutil.copytree(state, tmp_path / "again")
    replace = os.replace

    def open_in_excel(source, target):
        if source == folder / "totals.csv":
            raise PermissionError(errno.EACCES, "Permission denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", open_in_excel)
    assert run(sparse.out, folder, "--area", TOWN, "--language", "pt") == 1
    assert "Nothing was changed" in capsys.readouterr().err and contents(folder) == contents(state)

    for name, cause in (("method-note.html", "was edited"), (write.MANIFEST, "is not from a publication")):
        (folder / name).write_text("Signed")
        before = contents(folder)
        assert run(sparse.out, folder, "--area", TOWN) == 1
        assert cause in capsys.readouterr().err and contents(folder) == before


def test_what_cannot_be_published_is_refused_with_its_cause(demo_out, tmp_path, capsys):
    with duckdb.connect(tmp_path / "warehouse.duckdb") as connection:
        connection.execute("create schema marts")
    for out, arguments, cause in (
        (demo_out, ["--area", "Alagoaz"], "did you mean 27 Alagoas"),
        (demo_out, ["--group", "nowhere"], "unknown group"),
        (tmp_path, [], "earlier version"),
    ):
        assert run(out, tmp_path / "new", *arguments) == 1
        assert cause in capsys.readouterr().err and not (tmp_path / "new").exists()
