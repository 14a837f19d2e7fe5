"""dbt's generic test `grain`, on planted faults, and the tests that `coorte run` leaves out, on the demo."""

import duckdb
import pytest
from jinja2 import Template
from lazy_warehouse import rendered

from coorte.export.catalog import grains
from coorte.project import project_dir

SOUND = (
    "select area_code, 2020 as year, range::integer as age_from from range(131), unnest(['a', 'b']) as t (area_code)"
)


def failures(rows, columns, connection=None):
    text = (project_dir() / "tests" / "dbt" / "generic" / "grain.sql").read_text(encoding="utf-8")
    macros = Template(text.replace("{% test", "{% macro").replace("endtest", "endmacro")).module
    return (connection or duckdb.connect()).sql(macros.grain(f"({rows})", columns)).fetchall()


@pytest.mark.parametrize("age", ["age_from", "mother_age_from"])
@pytest.mark.parametrize(
    ("row", "is_fault"),
    [
        ("'a', 2021, 0", False),
        ("'a', 2020, 0", True),
        ("'b', 2020, 63", True),
        ("'b', 2020, 130", True),
        ("'a', 2020, null", True),
        ("'a', null, 5", True),
    ],
)
def test_a_repeated_or_null_key_is_found(row, is_fault, age):
    rows = f"{SOUND} union all select {row}".replace("age_from", age)
    assert len(failures(rows, ["area_code", "year", age])) == is_fault


def test_every_view_of_the_demo_has_its_grain(demo):
    views = demo.sql("select view_name from duckdb_views() where schema_name = 'marts'").fetchall()
    assert len(views) > 15
    for (view,) in views:
        assert demo.sql(f"from {view} limit 1").fetchall(), view
        columns = [f'"{column}"' if column == "grouping" else column for column in grains()[view]]
        assert failures(f"from {view}", columns, demo) == [], view


@pytest.mark.parametrize("test", ["children_sum_to_their_parent", "totals_sum_to_their_parent"])
def test_the_expanded_figures_of_the_demo_add_up(demo, test):
    query, _ = rendered((project_dir() / "tests" / "dbt" / f"{test}.sql").read_text(encoding="utf-8"))
    assert demo.sql(query).fetchall() == []
