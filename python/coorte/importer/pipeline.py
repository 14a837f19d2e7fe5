"""Read the files, merge them with the data set, check the result, and only then write it."""

import hashlib
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock

from coorte.dataset.prepare import check_files, find_files
from coorte.dataset.problems import Problems
from coorte.dataset.spec import load_seeds
from coorte.dataset.store import Store, memory_for
from coorte.errors import DatasetError
from coorte.importer.areas.places import Places, UnknownName
from coorte.importer.interpret.indicators import find_indicators, read_indicators
from coorte.importer.interpret.life_tables import find_functions, read_life_tables
from coorte.importer.interpret.population import read_population
from coorte.importer.merge.draft import Draft
from coorte.importer.merge.saving import recover, save
from coorte.importer.merge.summary import describe_rows
from coorte.importer.open.files import open_file
from coorte.importer.open.grid import Grid
from coorte.importer.options import ImportFault, Options, Reading
from coorte.importer.registers import Registers
from coorte.project import project_dir


@dataclass(frozen=True)
class Result:
    readings: list[Reading]
    new_areas: int
    written: list[str]
    warnings: list[str]
    has_census: bool


def import_files(paths: Sequence[Path], folder: Path, options: Options, *, dry_run: bool = False) -> Result:
    seeds = load_seeds(project_dir() / "seeds")
    with _locked(folder), tempfile.TemporaryDirectory(prefix="coorte-") as name:
        scratch, problems = Path(name), Problems()
        recover(folder)
        files = find_files(folder, seeds, problems, complete=False) if folder.exists() else {}
        with closing(Store(scratch, problems, memory_for(()))) as store:
            draft = Draft(store, seeds, files, scratch)
            places = Places(draft.areas(), options.matches)
            registers = Registers(options)
            readings = list(_read_all(paths, places, registers, options))
            has_census = "census" in files or any("census" in reading.tables for reading in readings)
            readings += registers.read(places, draft.first_years, has_census)
            new_areas = draft.set_areas(list(places.areas.values()))
            for reading in readings:
                for seed, rows in reading.tables.items():
                    outcome = draft.merge(seed, rows, reading.label, options)
                    reading.outcomes += describe_rows(seed, rows, outcome, places)
            warnings = draft.rival_sources()
            (scratch / "staged").mkdir()
            staged = {
                seed: scratch / "staged" / (files[seed].name if seed in files else f"{seed}.csv")
                for seed in sorted(draft.changed)
            }
            for seed, path in staged.items():
                draft.write(seed, path)
        try:
            warnings += check_files(files | staged, seeds, scratch) if staged else []
        except DatasetError as error:
            labels = ", ".join(reading.label for reading in readings)
            hint = "\nIf the sexes are in two files, import both at once." if "both sexes are" in str(error) else ""
            raise ImportFault(f"with {labels}, the data set would break its rules. {error}{hint}") from None
        if not dry_run:
            save(list(staged.values()), folder)
    return Result(readings, new_areas, [path.name for path in staged.values()], warnings, has_census)


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """Imports into one folder take turns. The lock is kept elsewhere, so that the folder holds only data."""
    digest = hashlib.sha256(bytes(Path.home() / "lock") + bytes(folder.resolve())).hexdigest()[:24]
    with FileLock(Path(tempfile.gettempdir()) / f"coorte-import-{digest}.lock"):
        yield


def _read_all(paths: Sequence[Path], places: Places, registers: Registers, options: Options) -> Iterator[Reading]:
    """A file that has only names waits for those that may give their codes."""
    waiting = []
    for path in paths:
        for label, grids in open_file(path, options):
            try:
                if not registers.take(path.name, grids):
                    yield read_file(label, grids, places, options)
            except UnknownName:
                waiting.append((path, label))
    for path, label in waiting:
        yield read_file(label, dict(open_file(path, options))[label], places, options)


def read_file(label: str, grids: list[Grid], places: Places, options: Options) -> Reading:
    reading = Reading(label)
    if any(map(find_indicators, grids)):
        read_indicators(grids, places, options, reading)
    elif any(map(find_functions, grids)):
        read_life_tables(grids, places, options, reading)
    else:
        read_population(grids, places, options, reading)
    return reading
