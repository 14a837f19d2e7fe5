"""`coorte rates` and `Warehouse.rates` on files as TabNet and spreadsheets give them."""

import os
import shutil
import subprocess
import sys

import duckdb
import manual
import pandas as pd
import pytest
from pytest import approx

from coorte import Warehouse
from coorte.cli import main

TITLES = " Mortalidade - Ceará\nÓbitos p/Residênc por Município e {across}\n{selected}Período:{period}\n"


def tabnet(table, across="Faixa Etária", selected="", period="2020"):
    return TITLES.format(across=across, selected=selected and selected + "\n", period=period) + table + " Fonte: SIM\n"


def column(rows, name):
    return [float(row[name] or "nan") for row in rows]


def test_tabnet_by_age_with_its_period_and_sex_in_the_titles(run):
    """TabNet leaves out the ages and the towns that have no deaths."""
    table = """"Município";"1 a 4 anos";"60 a 69 anos";"Idade ignorada";"Total"
"230440 FORTALEZA";1;7;1;9
"231290 SOBRAL";-;1;-;1
" MUNICIPIO IGNORADO - CE";-;5;-;5
"Total";1;13;1;15
"""
    text = tabnet(table, selected="Capítulo CID-10: II. Neoplasias\nSexo: Fem", period="2020-2022")
    rows, notes = run(text, "--missing", "zero")
    assert [(row["name"], row["sex"], row["year"], row["last_year"], row["age_to"]) for row in rows] == [
        (name, "female", "2020", "2022", "") for name in ("Catarina", "Fortaleza", "Sobral")
    ]
    assert column(rows, "events") == approx([0, 13.5, 1.5])
    assert column(rows, "population") == approx([1500, 150_000, 15_000])
    assert column(rows, "standardised_rate")[2] == approx(1e5 * 1.5 / 1500 * (3.72 + 2.96) / 100.035)
    for words in ("females, ages 0+", "the areas around them: 5", "the ages: 1", "II. Neoplasias"):
        assert words in notes


def test_a_year_that_tabnet_leaves_out_is_at_risk(run):
    table = "Município;2019;2020;2022;Total\n231290 SOBRAL;7;1;2;10\n230360 CATARINA;1;-;3;4\n"
    text = tabnet(table, "Ano do Óbito", "Faixa Etária: 30 a 39 anos, 40 a 49 anos", "2019-2022")
    rows, notes = run(text, "--pool", "--missing", "zero", "--grouping", "region")
    assert [row["name"] for row in rows] == ["'=Norte"]
    assert column(rows, "events") + column(rows, "population") == approx([6, 3 * 20 * 110])
    assert "ages 30-49" in notes
    assert "denominators are of 2020-2022: 2019" in notes


def test_a_long_table_with_totals_causes_and_a_population(run):
    lines = [
        f"Sobral (CE);2021;{sex};{age};{cause};{count * times};9999"
        for sex, age, count in (("Masc", "0-59", 1), ("Fem", "60+", 2), ("Total", "0-59", 1), ("Fem", "Total", 2))
        for cause, times in (("A", 1), ("B", 2), ("Total", 3))
    ]
    text = "\n".join(["Município;Ano;Sexo;Idade;Causa;Casos;População", *lines])
    assert "row 3: has the same area, year, sex and age as row 2, and column 'Causa'" in run(text)[1]
    rows, _ = run(text, "--column", "Causa=sum", "--by-sex", "--format", "csv")
    assert [(row["sex"], row["events"]) for row in rows] == [("female", "6.0"), ("male", "3.0")]


def test_a_state_with_a_town_missing_has_no_rate_and_says_why(run):
    rows, notes = run("codigo,ano,covid_19\n2304400,2020,5\n2312908,2020,X\n3550308,2020,9\n", "--level", "state")
    assert [(row["name"], row["crude_rate"], row["missing_areas"], row["age_from"]) for row in rows] == [
        ("Ceará", "", "2", "0")
    ]
    assert "no rate, as some of their areas or years have no count: Ceará" in notes
    assert "lacks all or part of them: 3550308" in notes


def test_births_by_mothers_age_are_over_women_whatever_the_childs_sex(run):
    titles = (
        "Nascidos vivos - Ceará\nNascim p/resid.mãe por Idade da mãe e Sexo\nMunicípio: 231290 SOBRAL\nPeríodo:2020\n"
    )
    [row], _ = run(titles + "Idade da mãe;Masc;Fem;Total\n15 a 19 anos;4;5;9\n20 a 24 anos;10;11;21\n", "--per", "1000")
    assert (row["name"], row["sex"], row["age_to"], float(row["crude_rate"])) == ("Sobral", "female", "24", approx(60))


SOBRAL = "Município;Óbitos\n231290 SOBRAL;4\n"


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (tabnet(SOBRAL + "Total;5\n"), [], "row 6: a total is given as 5, but its parts sum to 4"),
        (tabnet(SOBRAL + "2312908 Sobral;1\n"), [], "row 6: has the same area, year, sex and age as row 5"),
        (tabnet(SOBRAL + "239999 NOVA;1\n"), [], "row 6: NOVA (2399996) is not in dim_area"),
        (tabnet(SOBRAL + "230440 FORTALEZA;-2\n"), [], "row 6: '-2' is negative"),
        (tabnet(SOBRAL, period="Jan/2020-Jun/2020"), [], "row 3: 'Período:Jan/2020-Jun/2020' is not made of whole"),
        (tabnet(SOBRAL, period="2019-2020"), [], "has counts of 2019, and the denominators are of 2020-2022"),
        (tabnet(SOBRAL, selected="Faixa Etária: 1 a 4 anos, 20 a 29 anos"), [], "is not one range of ages"),
        (tabnet(SOBRAL, selected="Região de Saúde (CIR): Sobral"), ["--missing", "zero"], "are not zero"),
        (tabnet("UF;Óbitos\n23 Ceará;4\n", selected="Município: 231290 SOBRAL"), [], "only a part of each row's area"),
        (tabnet("Ano;Óbitos\n2020;4\n", selected="Município: Sobral, Catarina"), [], "no column or title gives one"),
        ("Óbitos de idosos, 2020\n" + SOBRAL, [], "row 1: 'Óbitos de idosos, 2020' may be of only some ages"),
        (SOBRAL, [], "no column or title gives the year"),
        ("Município;Casos;Óbitos\n231290 SOBRAL;9;4\n", [], "choose one, as with --column 'Óbitos=count'"),
    ],
    ids=lambda value: value[:40] if isinstance(value, str) and "\n" not in value else "",
)
def test_what_is_not_understood_is_refused(run, text, options, message):
    rows, error = run(text, *options)
    assert not rows
    assert error.startswith("error: counts.csv")
    assert message in error


def test_a_warehouse_without_single_ages_serves_five_year_groups(small, tmp_path, run):
    old = shutil.copy(small, tmp_path)
    with duckdb.connect(old) as connection:
        connection.execute("drop table marts.population_by_age; drop table marts.dim_group_area")
    assert column(run(tabnet(SOBRAL), "--ages", "15-64", out=old)[0], "population") == [5000]
    assert "these ages need population_by_age" in run(tabnet(SOBRAL), "--ages", "18-64", out=old)[1]


def test_a_frame_of_single_ages_keeps_its_last_age_closed(demo_out):
    frame = pd.DataFrame({"area_code": 23, "year": 2020, "age": range(30, 70), "deaths": 1})
    with pytest.warns(UserWarning, match="unknown age"):
        found = Warehouse(demo_out).rates(pd.concat([frame, frame[:1].assign(age="Ignorada")]), per=1000)
    assert list(found.loc[0, ["age_from", "age_to", "events", "rate_per"]]) == approx([30, 69, 41, 1000])


def test_the_manuals_example_in_the_command_and_in_sql(demo_out, tmp_path, monkeypatch, capsys):
    warehouse = Warehouse(demo_out)
    blocks = dict(manual.blocks("docs/rates.md"))
    (tmp_path / "deaths.csv").write_text(blocks["csv deaths.csv"], encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    assert main(["rates", "deaths.csv", "--out", str(demo_out), "--format", "csv-br"]) == 0
    header, first, *_ = (line.split(";") for line in capsys.readouterr().out.splitlines())
    assert (header[0], first[0]) == ("\ufeffarea_code", '"=""23"""')
    in_sql = warehouse.sql(blocks["sql"]).standardised_rate[0]
    assert float(first[header.index("standardised_rate")].replace(",", ".")) == approx(in_sql)


@pytest.mark.slow
def test_the_stored_macro_serves_any_client(demo, demo_out):
    query = """
        with counts as (select '23' as area_code, 2020 as year, 0 as age_from, 17 as age_to, 50 as events)
        select population, crude_rate from marts.rates('counts')
    """
    [(people,)] = demo.sql("""
        select sum(population) from population_by_age where area_code like '23%' and year = 2020 and age <= 17
    """).fetchall()
    assert demo.sql(query).fetchall() == [approx((people, 5e6 / people))]
    if not (folder := os.environ.get("COORTE_OLD_DUCKDB")):
        pytest.skip("needs an old client in COORTE_OLD_DUCKDB")
    script = "import duckdb, sys; db = duckdb.connect(sys.argv[1], True); print(db.execute(sys.argv[2]).fetchone()[1])"
    command = [sys.executable, "-c", script, demo_out / "warehouse.duckdb", query]
    printed = subprocess.check_output(command, env=os.environ | {"PYTHONPATH": folder}, text=True)
    assert float(printed.split()[-1]) == approx(5e6 / people)


@pytest.mark.filterwarnings("ignore:events of unknown")
def test_real_deaths_of_the_states(shared, brazil_out, brazil):
    path = shared / "data" / "checks" / "states_deaths_2022_2023.csv.gz"
    found = Warehouse(brazil_out).rates(path, year=2023, by_sex=True).set_index(["area_code", "sex"])
    deaths = duckdb.sql(f"select area_code::varchar, sex, sum(deaths) from '{path}' where year = 2023 group by all")
    people = brazil.sql(
        "select area_code, sex, sum(population) from fct_parent_denominators where year = 2023 group by all"
    )
    people = {(code, sex): count for code, sex, count in people.fetchall()}
    assert dict(found.crude_rate) == approx({(a, s): 1e5 * n / people[a, s] for a, s, n in deaths.fetchall()})
    by_sex = found.standardised_rate.unstack()
    assert (by_sex.male / by_sex.female).between(1.3, 1.9).all()


def test_real_tabnet_files(shared, brazil_out, run):
    def rates(name, *options):
        return run((shared / "data" / "raw" / "tabnet" / name).read_text("cp1252"), *options, out=brazil_out)

    rows, notes = rates("deaths_by_occurrence.csv")
    assert [(row["name"], row["year"], row["events"], row["unknown_age"]) for row in rows] == [
        ("Pará", "2010", "31248.0", "151.0"),
        ("Pernambuco", "2010", "54746.0", "77.0"),
    ]
    assert "by place of occurrence" in notes
    rows, _ = rates("births_curitiba.csv", "--year", "2000", "--official", "--per", "1000")
    assert column(rows, "crude_rate") == approx([1000 * 29_031 / 1_587_315])  # The count of the 2000 census.
