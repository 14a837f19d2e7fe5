"""`coorte run --only`: in a copy of the last warehouse, build what is named or out of date, and keep the rest."""

import shutil
from collections.abc import Callable, Collection, Sequence
from pathlib import Path

import duckdb
import pyarrow as pa
from pyarrow import parquet

from coorte import __version__
from coorte.build.limits import Limits
from coorte.build.merge import Merge
from coorte.build.outdated import Assumptions, outdated
from coorte.build.output import WAREHOUSE, Output
from coorte.build.releases import latest_folder
from coorte.dataset.inheritance import setting
from coorte.dataset.prepare import checksums, prepared_rows
from coorte.dataset.problems import shown
from coorte.dataset.spec import load_seeds
from coorte.errors import CoorteError
from coorte.project import project_dir
from coorte.schemas import has_table

# The seeds in these folders describe projections, as against the data that they start from.
ASSUMPTION_FOLDERS = ("assumptions", "model")
RECORDS = ("build", "dataset_files", "settings")
OF_SCENARIOS = ("tag:scenarios", "file:dataset.csv", *(f"{name}+1" for name in RECORDS))
READ_BY_SCENARIOS = {"projections", "planned_changes", "population_targets"}
OF_COMPONENTS = ("tag:assumptions", "tag:states", "path:models/intermediate/evaluation/replication", "fct_replication")


class Update:
    """Copies the last warehouse into `draft`, if nothing in `data` but assumptions changed since it was built."""

    def __init__(self, last: Path, draft: Path, limits: Limits, data: Path) -> None:
        self._last, self._limits, self._warehouse = last, limits, draft / WAREHOUSE
        seeds = load_seeds(project_dir() / "seeds")
        folders = {name: seed.shipped.parent.name for name, seed in seeds.items()}
        self._assumptions = [name for name, folder in folders.items() if folder in ASSUMPTION_FOLDERS]
        self._fitted = [name for name, folder in folders.items() if folder == "model"]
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
                self._settings = dict(connection.execute("select setting, value from seeds.settings").fetchall())
                self._properties = _properties(connection.sql("from seeds.dataset").to_arrow_table())
                self.obstacle = _obstacle(connection, version)
                if not self.obstacle:
                    self._before = self._read(lambda name: connection.sql(f"from seeds.{name}").to_arrow_table())
        except duckdb.Error:
            raise self._refusal("it cannot be read") from None

        before = {(name.lower(), digest) for name, digest, _ in files}
        self.digests = checksums(data, seeds)
        changed = {name for name, _ in before ^ {(name.lower(), digest) for name, digest in self.digests.items()}}
        if version != __version__:
            # That version may have ignored a file that this one reads.
            changed &= {name for name, _ in before}
        self.replaces_demo = is_synthetic and {"dataset.csv", "areas.csv"} <= changed
        changed_data = sorted(name for name in changed if name.removesuffix(".csv") not in self._assumptions)
        if changed_data not in ([], ["dataset.csv"]) and not self.replaces_demo:
            self._data_changed(changed_data)

        self._census_pairs = {*pairs, *((first, None) for first, _ in pairs)}
        self.last_projections = [name for (name,) in built]
        row_counts = {name.lower().removesuffix(".csv"): count for name, _, count in files}
        read_again = {*self._assumptions, *RECORDS, "areas", "dataset"}
        self.loaded = {name: row_counts.get(name) for name in seeds if name not in read_again}

    def lasting_settings(self, named: Sequence[str]) -> dict[str, str]:
        """A scenario joins `current` as it is, so it keeps the horizon that the last run was given."""
        lasts = "horizon" in self._settings and "current" not in named and not self.replaces_demo
        return {"horizon": self._settings["horizon"]} if lasts else {}

    def rows(self, seed: str) -> pa.Table:
        with self._limits.connect(self._warehouse) as connection:
            return connection.sql(f"from seeds.{seed}").to_arrow_table()

    def _data_changed(self, files: Sequence[str]) -> None:
        """The last warehouse is then replaced whole, but only if a release has kept it."""
        self.obstacle = f"the data changed: {', '.join(files)}"
        release = self._settings.get("release")
        if not (release and latest_folder(Output(self._last.parent).releases, release)):
            raise self._refusal(self.obstacle)

    def _refusal(self, cause: str) -> CoorteError:
        return CoorteError(
            f"--only cannot update {self._last}, because {cause}. Run without --only, or give another --out"
        )

    def _read(self, table: Callable[[str], pa.Table]) -> Assumptions:
        return Assumptions({name: table(name).to_pylist() for name in self._assumptions}, self._fitted)

    def start(self, seeds: Path, named: Sequence[str]) -> list[str]:
        """Decide what dbt will build and make room for it, or set `obstacle`. Returns warnings."""
        if _properties(prepared_rows(seeds, "dataset")) != self._properties:
            self._data_changed(["dataset.csv"])
            return []
        before, now = self._before, self._read(lambda name: prepared_rows(seeds, name))
        if not _census_pairs(now) <= self._census_pairs | _census_pairs(before):
            self.obstacle = "a projection needs a new pair of censuses"
            return []
        rebuilt = outdated(before, now, self.last_projections, named)
        deleted = {*self.last_projections} - now.projections.keys()
        kept = {*self.last_projections} - rebuilt - deleted
        changed = {name for name, rows in now.contents.items() if rows != before.contents[name]}
        # The views of the marts stay as they are, and so does the series for planning unless `current` changes.
        same = ["config.materialized:view,path:models/marts", *(["int_current+"] if "current" in kept else [])]
        models = _models(now, changed, rebuilt, kept)
        self.dbt_selection = ["--exclude", *same, "--select", *map(_seed, changed), *models]

        _add_settings(seeds, outdated=rebuilt, kept=kept)
        with self._limits.connect(self._warehouse) as connection:
            self.merge = Merge(connection, kept)
        return [f"no longer in projections.csv, and so removed: {shown(name)}" for name in sorted(deleted)]


def _seed(name: str) -> str:
    """To dbt a bare name also selects the folder of that name."""
    return f"file:{name}.csv"


def _models(now: Assumptions, changed: set[str], rebuilt: set[str], kept: set[str]) -> list[str]:
    """What dbt runs: the models of scenarios, those of component projections too, or all that follow assumptions."""
    sources = {source for name in rebuilt for source in now.sources(name)}
    # Whether one that matches official totals has shares of its own depends on what is built beside it.
    sound = {name for name in kept if setting(now.projections, name, "match_official") != "yes"}
    computed = [name for name in sources - sound if setting(now.projections, name, "method") != "scenario"]
    if "current" not in kept or not all(map(now.is_by_components, computed)):
        # The census models follow `projections` too, but only to look up first_census.
        return [*OF_SCENARIOS, *(f"{_seed(name)}+" for name in (*RECORDS, *now.contents) if name != "projections")]
    return [*OF_SCENARIOS, *(OF_COMPONENTS if computed or changed - READ_BY_SCENARIOS else ())]


def _properties(rows: pa.Table) -> dict[str, str]:
    """Those of dataset.csv that bear on the data. The horizon is among the rows of the projections."""
    return {row["property"]: row["value"] for row in rows.to_pylist() if row["property"] != "horizon"}


def _obstacle(connection: duckdb.DuckDBPyConnection, version: str) -> str | None:
    if version != __version__:
        return "another version of Coorte built it"
    # Its working steps would stay, and no longer lead to the figures.
    return None if has_table(connection, "marts", "fct_quality_results") else "plain dbt built it"


def _add_settings(seeds: Path, **values: Collection[str]) -> None:
    settings = prepared_rows(seeds, "settings")
    added = [{"setting": name, "value": value} for name, own in values.items() for value in sorted(own)]
    with (seeds / "settings.parquet").open("wb") as file:
        parquet.write_table(pa.Table.from_pylist(settings.to_pylist() + added, settings.schema), file)


def _census_pairs(assumptions: Assumptions) -> set[tuple[object, object]]:
    """The first_census and base_year of each projection that names a first census, itself or through based_on."""
    rows = assumptions.projections
    pairs = {(setting(rows, name, "first_census"), setting(rows, name, "base_year")) for name in rows}
    return {pair for pair in pairs if pair[0] is not None}
