"""The scratch database in which seeds are merged and checked.

Each seed is a table with two more columns: `_line`, the row's line in its file, and `_shipped`, true for the project's
own rows. Only names from the project's YAML are ever written into SQL; a data set's text travels as Arrow.
"""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import duckdb
import pyarrow as pa

from coorte.dataset.problems import MAX_PER_CHECK, Problems, at
from coorte.dataset.spec import Seed

Row = dict[str, Any]


def memory_for(files: Iterable[Path]) -> str:
    """Beyond this DuckDB spills to disk. Some checks cannot spill, so it grows with the input."""
    return f"{max(1000, 4 * sum(path.stat().st_size for path in files if path.is_file()) // 10**6)}MB"


def names(columns: Iterable[str]) -> str:
    return ", ".join(f'"{column}"' for column in columns)


def same(columns: Iterable[str], left: str, right: str) -> str:
    return " and ".join(f'{left}."{column}" is not distinct from {right}."{column}"' for column in columns)


class Store:
    def __init__(self, scratch: Path, problems: Problems, memory_limit: str) -> None:
        self.scratch, self.problems = scratch, problems
        self.seeds: dict[str, Seed] = {}
        self.shipped_projections: set[str] = set()
        self.filled: set[str] = set()
        """The seeds that have rows from the data set."""
        self.with_rows: set[str] = set()
        """Those, and the seeds that have only shipped rows."""
        self.db = duckdb.connect(
            config={
                "autoinstall_known_extensions": False,
                "autoload_known_extensions": False,
                "memory_limit": memory_limit,
                "temp_directory": str(scratch / "spill"),
            }
        )
        self.db.execute("set enable_progress_bar = false")

    def close(self) -> None:
        self.db.close()

    def create(self, seed: Seed) -> None:
        self.seeds[seed.name] = seed
        columns = ", ".join(f'"{column.name}" {column.sql_type}' for column in seed.columns.values())
        self.db.execute(f'create table "{seed.name}" ({columns}, _line integer, _shipped boolean)')

    def insert(self, seed: Seed, batches: Iterable[pa.Table], *, shipped: bool) -> int:
        count = 0
        for batch in batches:
            self.db.register("_batch", batch)
            self.db.execute(f'insert into "{seed.name}" by name select *, {shipped} as _shipped from _batch')
            self.db.unregister("_batch")
            count += batch.num_rows
        if count:
            self.with_rows.add(seed.name)
        if count and not shipped:
            self.filled.add(seed.name)
        return count

    def borrow(self, name: str, rows: pa.Table) -> None:
        """Fill a table with rows that were checked before, so that others can be checked against them."""
        self.insert(self.seeds[name], [rows.select(list(self.seeds[name].columns))], shipped=True)

    def drop_replaced_rows(self, seed: Seed) -> None:
        for columns in filter(None, (seed.replace_by, seed.key)):
            self.db.execute(f"""
                delete from "{seed.name}" as ours
                where ours._shipped and exists (
                    from "{seed.name}" as theirs where not theirs._shipped and {same(columns, "ours", "theirs")}
                )
            """)

    def rows(self, query: str, parameters: dict[str, Any] | None = None) -> list[Row]:
        cursor = self.db.execute(query, parameters)
        columns = [column[0] for column in cursor.description]
        return [dict(zip(columns, row, strict=True)) for row in cursor.fetchall()]

    def own_rows(self, name: str) -> list[Row]:
        """The rows of the data set's file of that name, in its order."""
        return self.rows(f'from "{name}" where not _shipped order by _line') if name in self.filled else []

    def first_rows(self, query: str) -> list[Row]:
        """The first few rows of a query that has `_line`, each with `_total`, the number of them all."""
        return self.rows(f"select *, count(*) over () as _total from ({query}) order by _line limit {MAX_PER_CHECK}")

    def reject(self, seed_name: str, query: str, cause: str | Callable[[Row], str]) -> bool:
        """Report the seed's rows that the query gives as errors. True if any. A text names its columns in braces."""
        rows = self.first_rows(query) if seed_name in self.with_rows else []
        for row in rows:
            self.error(seed_name, row, cause.format_map(row) if isinstance(cause, str) else cause(row))
        if rows:
            self.problems.skip(rows[0]["_total"] - len(rows))
        return bool(rows)

    def error(self, seed_name: str, row: Row, cause: str) -> None:
        self.problems.error(at(file_label(seed_name, shipped=row.get("_shipped", False)), row["_line"], cause))

    def doubt(self, seed_name: str, query: str, cause: str) -> None:
        """Warn of each row of the query that is the data set's. The cause names its columns in braces."""
        if seed_name in self.filled:
            for row in self.rows(f"from ({query}) where not _shipped"):
                self.warn(seed_name, row, cause.format_map(row))

    def warn(self, seed_name: str, row: Row, cause: str) -> None:
        if row["_line"] is not None:
            self.problems.warn_of_row(f"{seed_name}.csv", row["_line"], cause)

    def idle(self, seed_name: str, row: Row, cause: str) -> None:
        self.warn(seed_name, row, f"has no effect: {cause}")

    def write_parquet(self, seed: Seed, path: Path) -> None:
        columns = names(seed.columns) + (", _line as file_row" if seed.numbered else "")
        rows = self.db.sql(f'select {columns} from "{seed.name}" order by {names(seed.key)}')
        rows.write_parquet(str(path))


def file_label(seed_name: str, *, shipped: bool) -> str:
    return f"Coorte's own {seed_name}.csv" if shipped else f"{seed_name}.csv"
