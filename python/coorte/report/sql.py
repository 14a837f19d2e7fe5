"""Pieces of the queries behind the pages."""

from typing import NamedTuple

from duckdb import DuckDBPyConnection


class Query(NamedTuple):
    sql: str
    needs: str = ""
    """A table, or table.column, that a warehouse of an earlier version lacks."""
    otherwise: str = ""
    """What to ask such a warehouse, if anything."""


class Catalogue:
    """The tables and columns that a warehouse has."""

    def __init__(self, connection: DuckDBPyConnection) -> None:
        columns = connection.execute("""
            select table_name, column_name from duckdb_columns()
            where database_name = current_database() and schema_name in ('marts', 'intermediate', 'seeds')
        """).fetchall()
        self._names = {"", *(table for table, _ in columns), *map(".".join, columns)}

    def __contains__(self, name: str) -> bool:
        return name in self._names

    def choose(self, query: Query) -> str:
        return query.sql if query.needs in self else query.otherwise


def whole(column: str) -> str:
    return f"({column})::bigint"


def ordered(column: str, by: str = "year") -> str:
    """Far quicker than `list(column order by year)`."""
    return f"list_select(list({column}), list_grade_up(list({by})))"


def of_areas(table: str, where: str = "has_detail", *, leading: bool = False) -> str:
    """The rows of a table with their page's `position`. `leading` keeps those of the projection that leads the page."""
    keys = "projection_id, area_code" if leading else "area_code"
    return f"(select position, facts.* from {table} as facts join report_areas as areas using ({keys}) where {where})"


def of_groups(table: str, where: str = "true") -> str:
    keys = '"grouping", group_code'
    return f"(select position, facts.* from {table} as facts inner join report_groups using ({keys}) where {where})"


# The first year stands for all of them, if none is missing.
YEARS = "if(count(*) = max(year) - min(year) + 1, to_json(min(year)), to_json(list_sort(list(year))))"
IS_CURRENT = "has_detail and areas.projection_id = 'current'"
# Unlike a subquery, a variable filters a view before its costly columns are computed. areas.py sets it.
BASE_YEAR = "getvariable('base_year')"
