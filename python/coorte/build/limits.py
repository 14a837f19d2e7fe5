"""The resources that DuckDB may use, and the largest data set that a run takes on."""

from dataclasses import dataclass, replace
from pathlib import Path

import duckdb

from coorte.errors import CoorteError

# Room for Brazil's census tracts. tests/dbt limits how many years of them are projected.
MOST_AREAS = 500_000
# As in profiles/profiles.yml: BI tools bundle DuckDB 1.
STORAGE_VERSION = "v1.0.0"
# All of Brazil builds in this many bytes for each thread, and so does anything smaller.
THREAD_BYTES, BRAZIL_AREAS = 700 * 10**6, 5_700


def count_areas(data: Path) -> int:
    """Refuses too many at once, since reading such a data set takes minutes."""
    for path in data.iterdir():
        if path.name.lower() == "areas.csv" and path.is_file():
            with path.open("rb") as file:
                rows = sum(1 for line in file if line.strip(b" ,;\t\r\n\0")) - 1
            if rows > MOST_AREAS:
                raise CoorteError(
                    f"{path.name} has {rows:,} rows, and the limit is {MOST_AREAS:,}: build each state apart"
                )
            return rows
    return 0


@dataclass(frozen=True)
class Limits:
    """None leaves a limit to DuckDB, which sizes it to the machine."""

    threads: int | None = None
    memory_limit: str | None = None

    def __post_init__(self) -> None:
        if self.threads is not None and self.threads < 1:
            raise CoorteError(f"--threads must be at least 1, not {self.threads}")
        try:
            self.connect(":memory:").close()
        except duckdb.Error as error:
            raise CoorteError(f"--memory-limit {self.memory_limit!r} is not a usable size, such as 2GB") from error

    def sized_for(self, areas: int) -> "Limits":
        """With a memory limit to suit the data. Left alone, DuckDB would keep in memory all that it writes."""
        if self.memory_limit:
            return self
        with self.connect(":memory:") as connection:
            query = "select current_setting('threads'), parse_formatted_bytes(current_setting('memory_limit'))"
            [(threads, most)] = connection.execute(query).fetchall()
        enough = THREAD_BYTES * max(threads, 2) * max(areas, BRAZIL_AREAS) // BRAZIL_AREAS
        return replace(self, memory_limit=f"{min(enough, most)}B")

    def connect(self, database: Path | str) -> duckdb.DuckDBPyConnection:
        """Open a draft. Its writes do not wait for the disk until it is published."""
        config = {"fsync_mode": "none", "storage_compatibility_version": STORAGE_VERSION, **dict(self.settings())}
        connection = duckdb.connect(database, config={"autoinstall_known_extensions": False, **config})
        connection.execute("set enable_progress_bar = false")
        return connection

    def settings(self) -> list[tuple[str, str]]:
        return [(name, str(value)) for name, value in vars(self).items() if value is not None]

    def environment(self) -> dict[str, str]:
        """The variables through which profiles/profiles.yml gets the same limits."""
        return {"COORTE_THREADS": str(self.threads or ""), "COORTE_MEMORY_LIMIT": self.memory_limit or ""}
