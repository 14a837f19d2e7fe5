"""The two marts that hold the outcome of the checks."""

import pandas as pd
from duckdb import DuckDBPyConnection

from coorte.quality.checks import Check, Suite

SEVERITY = (
    "varchar not null",
    "`error` for an impossible value, which fails the run; `warning` for an implausible one.",
)
TABLES = {
    "fct_quality_results": (
        "One row per expectation checked on the marts.",
        {
            "expectation": ("varchar not null", "Name of the expectation."),
            "suite": ("varchar not null", "Great Expectations suite that holds it."),
            "table_name": ("varchar not null", "Mart that it checks."),
            "severity": SEVERITY,
            "success": ("boolean not null", "Whether nothing was flagged. True for an empty mart."),
            "checked_count": ("bigint not null", "Pairs of projection (or source) and area with a value to check."),
            "flagged_count": ("bigint not null", "How many of those pairs were flagged."),
            "min_value": ("double", "Lowest value accepted; null if there is no limit."),
            "max_value": ("double", "Highest value accepted; null if there is no limit."),
            "description": ("varchar not null", "What is expected."),
            "reason": ("varchar not null", "Why the threshold stands where it does."),
        },
    ),
    "fct_quality_findings": (
        "One row per expectation, projection (or source) and area that was flagged.",
        {
            "expectation": ("varchar not null", "Name of the expectation, as in fct_quality_results."),
            "severity": SEVERITY,
            "projection_id": ("varchar", "The projection, as in dim_projection; null for a mart that has none."),
            "source": ("varchar", "The life table's source, the symptomatic indicator or the indirect estimate."),
            "area_code": ("varchar", "The area, as in dim_area; the parent, where children do not add up."),
            "value": ("double not null", "The area's worst value, its count of bad rows, or a sum's relative gap."),
        },
    ),
}


def create_tables(connection: DuckDBPyConnection) -> None:
    for table, (grain, columns) in TABLES.items():
        definitions = ", ".join(f"{name} {kind}" for name, (kind, _) in columns.items())
        connection.execute(f"create or replace table marts.{table} ({definitions})")
        connection.execute(f"comment on table marts.{table} is $${grain}$$")
        for name, (_, comment) in columns.items():
            connection.execute(f"comment on column marts.{table}.{name} is $${comment}$$")


def record(connection: DuckDBPyConnection, suite: Suite, check: Check, checked: int, flagged: pd.DataFrame) -> None:
    result = {
        "expectation": check.name,
        "suite": suite.name,
        "table_name": suite.table,
        "severity": check.severity,
        "success": flagged.empty,
        "checked_count": checked,
        "flagged_count": len(flagged),
        "min_value": check.low,
        "max_value": check.high,
        "description": check.description,
        "reason": check.reason,
    }
    values = ", ".join(f"${name} as {name}" for name in result)
    connection.execute(f"insert into marts.fct_quality_results by name select {values}", result)
    if not flagged.empty:
        findings = flagged[list(suite.keys)].assign(
            expectation=check.name, severity=check.severity, value=flagged[check.name]
        )
        connection.register("findings", findings)
        connection.execute("insert into marts.fct_quality_findings by name from findings")
        connection.unregister("findings")
