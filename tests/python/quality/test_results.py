import re

from coorte.quality.findings import describe_findings
from coorte.quality.suites import SUITES
from coorte.quality.validate import check_quality

EXPECTATIONS = sum(len(suite.checks) for suite in SUITES)


def test_sound_marts_pass_with_every_expectation_exercised(marts, tmp_path):
    check_quality(marts, tmp_path)
    passed = marts.execute("select count(*) from fct_quality_results where success and checked_count > 0").fetchone()
    assert passed == (EXPECTATIONS,)
    assert marts.execute("from fct_quality_findings").fetchall() == []


def test_empty_marts_pass(marts, tmp_path):
    tables = "select schema_name, table_name from duckdb_tables() where database_name = current_database()"
    for schema, table in marts.execute(tables).fetchall():
        if not table.startswith("dim_"):
            marts.execute(f"delete from {schema}.{table}")
    check_quality(marts, tmp_path)
    passed = marts.execute("select count(*) from fct_quality_results where success and checked_count = 0").fetchone()
    assert passed == (EXPECTATIONS,)


def test_indicators_of_a_totals_only_projection_pass(marts, tmp_path):
    marts.execute("update fct_indicators set sex_ratio = null, median_age = null")
    check_quality(marts, tmp_path)
    assert marts.execute("from fct_quality_results where not success").fetchall() == []


def test_result_columns_are_described(marts, tmp_path):
    check_quality(marts, tmp_path)
    comments = marts.execute(
        "select comment from duckdb_columns() "
        "where table_name like 'fct_quality%' and database_name = current_database()"
    ).fetchall()
    assert comments and all(comment for (comment,) in comments)


def test_console_and_data_docs_name_the_areas_worst_first(marts, tmp_path):
    marts.execute("update fct_indicators set sex_ratio = if(area_code = '1', 130, 40) where area_code <> '0'")
    check_quality(marts, tmp_path)
    assert describe_findings(marts, "warning") == [
        'fct_indicators: 2 areas break "sex_ratio is between 80 and 125"',
        "  Dois (2) 40; São <b>Um</b> (1) 130",
    ]
    index = (tmp_path / "index.html").read_text(encoding="utf-8")
    assert index.index("Dois") < index.index("São &lt;b&gt;Um&lt;/b&gt;")
    assert "2 unexpected values found" in (tmp_path / "indicators.html").read_text(encoding="utf-8")


def test_data_docs_link_only_to_each_other(marts, tmp_path):
    check_quality(marts, tmp_path)
    pages = {page.name: page.read_text(encoding="utf-8") for page in tmp_path.iterdir()}
    links = {link for page in pages.values() for link in re.findall(r'(?:href|src)="([^#"][^"]*)"', page)}
    assert links == set(pages)


def test_indirect_estimates_share_one_line_of_the_console(marts, tmp_path):
    marts.execute("update fct_death_completeness set completeness = 2, misfit_pct = 50 where area_code != '0'")
    check_quality(marts, tmp_path)
    assert describe_findings(marts, "warning") == [
        "Indirect estimates that are implausible or fit badly: 2 (fct_quality_findings)"
    ]
