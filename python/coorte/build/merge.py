"""Let dbt build some projections in a warehouse that holds others, then put the two together.

A row with a projection_id belongs to that projection. A table without one is replaced whole if dbt builds it.
"""

from collections.abc import Collection, Sequence

from duckdb import DuckDBPyConnection

from coorte.project import project_dir

# Backtests have ids of their own, and a projection that is only a backtest has no other.
RUNS = """
    select projection_id as run_id, ancestor_ids[1] as projection_id from intermediate.int_projection_settings
    union select projection_id, projection_id from intermediate.int_selected_projections
"""
ASIDE = "aside__"
TABLES = """
    select schema_name, table_name,
        bool_or(column_name = 'projection_id') and schema_name in ('intermediate', 'marts') as is_by_projection
    from duckdb_columns() semi join duckdb_tables() using (database_name, schema_name, table_name)
    where schema_name in ('seeds', 'staging', 'intermediate', 'marts')
    group by schema_name, table_name
"""
INDEXES = """
    select format('drop index "{}"."{}"', replace(schema_name, '"', '""'), replace(index_name, '"', '""')), sql
    from duckdb_indexes()
"""


class Merge:
    """Deletes the rows of every projection but those `kept`, and sets the project's tables aside.

    Each leaves its name to a view of it, which dbt may replace. A table with an index cannot be renamed, so any that
    the user made are dropped until the end.
    """

    def __init__(self, connection: DuckDBPyConnection, kept: Collection[str]) -> None:
        ours = {path.stem for folder in ("models", "seeds") for path in (project_dir() / folder).rglob("*.*")}
        runs = connection.execute(RUNS).fetchall()
        self._kept = [run for run, projection in runs if projection in kept]
        self._indexes = dict(connection.execute(INDEXES).fetchall())
        _commit(connection, list(self._indexes))
        _remember(connection, "dropped", [run for run, projection in runs if projection not in kept])
        deletions, renames = [], []
        for schema, table, is_by_projection in connection.execute(TABLES).fetchall():
            if table not in ours:
                continue
            if is_by_projection and len(self._kept) < len(runs):
                deletions.append(f"delete from {schema}.{table} where projection_id in (from dropped)")
            renames += [
                f"alter table {schema}.{table} rename to {ASIDE}{table}",
                f"create view {schema}.{table} as from {schema}.{ASIDE}{table}",
            ]
        for statements in (deletions, renames):
            _commit(connection, statements)

    def finish(self, connection: DuckDBPyConnection) -> None:
        """Put the rows just built into the tables set aside, and give those their names back."""
        _remember(connection, "kept", self._kept)
        tables = connection.execute(TABLES).fetchall()
        rebuilt = {(schema, table) for schema, table, _ in tables}
        moves, renames = [], []
        for schema, aside, is_by_projection in tables:
            if not aside.startswith(ASIDE):
                continue
            table = aside.removeprefix(ASIDE)
            if (schema, table) not in rebuilt:
                renames += [f"drop view {schema}.{table}", f"alter table {schema}.{aside} rename to {table}"]
            elif is_by_projection:
                rows = "(projection_id in (from kept)) is not true"
                moves += [
                    f"delete from {schema}.{aside} where {rows}",
                    f"insert into {schema}.{aside} by name from {schema}.{table} where {rows}",
                ]
                renames += [f"drop table {schema}.{table}", f"alter table {schema}.{aside} rename to {table}"]
            else:
                renames.append(f"drop table {schema}.{aside}")
        for statements in (moves, renames, list(self._indexes.values())):
            _commit(connection, statements)


def _remember(connection: DuckDBPyConnection, name: str, ids: Sequence[str]) -> None:
    connection.execute(f"create temp table {name} as select unnest(?::varchar[])", [ids])


def _commit(connection: DuckDBPyConnection, statements: Sequence[str]) -> None:
    connection.execute(";".join(["begin", *statements, "commit"]))
