"""Print, as JSON, the seconds that each view of a warehouse takes to give one place, for each of 20 places.

A place is a small area, or a group where the view has those. This file imports only DuckDB, so that an old one runs it.
"""

import json
import sys
import time

import duckdb

VIEWS = """
    select view_name, column_name
    from duckdb_views() as views
    inner join duckdb_columns() as columns on views.view_oid = columns.table_oid
    where views.schema_name = 'marts' and column_name in ('area_code', 'group_code')
    order by all
"""
PLACES = {
    "area_code": "select area_code from marts.dim_area order by depth desc, md5(area_code) limit 20",
    "group_code": "select group_code from marts.dim_group order by md5(group_code) limit 20",
}


def main(warehouse: str) -> None:
    seconds: dict[str, list[float]] = {}
    with duckdb.connect(warehouse, read_only=True) as connection:
        for view, column in connection.execute(VIEWS).fetchall():
            for place in connection.execute(PLACES[column]).fetchall():
                started = time.perf_counter()
                connection.execute(f"from marts.{view} where {column} = ?", place).fetchall()
                seconds.setdefault(view, []).append(time.perf_counter() - started)
    print(json.dumps([duckdb.__version__, seconds]))


if __name__ == "__main__":
    main(sys.argv[1])
