"""One of the two warehouses, with whatever its version recorded."""

from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from coorte.errors import CoorteError
from coorte.schemas import has_table

Row = dict[str, Any]


class Release:
    def __init__(self, connection: DuckDBPyConnection, path: Path, projection_id: str) -> None:
        self.connection, self.path, self.projection_id = connection, path, projection_id
        for table in ("dim_dataset", "dim_dataset_files", "dim_area", "dim_projection", "fct_population_totals"):
            if not self.has(table):
                raise CoorteError(f"{path} is not a finished warehouse of Coorte: it lacks {table}")
        [self.dataset] = self.rows("from dim_dataset")
        found = self.rows("from dim_projection where projection_id = ?", projection_id)
        self.projection = found[0] if found else {}
        self.is_built = self.projection.get("status") == "built"
        self.has_steps = projection_id == "current" and self.has("fct_population_steps")

    def has(self, table: str, schema: str = "marts") -> bool:
        return has_table(self.connection, schema, table)

    def rows(self, query: str, *parameters: object) -> list[Row]:
        return list(self.connection.sql(query, params=parameters).to_arrow_table().to_pylist())
