"""dbt's generic test `grain`, on planted faults."""

import duckdb
import pytest
from jinja2 import Template

from coorte.project import project_dir

SOUND = (
    "select area_code, 2020 as year, range::integer as age_from from range(131), unnest(['a', 'b']) as t (area_code)"
)


def failures(rows, columns):
    text = (project_dir() / "tests" / "dbt" / "generic" / "grain.sql").read_text(encoding="utf-8")
    macros = Template(text.replace("{% test", "{% macro").replace("endtest", "endmacro")).module
    return duckdb.connect().sql(macros.grain(f"({rows})", columns)).fetchall()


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
