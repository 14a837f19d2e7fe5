"""Fit a table of counts to the warehouse, call the macro `rates`, and say what the reader should know."""

import re
from dataclasses import replace
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd

from coorte.dataset.problems import at
from coorte.errors import CoorteError
from coorte.export.filters import Areas, check_known
from coorte.ibge import BRASILIA, BRAZIL, REGIONS, Area, state_code
from coorte.importer import ImportFault, Options, open_file
from coorte.importer.areas.places import PART_OF_BRASILIA, UNKNOWN, Places
from coorte.importer.interpret import dimensions as dim
from coorte.importer.lay_out.blocks import Block, find_blocks
from coorte.importer.open.grid import from_rows
from coorte.importer.options import Reading, quoted, some
from coorte.rates.counts import unfold
from coorte.rates.macro import add_rates
from coorte.rates.notes import describe
from coorte.rates.request import Request, years_asked
from coorte.rates.titles import Titles, ages_of, read_titles
from coorte.text.headers import Level

CALL = """
    create temp table result as from rates(
        'user_counts', by_level := $level, by_grouping := $grouping, by_sex := $by_sex, pool := $pool,
        in_area := $area, of_sex := $sex, first_age := $first::integer, last_age := $last::integer,
        missing := $missing, standard := $standard, official := $official, per := $per
    )
"""
# The importer's advice on adding areas to a data set.
_OF_IMPORTS = re.compile(r"; add a parent column.*|\. Import with it .*?workbook")
YEARS = "select min(year), max(year) from fct_denominators where age_to is null"
KNOWN = {
    "level": "select distinct level from dim_area",
    "grouping": 'select distinct "grouping" from dim_group_area',
    "standard": "select distinct standard from dim_standard_population",
}


def compute_rates(
    connection: duckdb.DuckDBPyConnection, source: Path | pd.DataFrame, request: Request, options: Options
) -> list[str]:
    """Leaves the rates in the temporary table `result`, and returns the notes."""
    add_rates(connection)
    for name, query in KNOWN.items():
        if value := getattr(request, name):
            check_known(name, [value], [known for (known,) in connection.execute(query).fetchall()])
    rows = connection.execute("select area_code, name, level, parent_code from dim_area order by depth").fetchall()
    block, held = _block(source, options), {code for code, *_ in rows}
    reading = Reading(block.grid.label, Places([Area(*row) for row in rows], options.matches), options)
    try:
        figures, used = unfold(block, request.missing == "zero", reading)
    except ImportFault as fault:
        raise ImportFault(_OF_IMPORTS.sub("; mend the row", str(fault)).replace("areas.csv", "dim_area")) from None
    said = read_titles(block, used, reading)
    if said.of_mothers:  # The sex is then the child's.
        figures = figures.drop(columns="sex", errors="ignore")

    request = replace(request, area=request.area and Areas(connection).find(str(request.area)))
    figures, area = _with_area(figures, block, said, request, reading)
    figures, is_pooled = _with_years(connection, figures, said, request, reading)
    figures = _of_held_areas(figures, held, reading)
    ages = ages_of(block, said, request.ages, "age" in figures)
    if said.sex and request.sex not in (None, "both", said.sex):
        raise ImportFault(f"{reading.label}: by its titles, the counts are of sex {said.sex}")

    counts = pd.DataFrame({"area_code": figures.area, "year": figures.year, "events": figures.events})
    if "sex" in figures:
        counts["sex"] = np.array(dim.SEX_NAMES)[figures.sex]
    counts = counts.assign(**dim.age_columns(figures.age.to_numpy())) if "age" in figures else counts
    connection.register("user_counts", counts)
    arguments = {name: value for name, value in vars(request).items() if name not in ("year", "ages")} | {
        "pool": request.pool or is_pooled,
        "area": area if area in held else None,
        "sex": request.sex or said.sex or ("both" if said.is_tabnet else None),
        "first": ages and ages.first,
        "last": ages and ages.last,
    }
    try:
        connection.execute(CALL, arguments)
    except duckdb.InvalidInputException as error:
        raise CoorteError(f"{reading.label}: {str(error).rpartition('rates: ')[2]}") from None
    if not connection.execute("from result limit 1").fetchall():
        raise CoorteError(f"{reading.label}: has no counts for the areas asked for, or only for larger ones")
    if connection.execute("from result where isnan(population)").fetchall():
        raise CoorteError("these ages need population_by_age, which this warehouse lacks: build it again")
    return [*reading.notes, *describe(connection, request)]


def _block(source: Path | pd.DataFrame, options: Options) -> Block:
    if isinstance(source, pd.DataFrame):
        frame = source.reset_index() if any(source.index.names) else source
        cells = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
        label, grids = "the frame", [from_rows("the frame", [list(map(str, frame.columns)), *cells])]
    else:
        label, grids = source.name, [grid for _, sheets in open_file(source, options) for grid in sheets]
    blocks = [block for grid in grids for block in find_blocks(grid)]
    if not blocks:
        raise ImportFault(f"{label}: no table of counts was found; give it a header such as 'Município; Ano; Casos'")
    if len(blocks) > 1:
        raise blocks[1].fault("a second table starts here; give it a file of its own, or choose one with --sheet")
    for line in blocks[0].notes:
        if len(row := list(filter(None, blocks[0].grid.row(line.row)))) > 1 and row[-1].isdecimal():
            raise blocks[0].grid.fault(line.row, "has figures, but stands below the table's notes")
    return blocks[0]


def _with_area(
    figures: pd.DataFrame, block: Block, said: Titles, request: Request, reading: Reading
) -> tuple[pd.DataFrame, str | None]:
    """Also the area that the table covers. A selection of smaller areas than its rows would leave them incomplete."""
    places, area = reading.places, request.area
    if "area" in figures and said.selection:
        levels = {places.areas[code].level.upper() for code in figures.area.unique() if code in places.areas}
        if any(Level.__members__.get(level, Level.TRACT) < said.level for level in levels):
            cause = (
                f"{quoted(said.selection.text)} leaves only a part of each row's area; put municipalities in the rows"
            )
            raise block.grid.fault(said.selection.row, cause)
        if request.missing == "zero" and said.level > Level.STATE and not said.area:
            cause = f"the towns outside {quoted(said.selection.text)} are not zero; ask for the whole state"
            raise block.grid.fault(said.selection.row, cause)
    if not area and said.area:
        number = dim.named_areas(block.grid, block.header.row, [said.area], said.level > Level.STATE, reading)[0]
        stated, listed = places.codes[number], places.areas.keys() & set(figures.get("area", ()))
        area = stated if all(stated in (code, *places.ancestors(code)) for code in listed) else None
    if "area" not in figures and not area:
        raise block.fault("no column or title gives one area; put the areas in the rows, or give --area")
    return figures if "area" in figures else figures.assign(area=area), area


def _with_years(
    connection: duckdb.DuckDBPyConnection, figures: pd.DataFrame, said: Titles, request: Request, reading: Reading
) -> tuple[pd.DataFrame, bool]:
    """Counts of several years together are shared among them, and must be pooled again."""
    asked, [(first, last)] = years_asked(request), connection.execute(YEARS).fetchall()
    if first is None:
        raise CoorteError("the warehouse has no denominators: build the projection `current`")
    if "year" not in figures:
        if not (years := asked or said.years):
            raise ImportFault(f"{reading.label}: no column or title gives the year; give --year, as 2022 or 2018-2022")
        if said.is_tabnet and years != said.years:
            raise ImportFault(f"{reading.label}: its period is not {request.year}, and it is not by year")
        if years[0] < first or years[-1] > last:
            year = years[0] if years[0] < first else years[-1]
            raise ImportFault(f"{reading.label}: has counts of {year}, and the denominators are of {first}-{last}")
        return pd.concat(figures.assign(year=y, events=figures.events / len(years)) for y in years), len(years) > 1
    figures = figures[figures.year.isin(asked)] if asked else figures
    covered = figures.year.between(first, last)
    if not covered.any():
        raise ImportFault(
            f"{reading.label}: has no counts for {request.year or f'{first}-{last}, the years of the denominators'}"
        )
    if outside := sorted(set(figures.year[~covered])):
        reading.note(f"left out, as the denominators are of {first}-{last}: {some(list(map(str, outside)))}")
    if said.is_tabnet and (stray := sorted(set(figures.year[covered]) - set(said.years or ()))):
        reading.note(f"left out, as they are outside the file's period: {some(list(map(str, stray)))}")
        covered &= ~figures.year.isin(stray)
    figures = figures[covered]
    # TabNet leaves out a year that has no events. Its people were still at risk.
    period = set((said.years if said.is_tabnet else asked) or ()) & set(asked or range(first, last + 1))
    if (request.pool or request.missing) and (absent := {y for y in period if first <= y <= last} - set(figures.year)):
        blank = figures.drop_duplicates("area").assign(events=0 if request.missing == "zero" else np.nan)
        figures = pd.concat([figures, *(blank.assign(year=year) for year in absent)])
    return figures, False


def _of_held_areas(figures: pd.DataFrame, held: set[str], reading: Reading) -> pd.DataFrame:
    """A national file may meet a warehouse of one state. Within the warehouse's states, no event may be lost."""
    places = reading.places
    states = {state_code(str(number)) for number in range(11, 54)} - {""}
    absent = states - held if any(places.in_brazil(state) for state in states & held) else set()
    partial = {code for state in absent for code in (state[0], BRAZIL, UNKNOWN)} | (REGIONS.keys() - held)
    codes = {code: BRASILIA if code[0] == PART_OF_BRASILIA else code for code in figures.area.unique()}
    outside = {old for old, code in codes.items() if code in partial or code.lstrip(UNKNOWN)[:2] in absent}
    strange = {old for old, code in codes.items() if code not in held and code[0] != UNKNOWN} - outside
    for row in figures[figures.area.isin(strange) & (figures.events > 0)].head(1).to_dict("records"):
        cause = f"{places.describe(row['area'])} is not in dim_area; mend it, or give --match CODE=CODE"
        raise ImportFault(at(reading.label, row["line"], cause))
    if left := sorted(places.describe(code).replace(UNKNOWN, "unknown place ").strip() for code in outside | strange):
        reading.note(f"left out, as the warehouse lacks all or part of them: {some(left)}")
    figures = figures[~figures.area.isin(outside | strange)]
    if figures.empty:
        raise ImportFault(f"{reading.label}: the warehouse has none of its areas: {some(left)}")
    written = {
        old: (code[1:] + "0000" if code[1:] else None) if code[0] == UNKNOWN else code for old, code in codes.items()
    }
    return figures.assign(area=figures.area.map(written).astype("string"))
