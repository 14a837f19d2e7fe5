"""Give a connection this version's table macro `rates`, whichever version wrote the warehouse."""

import re
from functools import cache

from duckdb import DuckDBPyConnection

from coorte.project import project_dir

# The first warehouses had neither groups nor single ages.
_STAND_INS = {
    "dim_group_area": "'' as grouping, '' as group_code, '' as group_name, '' as area_code where false",
    "population_by_age": """
        area_code, year, sex, age, 'nan'::double as population
        from fct_denominators, range(91) as ages (age) where age_to is null
    """,
}


@cache
def render(template: str) -> str:
    """SQL of the dbt project, for a connection that finds the marts without their schema."""
    from jinja2 import Environment

    macros = ((project_dir() / "macros" / f"{name}.sql").read_text("utf-8") for name in ("rates", "ages", "areas"))
    return Environment().from_string("".join(macros) + template).render(ref=str, config=lambda **_: "")


def add_rates(connection: DuckDBPyConnection) -> None:
    """What an earlier version's warehouse lacks is made for this connection alone."""
    tables = {name for (name,) in connection.execute("show tables").fetchall()}
    for name in _STAND_INS.keys() - tables:
        connection.execute(f"create temp view {name} as select {_STAND_INS[name]}")
    if "dim_standard_population" not in tables:
        import pyarrow.csv

        seed = pyarrow.csv.read_csv(project_dir() / "seeds" / "rates" / "standard_populations.csv")
        connection.register("standard_populations", seed)
        model = (project_dir() / "models" / "marts" / "planning" / "dim_standard_population.sql").read_text("utf-8")
        connection.execute(f"create temp table dim_standard_population as {render(model)}")
    connection.execute(render("{{ create_rates(none) }}"))


def add_rates_for(connection: DuckDBPyConnection, query: str) -> None:
    if re.search(r"\brates\s*\(", query, re.IGNORECASE):
        add_rates(connection)
