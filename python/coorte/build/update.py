"""`coorte run --only`: build some projections in a copy of the last warehouse, and keep the rows of the others."""

import shutil
from pathlib import Path
from typing import Any

import duckdb

from coorte import __version__
from coorte.build.limits import Limits
from coorte.build.output import WAREHOUSE
from coorte.dataset.prepare import checksums, prepared_rows
from coorte.dataset.spec import load_seeds
from coorte.errors import CoorteError
from coorte.project import project_dir

# The seeds in these folders describe projections, as against the data that they start from.
ASSUMPTION_FOLDERS = ("assumptions", "model")
RECORDS = ("build", "dataset_files", "settings")
# Which projection a row belongs to, in the tables that have no projection_id.
OWNERS = {
    "fct_life_tables": "if(source_kind = 'projection', source, null)",
    "fct_backtest_errors": "method",
    "fct_interval_coverage": "method",
    "int_backtest_log_errors": "method",
    "fct_denominators": "'current'",
    "fct_age_bands": "'current'",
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
    where schema_name in ('seeds', 'staging', 'intermediate', 'marts') and regexp_full_match(table_name, '[a-z0-9_]+')
    group by all
"""


class Update:
    """Copies the last warehouse into `draft`, if nothing in `data` but assumptions changed since it was built."""

    def __init__(self, last: Path, draft: Path, limits: Limits, data: Path) -> None:
        self._last, self._limits, self._warehouse = last, limits, draft / WAREHOUSE
        shutil.copyfile(last, self._warehouse)
        try:
            with limits.connect(self._warehouse) as connection:
                [(version,)] = connection.execute("select coorte_version from seeds.build").fetchall()
                files = connection.execute("select file_name, sha256, row_count from seeds.dataset_files").fetchall()
                built = connection.execute("select projection_id from intermediate.int_selected_projections").fetchall()
                pairs = connection.execute(
                    "select first_year, second_year from intermediate.int_census_pairs"
                ).fetchall()
                projections = connection.sql("from seeds.projections").to_arrow_table().to_pylist()
        except duckdb.Error:
            raise self._refusal("it cannot be read") from None

        seeds = load_seeds(project_dir() / "seeds")
        self._assumptions = [name for name, seed in seeds.items() if seed.shipped.parent.name in ASSUMPTION_FOLDERS]
        before = {(name.lower(), digest) for name, digest, _ in files}
        changed = {
            name for name, _ in before ^ {(name.lower(), digest) for name, digest in checksums(data, seeds).items()}
        }
        if changed_data := sorted(name for name in changed if name.removesuffix(".csv") not in self._assumptions):
            raise self._refusal(f"the data changed: {', '.join(changed_data)}")

        self._census_pairs = {*pairs, *((first, None) for first, _ in pairs), *_census_pairs(projections)}
        self.is_of_another_version = version != __version__
        self.last_projections = [name for (name,) in built]
        # The age bands are no projection's setting, and would otherwise be recorded without taking effect.
        self.implied_projections = ["current"] if "age_bands.csv" in changed else []
        row_counts = {name.lower().removesuffix(".csv"): count for name, _, count in files}
        read_again = {*self._assumptions, *RECORDS, "areas", "dataset"}
        self.loaded = {name: row_counts.get(name) for name in seeds if name not in read_again}

    def _refusal(self, cause: str) -> CoorteError:
        return CoorteError(
            f"--only cannot update {self._last}, because {cause}. Run without --only, or give another --out"
        )

    def lacks_census_pair(self, seeds: Path) -> bool:
        return not _census_pairs(prepared_rows(seeds, "projections").to_pylist()) <= self._census_pairs

    def abandon(self) -> None:
        self._warehouse.unlink()

    def dbt_selection(self) -> list[str]:
        """All that follows from the assumptions, but for the census models, which only look up first_census."""
        sources = [f"{name}+" for name in (*self._assumptions, *RECORDS) if name != "projections"]
        return ["--select", "projections", "stg_projections", *sources]

    def set_tables_aside(self) -> None:
        """Give each table another name, and its own to a view of it, which dbt replaces if it builds that model."""
        with self._limits.connect(self._warehouse) as connection:
            statements = []
            for schema, table, _ in connection.execute(TABLES).fetchall():
                statements += [
                    f'alter table {schema}."{table}" rename to "{KEPT}{table}"',
                    f'create view {schema}."{table}" as from {schema}."{KEPT}{table}"',
                ]
            connection.execute(";".join(["begin", *statements, "commit"]))

    def merge(self, connection: duckdb.DuckDBPyConnection) -> None:
        """Put the rows of the projections just built into the tables set aside, and give those their names back."""
        connection.execute(f"create temp table built as {BUILT}")
        tables = connection.execute(TABLES).fetchall()
        rebuilt = {table for _, table, _ in tables}
        rows_moved, names_restored = [], []
        for schema, kept, has_id in tables:
            if not kept.startswith(KEPT):
                continue
            table = kept.removeprefix(KEPT)
            owner = "projection_id" if has_id else OWNERS.get(table)
            if table in rebuilt and (owner or schema != "intermediate"):
                rows = f"{owner} in (from built)" if owner and schema not in ("seeds", "staging") else "true"
                rows_moved += [
                    f'delete from {schema}."{kept}" where {rows}',
                    f'insert into {schema}."{kept}" by name from {schema}."{table}" where {rows}',
                ]
            names_restored += [
                f'drop {"table" if table in rebuilt else "view"} {schema}."{table}"',
                f'alter table {schema}."{kept}" rename to "{table}"',
            ]
        for statements in (rows_moved, names_restored):
            connection.execute(";".join(["begin", *statements, "commit"]))


def _census_pairs(projections: list[dict[str, Any]]) -> set[tuple[int | None, int | None]]:
    """The first_census and base_year of each projection that names a first census, itself or through based_on."""
    rows = {row["projection_id"]: row for row in projections}

    def setting(row: dict[str, Any], name: str) -> int | None:
        return setting(rows[row["based_on"]], name) if row[name] is None and row["based_on"] else row[name]

    pairs = {(setting(row, "first_census"), setting(row, "base_year")) for row in projections}
    return {pair for pair in pairs if pair[0] is not None}
