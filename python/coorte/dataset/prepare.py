"""Write every seed of the dbt project as Parquet: its shipped rows, and those of the data set's file of that name."""

import hashlib
import tempfile
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from datetime import date
from pathlib import Path

import pyarrow as pa
from pyarrow import parquet

from coorte import __version__
from coorte.dataset.check_areas import check_area_changes, check_tree, drop_unlisted, resolve_codes
from coorte.dataset.check_census import check_census, compare_sums
from coorte.dataset.check_groups import check_groups
from coorte.dataset.check_households import HEADS, TOTALS, check_heads, refuse_more_than_people
from coorte.dataset.check_plan import check_plan
from coorte.dataset.check_projections import check_projections
from coorte.dataset.check_rows import check_ages, check_duplicates
from coorte.dataset.check_vital import check_vital
from coorte.dataset.coverage import Coverage
from coorte.dataset.notation import Settings
from coorte.dataset.problems import Problems, shown, suggestion
from coorte.dataset.reader import load_file
from coorte.dataset.settings import check_properties, read_properties, settings_for
from coorte.dataset.spans import Spans
from coorte.dataset.spec import Seed, has_rows, load_seeds
from coorte.dataset.store import Store, memory_for
from coorte.dataset.topology import BOUNDARIES
from coorte.errors import CoorteError, DatasetError
from coorte.project import project_dir

FORMAT_VERSION = 1
# A folder that exists only while `coorte import` renames its files into place.
UNFINISHED_IMPORT = ".unfinished-import"

_SHIPPED_SETTINGS = Settings(decimal_mark=".")
# Other files are checked against the shipped rows of these.
_LOOKED_UP = ("projections", "migration_assumptions")
# No other file is checked against these. So their sound rows go on to the later checks, and all faults show at once.
_STANDING_ALONE = ("adjustments", "planned_changes", "population_targets", "territory_transfers")
# The plan of the projections is checked with these shipped rows, and against these data if the warehouse has them.
_PLANNED_WITH = ("brazil_areas", "fertility_assumptions", "mortality_assumptions", "indicator_parameters")
_PLANNED_ON = (
    "census",
    "census_totals",
    "area_changes",
    "reference_projections",
    "reference_estimates",
    "reference_indicators",
    "brazil_areas",
)
# The Parquet of each shipped seed that this process has checked. Checking them all takes a second each time.
_checked_seeds: dict[tuple[str, bytes], bytes] = {}


def prepare_seeds(
    data: Path,
    into: Path,
    settings: Sequence[tuple[str, str]] = (),
    loaded: Mapping[str, int | None] | None = None,
    project: Path | None = None,
    digests: Mapping[str, str] | None = None,
    loaded_rows: Callable[[str], pa.Table] | None = None,
    on_plan: Callable[[Spans], None] | None = None,
) -> list[str]:
    """Write `into/<seed>.parquet` for every seed and return the warnings; raise DatasetError on bad input.

    The seeds in `loaded` are left out, since the warehouse has them. It gives the number of rows in each one's file,
    and `loaded_rows` gives the rows.
    A caller that has taken the data set's `checksums` passes them as `digests`.
    `on_plan` is shown the projections once they have passed the checks.
    """
    loaded = loaded or {}
    seeds = load_seeds((project or project_dir()) / "seeds")
    problems = Problems()
    files = find_files(data, seeds, problems)
    if seeds["areas"].is_data_set and not _is_own_file(data / "areas.csv", seeds["areas"]):
        problems.warnings.append(f"the data set in {seeds['areas'].shipped.parent} was left out, for {data}")
    into = into.resolve()
    try:
        into.mkdir(parents=True, exist_ok=True)
        folder = tempfile.TemporaryDirectory(prefix=".scratch-", dir=into)
    except OSError as error:
        raise CoorteError(f"Cannot write to {into}: {error.strerror}") from None
    memory_limit = dict(settings).get("memory_limit") or memory_for(files.values())
    with folder as scratch, closing(Store(Path(scratch), problems, memory_limit)) as store:
        # The horizons of the shipped projections depend on the data set.
        untouched = {
            name: (repr(seed), seed.shipped.read_bytes())
            for name, seed in seeds.items()
            if name not in (*files, "projections") and not seed.generated and seed.shipped.is_file()
        }
        known = {name for name, content in untouched.items() if content in _checked_seeds}
        own_rows = _load_and_check(store, seeds, files, skip={*known, *loaded})
        for name in known.intersection(_PLANNED_WITH) - loaded.keys():
            store.borrow(name, parquet.read_table(pa.BufferReader(_checked_seeds[untouched[name]])))
        for name in loaded.keys() & {*_PLANNED_ON}:
            if loaded_rows:
                store.borrow(name, loaded_rows(name))
        spans = check_plan(store, dict(settings).get("horizon"))
        if on_plan:
            on_plan(spans)
        settings = [*settings, *(("not_whole", name) for name in spans.not_whole)]
        _describe_build(store, seeds, data, {**loaded, **own_rows}, digests or checksums(data, seeds))
        if settings:
            given = pa.Table.from_pylist([{"setting": name, "value": value} for name, value in set(settings)])
            store.insert(seeds["settings"], [given], shipped=False)
        for name, seed in seeds.items():
            if name in loaded:
                continue
            path = into / f"{name}.parquet"
            if name in known:
                path.write_bytes(_checked_seeds[untouched[name]])
                continue
            store.write_parquet(seed, path)
            if name in untouched:
                _checked_seeds[untouched[name]] = path.read_bytes()
    return problems.row_warnings + problems.warnings


def prepared_rows(folder: Path, name: str) -> pa.Table:
    with (folder / f"{name}.parquet").open("rb") as file:
        return parquet.read_table(file)


def checksums(data: Path, seeds: dict[str, Seed]) -> dict[str, str]:
    """The SHA-256 of each file that a build reads, by its name."""
    digests = {}
    for path in (*find_files(data, seeds, Problems()).values(), *data.glob(BOUNDARIES)):
        if path.is_file():
            with path.open("rb") as file:
                digests[path.name] = hashlib.file_digest(file, "sha256").hexdigest()
    return digests


def check_files(files: dict[str, Path], seeds: dict[str, Seed], scratch: Path) -> list[str]:
    """Check a data set that may still lack its required files, and return the warnings."""
    problems = Problems()
    optional = {name: replace(seed, required=False) for name, seed in seeds.items()}
    with closing(Store(scratch, problems, memory_for(files.values()))) as store:
        _load_and_check(store, optional, files, skip=seeds.keys() - files.keys())
        if store.filled & {HEADS, *TOTALS}:
            Coverage(store)
            refuse_more_than_people(store)
    problems.stop_if_any()
    return problems.row_warnings + problems.warnings


def find_files(data: Path, seeds: dict[str, Seed], problems: Problems, *, complete: bool = True) -> dict[str, Path]:
    if (data / UNFINISHED_IMPORT).is_dir():
        raise DatasetError(f"An import into {data} was killed while it wrote; run it again, which first undoes it.")
    try:
        paths = sorted(data.iterdir())
    except FileNotFoundError:
        raise DatasetError(f"The data set folder {data} does not exist.") from None
    except NotADirectoryError:
        raise DatasetError(f"{data} is a file; a data set is a folder that holds areas.csv and census.csv.") from None
    except OSError as error:
        raise DatasetError(f"The data set folder {data} cannot be read: {error.strerror}") from None
    accepted = {f"{seed.name}.csv": seed for seed in seeds.values() if not seed.generated}
    files: dict[str, Path] = {}
    for path in paths:
        name = path.name.lower()
        if (own := seeds.get(path.stem)) and _is_own_file(path, own) and not (own.required or has_rows(path)):
            continue
        if seed := accepted.get(name):
            if seed.name in files:
                problems.error(f"{files[seed.name].name} and {path.name} differ only in letter case; keep one")
            files[seed.name] = path
        elif name.endswith(".csv") and not name.startswith((".", "~$")):
            problems.warnings.append(f"unknown file {shown(path.name)} was ignored{suggestion(name, accepted)}")
        elif f"{path.stem.lower()}.csv" in accepted and not path.with_suffix(".csv").exists():
            problems.warnings.append(f"{path.name} was ignored; save it as {path.stem.lower()}.csv")
    for name, seed in accepted.items():
        if complete and seed.required and seed.name not in files:
            hint = suggestion(name, (path.name for path in paths if path not in files.values()))
            problems.error(f"{name}: this required file is missing from {data}{hint}")
    return files


def _is_own_file(path: Path, seed: Seed) -> bool:
    """True where the data set is the project's seeds/input."""
    return path.resolve() == seed.shipped.resolve()


def _load_and_check(
    store: Store, seeds: dict[str, Seed], files: dict[str, Path], skip: Collection[str]
) -> dict[str, int]:
    """Fill a table for each seed. Returns the number of rows from the data set, by seed."""
    problems = store.problems
    own_rows, shipped_rows = {}, {}
    properties: dict[str, str] = {}
    for seed in sorted(seeds.values(), key=lambda seed: seed.name != "dataset"):
        store.create(seed)
        if seed.generated or (seed.name in skip and seed.name not in _LOOKED_UP):
            continue
        path = files.get(seed.name)
        if not seed.is_data_set and not (path and _is_own_file(path, seed)):
            shipped_rows[seed.name] = load_file(store, seed, seed.shipped, _SHIPPED_SETTINGS, shipped=True)
        if path:
            before = problems.count
            with problems.deferring(seed.name in _STANDING_ALONE):
                own_rows[seed.name] = load_file(store, seed, path, settings_for(seed.name, properties))
            if seed.required and not own_rows[seed.name] and problems.count == before:
                problems.error(f"{path.name}: this required file is empty: it has no rows of data")
        if seed.name == "dataset":
            properties = read_properties(store)
            check_properties(store, seeds)
    # Each stage relies on the one before: a row with a bad value would otherwise show again as a gap in ages.
    problems.end_stage()
    _merge_and_check(store, seeds, own_rows, shipped_rows)
    problems.end_stage()
    compare_sums(store)
    return own_rows


def _merge_and_check(
    store: Store, seeds: dict[str, Seed], own_rows: dict[str, int], shipped_rows: dict[str, int]
) -> None:
    sound = set()
    store.shipped_projections = {row["projection_id"] for row in store.rows("from projections where _shipped")}
    for name, seed in seeds.items():
        own, shipped = own_rows.get(name), shipped_rows.get(name)
        before = store.problems.count
        with store.problems.deferring(name in _STANDING_ALONE):
            if own:
                resolve_codes(store, seed)
            if own and shipped:
                store.drop_replaced_rows(seed)
            if (own or shipped) and check_duplicates(store, seed) and seed.has_age_groups:
                check_ages(store, seed)
        if store.problems.count == before:
            sound.add(name)
        elif name in _STANDING_ALONE:
            drop_unlisted(store, seed)
    if "areas" in sound:
        check_tree(store)
    if "projections" in sound:
        check_projections(store)
    if "area_groups" in sound:
        check_groups(store)
    check_area_changes(store)
    check_census(store)
    check_vital(store)
    check_heads(store)
    store.reject("life_tables", "from life_tables where qx is null and mx is null", "has neither qx nor mx")


def _describe_build(
    store: Store, seeds: dict[str, Seed], data: Path, own_rows: Mapping[str, int | None], digests: Mapping[str, str]
) -> None:
    described = [
        {"file_name": name, "row_count": own_rows.get(name.lower().removesuffix(".csv")), "sha256": digest}
        for name, digest in digests.items()
    ]
    folder_name = data.resolve().name.encode(errors="replace").decode()
    build = {"coorte_version": __version__, "format_version": FORMAT_VERSION, "dataset_folder_name": folder_name}
    store.insert(seeds["dataset_files"], [pa.Table.from_pylist(described)], shipped=False)
    store.insert(seeds["build"], [pa.Table.from_pylist([build | {"built_on": date.today()}])], shipped=False)
