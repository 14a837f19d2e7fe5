"""Read a warehouse with the DuckDB 1.1 in COORTE_OLD_DUCKDB. Run as a script, it prints what its DuckDB sees."""

import json
import os
import subprocess
import sys

import duckdb

RELATIONS = """
    select schema_name || '.' || table_name,
        list(column_name order by column_index), list(comment order by column_index)
    from duckdb_columns() where not internal and database_name = current_database() group by all
"""
VIEWS = "select schema_name || '.' || view_name from duckdb_views() where not internal"


def contents(path):
    """Every table's and view's comments, and each column's count and, in the marts, least and greatest value."""
    with duckdb.connect(str(path), read_only=True) as connection:
        found = {}
        for name, columns, comments in connection.execute(RELATIONS).fetchall():
            measures = ("count", "min", "max") if name.startswith("marts.") else ("count",)
            selected = ", ".join(f'{measure}("{column}")' for column in columns for measure in measures)
            found[name] = [comments, connection.execute(f"select {selected} from {name}").fetchall()]
        return json.loads(json.dumps(found, default=str))


def check_opens(path):
    import pytest

    if not (folder := os.environ.get("COORTE_OLD_DUCKDB")):
        pytest.skip("needs an old client: pip install --target DIR duckdb==1.1.3, and set COORTE_OLD_DUCKDB to DIR")
    environment = os.environ | {"PYTHONPATH": folder}
    result = subprocess.run([sys.executable, __file__, path], env=environment, capture_output=True, encoding="utf-8")
    assert result.returncode == 0, result.stderr
    version, seen = json.loads(result.stdout)
    assert version.startswith("1.1.")
    assert "marts.population_wide" in seen
    expected = contents(path)
    assert seen.keys() == expected.keys()
    with duckdb.connect(str(path), read_only=True) as connection:
        views = {name for (name,) in connection.execute(VIEWS).fetchall()}
    for name, (comments, (values,)) in expected.items():
        # A view's sums are taken in any order, so their last digits vary.
        wanted = [pytest.approx(one, rel=1e-12) if name in views and type(one) is float else one for one in values]
        assert seen[name] == [comments, [wanted]]


if __name__ == "__main__":
    print(json.dumps([duckdb.__version__, contents(sys.argv[1])]))
