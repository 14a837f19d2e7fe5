"""Empty databases in memory for few rows. Starting a DuckDB takes thirty times as long as attaching one to another."""

import itertools
import weakref
from functools import cache

import duckdb

# On few rows, these take longer than the query that they improve.
QUICK_PLANS = {
    "threads": 1,
    "disabled_optimizers": "statistics_propagation,compressed_materialization,common_subplan,join_filter_pushdown",
}
NUMBERS = itertools.count()


@cache
def running(**config):
    """This process's DuckDB with those settings."""
    return duckdb.connect(config=config | QUICK_PLANS)


def connect(**config):
    """The database lasts as long as this connection. `duckdb_tables()` and the like also list the others."""
    connection, name = running(**config).cursor(), f"small_{next(NUMBERS)}"
    connection.execute(f"attach ':memory:' as {name}; use {name}")
    weakref.finalize(connection, lambda: running(**config).cursor().execute(f"detach {name}")).atexit = False
    return connection
