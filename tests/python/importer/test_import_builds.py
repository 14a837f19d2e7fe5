"""A plain table, imported with no flags into an empty folder, is a data set that the models accept."""

from lazy_warehouse import LazyWarehouse


def test_a_plain_table_builds(desk, tmp_path):
    ages = [*(f"{age} a {age + 4} anos" for age in range(0, 80, 5)), "80 anos e mais", "Idade ignorada"]
    rows = [
        f"{code};{year};{sex};{age};100\n"
        for code in ("110001", "110002")
        for year in (2010, 2022)
        for sex in ("Homens", "Mulheres")
        for age in ages
    ]
    desk.load("Código do município;Ano;Sexo;Faixa etária;População\n" + "".join(rows))
    warehouse = LazyWarehouse(desk.data, tmp_path / "seeds")
    totals = warehouse.sql("select area_code, population from int_census_totals where year = 2022")
    assert {code: round(count) for code, count in totals.fetchall()} == {
        **dict.fromkeys(("0", "1", "11"), 7200),
        **dict.fromkeys(("1100015", "1100023"), 3600),
    }
