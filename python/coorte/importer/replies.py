"""Read files that are held in memory, as a download holds them, into rows."""

from collections.abc import Collection, Iterable, Mapping
from contextlib import closing
from pathlib import Path

import pandas as pd
import pyarrow as pa

from coorte.dataset.prepare import check_files, find_files
from coorte.dataset.problems import Problems
from coorte.dataset.spec import load_seeds
from coorte.dataset.store import Store, memory_for
from coorte.ibge import Area, brazil_areas
from coorte.importer.areas.places import Places
from coorte.importer.check.population import check_population
from coorte.importer.interpret.tse import CROSSWALK as CROSSWALK
from coorte.importer.interpret.tse import Voters
from coorte.importer.merge.draft import Draft
from coorte.importer.open.files import open_bytes
from coorte.importer.open.grid import from_rows
from coorte.importer.options import INDICATORS, ImportFault, Options, Reading
from coorte.importer.pipeline import interpret, read_subject
from coorte.project import project_dir
from coorte.text.subjects import HEADS


def read_projection(name: str, body: bytes, source: str, table: str) -> dict[str, pd.DataFrame]:
    """The rows of a projection's workbook, by file of the data set. Of an archive, the first that fills `table`."""
    options = Options(source=source, kind="estimate" if table == "reference_estimates" else "projection")
    cause = ""
    for label, grids in open_bytes(name, body, options):
        try:
            reading, population = interpret(label, grids, Places(brazil_areas(), {}), options)
            if population:
                check_population(population, reading)
        except ImportFault as error:
            cause = f" that can be read: {error}"
            continue
        if table in reading.tables:
            return reading.tables
    raise ImportFault(f"it holds no {table.removeprefix('reference_').replace('_', ' ')}{cause}")


def read_heads(name: str, cells: Iterable[tuple[str, str, str, str, int | None]]) -> list[dict[str, object]]:
    """The rows of household_heads.csv, from each area, year, sex and age as SIDRA labels them, and its figure."""
    rows = [("area_code", "year", "sex", "age", "heads"), *((*key, "..." if n is None else n) for *key, n in cells)]
    reading = read_subject([from_rows(name, rows)], HEADS, Reading(name, Places(brazil_areas(), {}), Options()))
    heads = reading.tables[HEADS.file][["area_code", "year", "sex", "age_from", "age_to", "heads"]]
    return list(pa.Table.from_pandas(heads.round().astype({"heads": int})).to_pylist())


def read_tse_codes(name: str, body: bytes) -> dict[int, str]:
    """IBGE's code for each of the TSE's."""
    if not (crosswalk := _voters(name, body, (), {}).crosswalk):
        raise ImportFault("it holds no codes")
    return crosswalk


def read_electorate(
    name: str, body: bytes, year: int, areas: Iterable[Area], states: Collection[str], codes: Mapping[int, str]
) -> tuple[pd.DataFrame, list[str]]:
    """The indicators of these states, and the towns that were found neither in `codes` nor by state and name."""
    voters = _voters(name, body, areas, codes)
    if not any((part.year == year).any() for part in voters.parts):
        raise ImportFault(f"it holds no voters of {year}")
    unknown = voters.read(states)
    rows = voters.reading.tables[INDICATORS]
    return rows[rows.year == year], unknown


def _voters(name: str, body: bytes, areas: Iterable[Area], codes: Mapping[int, str]) -> Voters:
    voters = Voters(Reading(name, Places(areas, {}), Options()))
    voters.crosswalk |= codes
    for _, grids in open_bytes(name, body, Options()):
        for grid in grids:
            voters.take(grid)
    return voters


def merge_indicators(folder: Path, areas: Path, fresh: pd.DataFrame, merged: Path) -> int:
    """Write the folder's indicators and the fresh ones, which win, to `merged`, in a scratch folder.

    Returns the number of the folder's rows that `areas` has no place for. Raises DatasetError on a bad file.
    """
    seeds, scratch = load_seeds(project_dir() / "seeds"), merged.parent
    files = find_files(folder, seeds, Problems(), complete=False) | {"areas": areas}
    with closing(Store(scratch, Problems(), memory_for(()))) as store:
        draft = Draft(store, seeds, files)
        dropped = draft.drop_unlisted(INDICATORS)
        if len(fresh):
            draft.merge(INDICATORS, fresh, "the download", on_conflict="replace")
        draft.write(INDICATORS, merged)
    check_files({"areas": areas, INDICATORS: merged}, seeds, scratch)
    return dropped
