"""`coorte run --only`: build some projections in a copy of the last warehouse, and keep the rows of the others."""

import shutil
from pathlib import Path

import duckdb
import pyarrow as pa

from coorte import __version__
from coorte.build.limits import Limits
from coorte.build.merge import merge_tables, set_tables_aside
from coorte.build.output import WAREHOUSE
from coorte.dataset.inheritance import setting
from coorte.dataset.prepare import checksums, prepared_rows
from coorte.dataset.spec import load_seeds
from coorte.errors import CoorteError
from coorte.project import project_dir

# The seeds in these folders describe projections, as against the data that they start from.
ASSUMPTION_FOLDERS = ("assumptions", "model")
RECORDS = ("build", "dataset_files", "settings")


class Update:
    """Copies the last warehouse into `draft`, if nothing in `data` but assumptions changed since it was built."""

    def __init__(self, last: Path, draft: Path, limits: Limits, data: Path) -> None:
        self._last, self._limits, self._warehouse = last, limits, draft / WAREHOUSE
        shutil.copyfile(last, self._warehouse)
        try:
            with limits.connect(self._warehouse) as connection:
                [(version,)] = connection.execute("select coorte_version from seeds.build").fetchall()
                [(is_synthetic,)] = connection.execute("select is_synthetic from marts.dim_dataset").fetchall()
                files = connection.execute("select file_name, sha256, row_count from seeds.dataset_files").fetchall()
                built = connection.execute("select projection_id from intermediate.int_selected_projections").fetchall()
                pairs = connection.execute(
                    "select first_year, second_year from intermediate.int_census_pairs"
                ).fetchall()
                projections = connection.sql("from seeds.projections").to_arrow_table()
        except duckdb.Error:
            raise self._refusal("it cannot be read") from None

        seeds = load_seeds(project_dir() / "seeds")
        assumptions = [name for name, seed in seeds.items() if seed.shipped.parent.name in ASSUMPTION_FOLDERS]
        before = {(name.lower(), digest) for name, digest, _ in files}
        self.digests = checksums(data, seeds)
        changed = {name for name, _ in before ^ {(name.lower(), digest) for name, digest in self.digests.items()}}
        self.is_of_another_version = version != __version__
        if self.is_of_another_version:
            # That version may have ignored a file that this one reads.
            changed &= {name for name, _ in before}
        self.replaces_demo = is_synthetic and {"dataset.csv", "areas.csv"} <= changed
        changed_data = sorted(name for name in changed if name.removesuffix(".csv") not in assumptions)
        if changed_data and not self.replaces_demo:
            raise self._refusal(f"the data changed: {', '.join(changed_data)}")

        self._census_pairs = {*pairs, *((first, None) for first, _ in pairs), *_census_pairs(projections)}
        # Every assumption is followed, since its shipped rows have no checksum and may have been edited.
        # The census models follow `projections` too, but only to look up first_census.
        followed = [f"{name}+" for name in (*RECORDS, *assumptions) if name != "projections"]
        self.dbt_selection = ["--select", "projections", "stg_projections", *followed]
        self.last_projections = [name for (name,) in built]
        # The age bands are no projection's setting, and would otherwise be recorded without taking effect.
        self.implied_projections = ["current"] if "age_bands.csv" in changed else []
        row_counts = {name.lower().removesuffix(".csv"): count for name, _, count in files}
        read_again = {*assumptions, *RECORDS, "areas", "dataset"}
        self.loaded = {name: row_counts.get(name) for name in seeds if name not in read_again}

    def _refusal(self, cause: str) -> CoorteError:
        return CoorteError(
            f"--only cannot update {self._last}, because {cause}. Run without --only, or give another --out"
        )

    def lacks_census_pair(self, seeds: Path) -> bool:
        return not _census_pairs(prepared_rows(seeds, "projections")) <= self._census_pairs

    def abandon(self) -> None:
        self._warehouse.unlink()

    def start(self) -> None:
        """Make room for what dbt will build."""
        with self._limits.connect(self._warehouse) as connection:
            self._indexes = set_tables_aside(connection)

    def finish(self, connection: duckdb.DuckDBPyConnection) -> None:
        merge_tables(connection, self._indexes)


def _census_pairs(projections: pa.Table) -> set[tuple[object, object]]:
    """The first_census and base_year of each projection that names a first census, itself or through based_on."""
    rows = {row["projection_id"]: row for row in projections.to_pylist()}
    pairs = {(setting(rows, name, "first_census"), setting(rows, name, "base_year")) for name in rows}
    return {pair for pair in pairs if pair[0] is not None}
