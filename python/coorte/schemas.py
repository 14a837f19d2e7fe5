"""What a warehouse holds. One of an earlier version, or built by plain dbt, lacks some tables."""

from duckdb import DuckDBPyConnection


def has_table(connection: DuckDBPyConnection, schema: str, table: str) -> bool:
    query = "from information_schema.tables where table_schema = ? and table_name = ?"
    return bool(connection.execute(query, [schema, table]).fetchall())


def has_column(connection: DuckDBPyConnection, schema: str, table: str, column: str) -> bool:
    query = "from information_schema.columns where table_schema = ? and table_name = ? and column_name = ?"
    return bool(connection.execute(query, [schema, table, column]).fetchall())
