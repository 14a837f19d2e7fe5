"""Read the tables of population in a file, and send each figure to its home in the data set."""

from datetime import date

import numpy as np
import pandas as pd
import pyarrow as pa

from coorte.dataset.problems import shown
from coorte.ibge import CENSUS_DATES, LAGOONS
from coorte.importer.areas.places import Places
from coorte.importer.check.counts import SERIES, Counter
from coorte.importer.check.spreading import spread_unknown_places, spread_unknown_sex
from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.families import Family, recognise
from coorte.importer.interpret.figures import unfold
from coorte.importer.interpret.titles import needs_source
from coorte.importer.lay_out.blocks import Block, find_blocks
from coorte.importer.open.grid import Grid
from coorte.importer.options import ImportFault, Kind, Options, Reading
from coorte.text.words import fold

# Where figures by sex and age go, and where totals go.
_HOMES = {
    "census": ("census", "census_totals"),
    "estimate": ("estimates_by_age", "reference_estimates"),
    "projection": ("reference_projections", "reference_estimates"),
}


def read_population(grids: list[Grid], places: Places, options: Options, reading: Reading) -> None:
    blocks = _blocks(grids, reading)
    family = recognise(blocks[0])
    reading.family = family.name
    sheets = list(dict.fromkeys(block.grid.label for block in blocks))
    unfolded = []
    for block in blocks:
        if (found := unfold(block, family.strict, places, options, reading)) is not None:
            unfolded.append(found.assign(sheet=sheets.index(block.grid.label)))
    if not sum(figures.value.count() for figures in unfolded):
        year = f" for {options.year}" if options.year else ""
        raise ImportFault(f"{reading.label}: has no count of the resident population{year}")
    figures = pd.concat(unfolded, ignore_index=True)
    brazilian = any(places.in_brazil(places.codes[number]) for number in figures.area.unique()[:50])
    kind = options.kind or family.kind or _kind_from_years(figures, brazilian, reading)
    basis = options.basis or _stated(blocks[0], "basis")
    rounded = kind != "census" or bool(family.sample_years) or basis in ("sample", "fitted")
    counter = Counter(sheets, places, options, reading, rounded)
    counts = _counts(figures, counter, family)
    by_age, totals = _split(counts, counter)
    if not len(by_age):
        has_sex, has_age = (figures.sex != dim.BOTH).any(), (figures.age != dim.ALL_AGES).any()
        lacks = "has age but no sex" if has_age else "has sex but no age" if has_sex else "has neither sex nor age"
        reading.note(f"the table {lacks}, so only totals were imported")
    source = options.source or _stated(blocks[0], "source") or family.source
    if kind != "census" and (not source or (kind == "projection" != family.kind and source == family.source)):
        raise needs_source(reading.label, blocks[0].titles)
    for home, rows in zip(_HOMES[kind], (by_age, totals), strict=True):
        if not len(rows):
            continue
        table = pd.DataFrame(
            {"area_code": _take(places.codes, rows.area), "population": rows.value.to_numpy().round(6)}
        )
        years = rows.when.to_numpy() // dim.YEAR
        if kind == "census":
            positions, whens = pd.factorize(rows.when)
            days = [
                _reference_date(int(when), brazilian and not family.kind, options, reading).isoformat()
                for when in whens
            ]
            table["reference_date"] = _take(days, positions)
        else:
            table = table.assign(source=source, year=years)
        if rows is by_age:
            table = table.assign(sex=_take(list(dim.SEX_NAMES), rows.sex), **age_columns(rows.age.to_numpy()))
        sample = np.isin(years, family.sample_years)
        if home == "census":
            table["basis"] = basis or ("fitted" if family.kind else _take(["count", "sample"], sample.astype(int)))
        if kind == "census" and sample.any() and not basis:
            listed = ", ".join(map(str, np.unique(years[sample])))
            reading.note(f"the figures of {listed} come from the census sample, not from the count")
        reading.tables[home] = table
    if kind == "estimate" and len(by_age):
        reading.note("these are estimates, so no projection starts from them; --as census says otherwise")


def age_columns(keys: np.ndarray) -> dict[str, pd.arrays.IntegerArray]:
    first, last = np.divmod(keys, dim.SPAN)
    return {
        "age_from": pd.arrays.IntegerArray(first, keys < 0),
        "age_to": pd.arrays.IntegerArray(last, last == dim.OPEN),
    }


def _take(values: list[str], positions: pd.Series | np.ndarray) -> pd.Series:
    taken: pd.Series = pa.array(values).take(np.asarray(positions)).to_pandas()
    return taken


def _blocks(grids: list[Grid], reading: Reading) -> list[Block]:
    found = [(grid, find_blocks(grid)) for grid in grids if fold(grid.sheet) not in ("notas", "notes")]
    if blocks := [block for _, some in found for block in some]:
        for grid in (grid for grid, some in found if not some):
            reading.note(f"sheet {shown(grid.sheet)} holds no known table and was ignored")
        return blocks
    if not grids:
        raise ImportFault(f"{reading.label}: the file is empty")
    raise ImportFault(
        f"{reading.label}: no table with rows of data was recognised; it starts with "
        f"{shown('; '.join(grids[0].head[0]))}. A plain table has a header such as "
        "'Código do município; Ano; Sexo; Faixa etária; População' or 'area_code, year, sex, age, population'"
    )


def _stated(block: Block, role: str) -> str | None:
    """The value of a `source` or `basis` column, which must be the same in every row."""
    if role not in block.labels:
        return None
    values = dim.distinct(block.grid, block.rows, block.labels[role])
    if len(values) > 1:
        cause = f"column {role} has several values; import each by itself, or give one for all with --{role}"
        raise block.grid.fault(block.header_row, cause)
    return values[0]


def _kind_from_years(figures: pd.DataFrame, brazilian: bool, reading: Reading) -> Kind:
    years = sorted(when // dim.YEAR for when in figures.when.unique() if not when % dim.YEAR)
    if brazilian and (others := [year for year in years if year not in CENSUS_DATES]):
        reading.note(f"Brazil had no census in {others[0]}, so the table was read as estimates; see --as and --year")
        return "estimate"
    return "census"


def _reference_date(when: int, official: bool, options: Options, reading: Reading) -> date:
    year, day = divmod(when, dim.YEAR)
    if day:
        return date(year, *divmod(day, 100))
    if options.reference_date and options.reference_date.year == year:
        return options.reference_date
    if official and year in CENSUS_DATES:
        return CENSUS_DATES[year]
    reading.note(f"the figures of {year} were dated 1 July; --date gives another day")
    return date(year, 7, 1)


def _counts(figures: pd.DataFrame, counter: Counter, family: Family) -> pd.DataFrame:
    figures = counter.without_repeats(figures)
    lagoon = counter.is_area(figures, LAGOONS.__contains__)
    if lagoon.any() and not figures.value[lagoon].sum():
        counter.reading.note("lagoons, which have a code and no inhabitants, were left out")
        figures = figures[~lagoon]
    missing = figures[figures.value.isna()]
    if len(missing):
        counter.reading.note(
            f"{len(missing):,} cells are empty or hold '..', '...' or 'X', and were not read as zero "
            f"(the first: row {missing.line.iloc[0]}, {counter.describe(missing.iloc[0])})"
        )
    figures = figures[figures.value.notna()]
    counter.check_sexes(figures)
    figures = counter.check_total_row(figures)
    figures, both_sexes = _without_both_sexes(figures, counter)
    counts = counter.finest_ages(figures, family.omits_zeros and not len(missing))
    # Without sex only the total is kept, and a stated one is free of the rounding of its ages.
    stated = figures[(figures.sex == dim.BOTH) & (figures.age == dim.ALL_AGES)]
    if len(stated):
        counts = pd.concat([counts.merge(stated[SERIES], how="left_anti"), stated], ignore_index=True)
    if len(both_sexes):
        sums = counts.groupby(["area", "when"]).value.agg(["sum", "count"]).reset_index()
        counter.compare(both_sexes[both_sexes.age == dim.ALL_AGES].merge(sums), "sexes and ages")
    return spread_unknown_sex(spread_unknown_places(counts, counter), counter)


def _without_both_sexes(figures: pd.DataFrame, counter: Counter) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Figures for both sexes together are only a check, where the table has each sex. They are returned apart."""
    both = figures.sex == dim.BOTH
    if not both.any():
        return figures, figures[both]
    place = [figures.area, figures.when]
    female, male = ((figures.sex == sex).groupby(place).transform("any") for sex in (dim.FEMALE, dim.MALE))
    unplaced = counter.is_area(figures, lambda code: code not in counter.places.areas)
    spare = both & ((female & male) | (unplaced & (female | male)))
    return figures[~spare], figures[spare]


def _split(counts: pd.DataFrame, counter: Counter) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Counts by sex and age, and the totals of the areas that have no such counts."""
    detailed = (counts.sex != dim.BOTH) & (counts.age != dim.ALL_AGES)
    by_age = counts[detailed]
    rest = counts[~detailed.groupby([counts.area, counts.when]).transform("any")]
    by_sex = rest.groupby(["area", "when", "sex"]).value.sum().unstack().reindex(columns=range(4))
    totals = by_sex[dim.BOTH].fillna(by_sex[dim.FEMALE] + by_sex[dim.MALE]).rename("value").reset_index()
    if totals.value.isna().any() and not len(by_age):
        first = rest.merge(totals[totals.value.isna()][["area", "when"]]).iloc[0]
        raise counter.fault(first, f"{counter.describe(first)}: the table has no ages, and only this sex")
    if len(totals) and len(by_age):
        counter.reading.note(f"{len(totals):,} areas and dates lack sex or age, so only their totals were imported")
    if unknown := counter.topmost(by_age[by_age.age == dim.UNKNOWN_AGE]).value.sum():
        counter.reading.note(f"{unknown:,.0f} people of unknown age were kept; `coorte run` spreads them pro rata")
    return by_age, totals.dropna()
