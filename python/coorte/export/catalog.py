"""What the marts are: columns and descriptions from the warehouse, grains from the dbt project's `grain` tests."""

import re
from dataclasses import dataclass
from functools import cache

from duckdb import DuckDBPyConnection

from coorte.dataset.spec import described
from coorte.errors import CoorteError
from coorte.project import project_dir

WIDE = "population_wide"
WIDE_SOURCES = ("dim_area", "dim_projection", "fct_population")
# Other shapes of what is exported anyway, some of them far larger.
ON_REQUEST = (
    WIDE,
    "population_by_age",
    "fct_scenario_households",
    "fct_growth_rates_by_age",
    "fct_indicators_by_sex",
    "fct_shrinkage_gains",
)
# These have no projection_id, and hold the recommended projection whichever is asked for.
RECOMMENDED = "current"
OF_RECOMMENDED = (
    "fct_age_bands",
    "fct_denominators",
    "fct_estimate_contributions",
    "fct_estimates",
    "fct_group_age_bands",
    "fct_group_households",
    "fct_group_intervals",
    "fct_group_urban_population",
    "fct_households",
    "fct_parent_denominators",
    "fct_population_steps",
    "fct_probabilities",
    "fct_urban_population",
    "population_by_age",
    "population_by_group",
    "population_whole",
)


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    description: str


@dataclass(frozen=True)
class Mart:
    name: str
    description: str
    columns: tuple[Column, ...]
    grain: tuple[str, ...]
    """Names of columns, or SQL expressions where a column can be null. Empty if no grain is tested."""
    view_query: str | None
    """The wide view's query, naming other marts without their schema; None for any other mart."""

    def has(self, column: str) -> bool:
        return any(own.name == column for own in self.columns)

    @property
    def primary_key(self) -> tuple[str, ...]:
        return self.grain if all(map(self.has, self.grain)) else ()


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def inert(column: str, name: str | None = None) -> str:
    """SQL for a text in a CSV file: an apostrophe goes before one that a spreadsheet would run."""
    return rf"regexp_replace({column}, '^(\s*[-=+@]|[\t\r])', '''\0') as {name or column}"


def read_marts(connection: DuckDBPyConnection) -> dict[str, Mart]:
    """By name, dimensions first."""
    in_marts = "where schema_name = 'marts' and database_name = current_database()"
    relations = connection.execute(f"""
        with relations as (
            select table_name, comment, null as view_sql from duckdb_tables() {in_marts}
            union all
            select view_name, comment, sql from duckdb_views() {in_marts}
        ),
        columns as (
            select table_name, list([column_name, data_type, coalesce(comment, '')] order by column_index)
            from duckdb_columns() {in_marts}
            group by table_name
        )
        from relations inner join columns using (table_name) order by table_name
    """).fetchall()
    marts = {
        name: Mart(
            name,
            (comment or "").strip(),
            tuple(Column(*map(str.strip, column)) for column in columns),
            grains().get(name, ()),
            _query_of(view_sql) if view_sql and name == WIDE else None,
        )
        for name, comment, view_sql, columns in relations
    }
    if missing := [name for name in (*WIDE_SOURCES, "dim_dataset", "fct_population_totals") if name not in marts]:
        raise CoorteError(f"the warehouse lacks {', '.join(missing)}: build it with `coorte run`")
    return marts


def _query_of(create_view: str) -> str:
    query = create_view.split(" AS ", 1)[1].rstrip("; \n")
    return re.sub(r'(?:\w+\.|"[^"]+"\.)?\bmarts\.', "", query)


@cache
def grains() -> dict[str, tuple[str, ...]]:
    return {
        model["name"]: tuple(test["grain"]["arguments"]["columns"])
        for _, model in described(project_dir() / "models" / "marts", "models")
        for test in model.get("data_tests", [])
        if "grain" in test
    }
