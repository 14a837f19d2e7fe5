"""Take the files through the stages: open, lay out, interpret, check, merge. Only then is anything written."""

import hashlib
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from filelock import FileLock

from coorte.dataset.prepare import check_files, find_files
from coorte.dataset.problems import Problems
from coorte.dataset.spec import load_seeds
from coorte.dataset.store import Store, memory_for
from coorte.errors import DatasetError
from coorte.importer.areas.places import Places
from coorte.importer.check import known
from coorte.importer.check.population import check_population, is_census_total, join_sexes
from coorte.importer.check.registers import Registers
from coorte.importer.check.subjects import check_subject
from coorte.importer.check.territory import Territory
from coorte.importer.interpret.indicators import find_indicators, read_indicators
from coorte.importer.interpret.life_tables import find_functions, read_life_tables
from coorte.importer.interpret.population import Population, find_events, heads_population, read_population
from coorte.importer.interpret.subjects import find_subjects
from coorte.importer.merge.draft import Draft
from coorte.importer.merge.saving import recover, save
from coorte.importer.merge.summary import describe_rows
from coorte.importer.open.files import open_file
from coorte.importer.open.grid import Grid
from coorte.importer.options import ImportFault, NotEverybody, Options, Reading, UnknownName
from coorte.project import project_dir
from coorte.text.subjects import Subject


@dataclass(frozen=True)
class Result:
    readings: list[Reading]
    new_areas: int
    written: list[str]
    warnings: list[str]
    has_census: bool


def import_files(paths: Sequence[Path], folder: Path, options: Options) -> Result:
    seeds = load_seeds(project_dir() / "seeds")
    with _locked(folder), tempfile.TemporaryDirectory(prefix="coorte-") as name:
        scratch, problems = Path(name), Problems()
        recover(folder)
        files = find_files(folder, seeds, problems, complete=False) if folder.exists() else {}
        with closing(Store(scratch, problems, memory_for(()))) as store:
            draft = Draft(store, seeds, files)
            places = Places(draft.areas(), options.matches)
            registers = Registers(places, options)
            territory = Territory(places, "census" in files, lambda: draft.totals(known.HOMES).area_code)
            places.states, listed = territory.states, set(places.areas)
            readings = _read_all(paths, places, registers, options)
            _refuse_unused_flags(readings, options)
            for reading in readings:
                if len(totals := known.area_totals(reading)):
                    known.check_national_totals(totals, reading)
                territory.keep_to(reading)
                known.report_new_areas(listed, reading)
            territory.drop_unused(places, readings)
            has_census = "census" in files or any("census" in reading.tables for reading in readings)
            readings += registers.read(draft.first_years, has_census)
            new_areas = draft.set_areas(list(places.areas.values()))
            for reading in readings:
                _merge(reading, draft)
            warnings = draft.rival_sources()
            (scratch / "staged").mkdir()
            staged = {
                seed: scratch / "staged" / (files[seed].name if seed in files else f"{seed}.csv")
                for seed in sorted(draft.changed)
            }
            for seed, path in staged.items():
                draft.write(seed, path)
            checked = dict(staged)
            # --sex lets the sexes come in two commands. Until the second, the rules are held against the rest.
            if options.sex in ("male", "female") and "census" in staged and draft.drop_single_sexes():
                warnings.append("census.csv has only one sex for some areas; `coorte run` needs the other too")
                checked["census"] = scratch / "census.csv"
                draft.write("census", checked["census"])
        try:
            warnings += check_files(files | checked, seeds, scratch) if staged else []
        except DatasetError as error:
            labels = ", ".join(dict.fromkeys(reading.label for reading in readings))
            hint = "\nIf the sexes are in two files, import both at once." if "both sexes are" in str(error) else ""
            raise ImportFault(f"with {labels}, the data set would break its rules. {error}{hint}") from None
        if not options.dry_run:
            save(list(staged.values()), folder)
    return Result(readings, new_areas, [path.name for path in staged.values()], warnings, has_census)


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """Imports into one folder take turns. The lock is kept elsewhere, so that the folder holds only data."""
    digest = hashlib.sha256(bytes(Path.home() / "lock") + bytes(folder.resolve())).hexdigest()[:24]
    with FileLock(Path(tempfile.gettempdir()) / f"coorte-import-{digest}.lock"):
        yield


def _read_all(paths: Sequence[Path], places: Places, registers: Registers, options: Options) -> list[Reading]:
    """A file that has only names waits for those that may give their codes."""
    if len(options.sexes) not in (0, 1, len(paths)):
        raise ImportFault("give --sex once for all the files, or once for each, in their order")
    read: list[tuple[Reading, Population | None]] = []
    waiting = []
    for index, path in enumerate(paths):
        own = replace(options, sexes=options.sexes[index:]) if len(options.sexes) > 1 else options
        for label, grids in open_file(path, own):
            try:
                if not registers.take(path.name, grids):
                    read += _interpret_any(label, grids, places, own)
            except UnknownName:
                waiting.append((path, label, own))
    for path, label, own in waiting:
        read += _interpret_any(label, dict(open_file(path, own))[label], places, own)
    read = join_sexes(read)
    for reading, table in read:
        if table:
            with _accounted(reading):
                check_population(table, reading)
    return [reading for reading, _ in read]


def _interpret_any(
    label: str, grids: list[Grid], places: Places, options: Options
) -> list[tuple[Reading, Population | None]]:
    """Households and the like may stand beside the population or in its place, births and deaths only in its place."""
    subjects = find_subjects(grids, options)
    refusals: list[NotEverybody] = []
    try:
        if not options.subject:
            reading, table = interpret(label, _copies(grids) if subjects else grids, places, options, beside=subjects)
            return [(reading, table), *(_read_beside(grids, table, reading) if table else ())]
    except NotEverybody as refusal:
        refusals.append(refusal)
    found: list[tuple[Reading, Population | None]] = []
    for subject in subjects:
        try:
            found.append((read_subject(grids, subject, Reading(label, places, options)), None))
        except NotEverybody as refusal:
            refusals.append(NotEverybody(f"Nor is it a table of {subject.title}: {refusal}") if refusals else refusal)
        if found and options.subject:
            break
    events = [] if options.kind or options.subject else find_events(grids)
    if not found and not events:
        raise NotEverybody("\n".join(map(str, refusals)))
    if found and not options.subject and heads_population(grids):
        found[0][0].note(f"the population was not imported: {str(refusals[0]).splitlines()[0]}")
    return found + [interpret(label, grids, places, options, event) for event in events]


def _read_beside(grids: list[Grid], table: Population, first: Reading) -> Iterator[tuple[Reading, None]]:
    """What cannot be read does not cost the population."""
    for subject in first.beside:
        if not is_census_total(table, first):
            first.note(f"the table may have {subject.title} too; --as {subject.name} reads them")
            continue
        try:
            yield (
                read_subject(grids, subject, Reading(first.label, first.places, first.options, beside=first.beside)),
                None,
            )
        except ImportFault as fault:
            first.note(f"no {subject.title} were imported: {str(fault).splitlines()[0]}")


def read_subject(grids: list[Grid], subject: Subject, reading: Reading) -> Reading:
    reading.subject = subject
    with _accounted(reading):
        check_subject(read_population(_copies(grids), reading), subject, reading)
    return reading


def _copies(grids: list[Grid]) -> list[Grid]:
    """Reading a table tidies its cells."""
    return [replace(grid, cells=grid.cells.copy()) for grid in grids]


def interpret(
    label: str,
    grids: list[Grid],
    places: Places,
    options: Options,
    event: str | None = None,
    beside: Sequence[Subject] = (),
) -> tuple[Reading, Population | None]:
    """Rates go straight into the reading. Population is returned, to be checked."""
    reading, table = Reading(label, places, options, event=event, beside=beside), None
    with _accounted(reading):
        if any(map(find_indicators, grids)):
            read_indicators(grids, reading)
        elif any(map(find_functions, grids)):
            read_life_tables(grids, reading)
        else:
            table = read_population(grids, reading)
    return reading, table


@contextmanager
def _accounted(reading: Reading) -> Iterator[None]:
    """In a dry run, a refusal shows how the file was read until then."""
    try:
        yield
    except ImportFault as fault:
        if reading.options.dry_run and reading.account:
            fault.args = ("\n  ".join([f"{fault}\nUntil then it was read so:", *reading.account]),)
        raise


def _refuse_unused_flags(readings: list[Reading], options: Options) -> None:
    used = {flag for reading in readings for flag in reading.flags_used}
    for flag, given in (
        ("--column", options.columns),
        ("--only", options.only),
        ("--ignore-title", options.ignored_titles),
    ):
        for name in (name for name in given if name not in used):
            raise ImportFault(
                f"{flag} {name!r} matches nothing in these files; --dry-run lists their titles and columns"
            )


def _merge(reading: Reading, draft: Draft) -> None:
    if len(totals := known.area_totals(reading)):
        known.check_parents(totals, reading)
        known.check_sizes(totals, draft.totals(known.HOMES), reading)
    for seed, rows in reading.tables.items():
        outcome = draft.merge(seed, rows, reading.label, reading.options.on_conflict)
        reading.outcomes += describe_rows(seed, rows, outcome, reading.places)
