"""Let dbt build some projections in a warehouse that holds others, then put the two together."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from coorte.project import project_dir

METHOD = r"regexp_replace(method, '^estimate: (.*), indicators to \d+$', '\1')"
# Which projection a row belongs to, in the tables that have no projection_id.
OWNERS = {
    "fct_life_tables": "if(source_kind = 'projection', source, null)",
    "fct_backtest_errors": METHOD,
    "fct_interval_coverage": METHOD,
    "fct_interval_coverage_by_region": METHOD,
    "dim_symptomatic_indicator": "'current'",
    "fct_symptomatic_indicators": "'current'",
    "fct_estimates": "'current'",
    "fct_estimate_contributions": "'current'",
    "fct_parent_denominators": "'current'",
    "fct_age_bands": "'current'",
    "dim_age_band": "'current'",
    "population_by_group": "'current'",
    "fct_group_intervals": "'current'",
    # The views fct_denominators and population_by_age read these.
    "int_series_pyramids": "'current'",
    "int_open_age_shares": "'current'",
    "int_cohort_factors": "'current'",
}
# These follow from assumptions and are the same whichever projections are built, so they are replaced whole.
SHARED = {
    "int_fertility_paths",
    "int_fertility_patterns",
    "int_five_year_migration_rates",
    "int_growth_terms",
    "int_logistic_points",
    "int_logistic_points_fitted",
    "int_machado_placements",
    "int_machado_rates",
    "int_starting_fertility",
    "int_tfr_paths",
}
# Backtests have ids of their own, and a projection that is only a backtest has no other.
BUILT = """(
    select projection_id from intermediate.int_projection_settings
    union select projection_id from intermediate.int_selected_projections
)"""
KEPT = "kept__"
TABLES = """
    select schema_name, table_name, bool_or(column_name = 'projection_id')
    from duckdb_columns() semi join duckdb_tables() using (database_name, schema_name, table_name)
    where schema_name in ('seeds', 'staging', 'intermediate', 'marts')
    group by all
"""
INDEXES = """
    select format('drop index "{}"."{}"', replace(schema_name, '"', '""'), replace(index_name, '"', '""')), sql
    from duckdb_indexes()
"""


def set_tables_aside(connection: DuckDBPyConnection) -> list[str]:
    """Give each of the project's tables another name, and its own to a view of it, which dbt may replace.

    A table with an index cannot be renamed, so any that the user made are dropped. Returns the SQL that makes them.
    """
    ours = {path.stem for folder in ("models", "seeds") for path in (project_dir() / folder).rglob("*.*")}
    indexes = dict(connection.execute(INDEXES).fetchall())
    _commit(connection, list(indexes))
    statements = []
    for schema, table, _ in connection.execute(TABLES).fetchall():
        if table in ours:
            statements += [
                f"alter table {schema}.{table} rename to {KEPT}{table}",
                f"create view {schema}.{table} as from {schema}.{KEPT}{table}",
            ]
    _commit(connection, statements)
    return list(indexes.values())


def merge_tables(connection: DuckDBPyConnection, indexes: Sequence[str]) -> None:
    """Put the rows of the projections just built into the tables set aside, and give those their names back."""
    connection.execute(f"create temp table built as {BUILT}")
    tables = connection.execute(TABLES).fetchall()
    rebuilt = {(schema, table) for schema, table, _ in tables}
    moves, renames = [], []
    for schema, kept, has_id in tables:
        if not kept.startswith(KEPT):
            continue
        table = kept.removeprefix(KEPT)
        is_rebuilt = (schema, table) in rebuilt
        owner = "projection_id" if has_id else OWNERS.get(table)
        if is_rebuilt and (owner or table in SHARED or schema != "intermediate"):
            rows = f"{owner} in (from built)" if owner and schema not in ("seeds", "staging") else "true"
            moves += [
                f"delete from {schema}.{kept} where {rows}",
                f"insert into {schema}.{kept} by name from {schema}.{table} where {rows}",
            ]
        renames += [
            f"drop {'table' if is_rebuilt else 'view'} {schema}.{table}",
            f"alter table {schema}.{kept} rename to {table}",
        ]
    for statements in (moves, renames, indexes):
        _commit(connection, statements)


def _commit(connection: DuckDBPyConnection, statements: Sequence[str]) -> None:
    connection.execute(";".join(["begin", *statements, "commit"]))
