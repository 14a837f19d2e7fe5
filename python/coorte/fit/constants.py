"""The chosen constants that a fit shares with the models."""

from duckdb import DuckDBPyConnection

from coorte.project import project_dir
from coorte.schemas import has_table


def constant(connection: DuckDBPyConnection, name: str) -> float:
    """The warehouse's value or, if it is from before version 0.9, the shipped one."""
    if has_table(connection, "seeds", "constants"):
        rows = connection.table("seeds.constants")
    else:
        rows = connection.read_csv(str(project_dir() / "seeds" / "model" / "constants.csv"))
    return float(dict(rows.select("constant, value").fetchall())[name])
