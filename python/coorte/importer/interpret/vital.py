"""Send the births or deaths of a TabNet table to their home: by age to their own file, totals to the indicators."""

import re
from itertools import pairwise

import numpy as np
import pandas as pd

from coorte.dataset.problems import shown
from coorte.importer.areas.names import Place, normalise
from coorte.importer.areas.places import Places
from coorte.importer.check.counts import SERIES, Counter
from coorte.importer.check.spreading import spread_unknown_places, spread_unknown_sex
from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.figures import KEY
from coorte.importer.interpret.population import age_columns
from coorte.importer.interpret.tabnet import LEVELS, Table, lay_out
from coorte.importer.open.grid import Grid, Ints, text
from coorte.importer.options import INDICATORS, ImportFault, Options, Reading
from coorte.text.labels import AgeGroup, is_part_of_first_year, parse_age
from coorte.text.words import fold

SOURCES = {"births": "sinasc", "deaths": "sim"}
_BRASILIA = Place("530010", "Brasília")
_OPEN_AGE = 80


def read_vital(grid: Grid, places: Places, options: Options, reading: Reading) -> None:
    table = lay_out(grid, options, reading)
    event, place = table.event, "residence" if table.by_residence else "occurrence"
    reading.family = f"DATASUS TabNet {event}, by {place}"
    counter = Counter([grid.label], places, options, reading, rounded=False, unit=event)
    figures = _of_whole_years(_unfold(table, places, options, reading), table, options, reading)
    municipal = counter.is_area(figures, lambda code: code.isdecimal() and len(code) > 2).any()
    by_age = "age" in table.axes and (event == "births" or "sex" in table.axes or bool(table.sex))
    _check_use(table, by_age, bool(municipal), reading)
    if len(missing := figures[figures.value.isna()]):
        if by_age:
            raise counter.fault(missing.iloc[0], f"{counter.describe(missing.iloc[0])} has no figure")
        reading.note(f"{len(missing):,} cells are empty or hold '..', '...' or 'X', and were not read as zero")
    if not by_age or event == "births":
        figures = figures.assign(sex=dim.BOTH, age=figures.age if by_age else dim.ALL_AGES)
    groups = figures.groupby(KEY, sort=False)
    counts = pd.DataFrame({"line": groups.line.min(), "value": groups.value.sum(skipna=False), "sheet": 0})
    counts = spread_unknown_sex(spread_unknown_places(counts.dropna().reset_index(), counter), counter)
    if not len(counts):
        raise ImportFault(f"{grid.label}: has no figure for a known area")
    if by_age and event == "deaths" and table.proven:
        counts = _with_empty_ages(counts)
    counts = counts[(counts.age != dim.UNKNOWN_AGE) | (counts.value > 0)].reset_index(drop=True)
    rows = pd.DataFrame({"area_code": [places.codes[area] for area in counts.area], "year": counts.when // dim.YEAR})
    if not by_age:
        source = options.source or SOURCES[event]
        reading.tables[INDICATORS] = rows.assign(indicator=event, value=counts.value.round(6), source=source)
        return
    if event == "deaths":
        rows["sex"] = [dim.SEX_NAMES[sex] for sex in counts.sex]
    reading.tables[event] = rows.assign(**age_columns(counts.age.to_numpy()), **{event: counts.value.round(6)})


def _check_use(table: Table, by_age: bool, municipal: bool, reading: Reading) -> None:
    label, event = table.grid.label, table.event
    content = "Nascim p/resid.mãe" if event == "births" else "Óbitos p/Residênc"
    sexless = "deaths.csv needs ages by sex: select one sex at a time, or put Sexo in the columns"
    advice = f"; {sexless}" if "age" in table.axes and not by_age else ""
    if not table.by_residence and (municipal or not by_age):
        raise ImportFault(
            f"{label}: counts {event} by place of occurrence, which follows the hospitals and not the population; "
            f"ask TabNet for them by residence ('{content}'){advice}"
        )
    if not by_age and not municipal:
        raise ImportFault(f"{label}: {event} are an indicator only by municipality; put Município in the rows{advice}")
    if not table.by_residence:
        reading.note(f"these {event} are by place of occurrence, and will be taken for residents'; prefer '{content}'")
    if advice:
        reading.note(f"the table has age but no sex, so only totals were imported{advice}")
    if table.sex:
        reading.note(f"the table holds only the deaths of sex {shown(table.sex)}")


def _unfold(table: Table, places: Places, options: Options, reading: Reading) -> pd.DataFrame:
    grid, top = table.grid, table.header_row

    def keys(role: str, labels: list[str], rows: list[int]) -> Ints:
        named = [normalise(Place(name=label)) for label in labels]
        identities = [place.code[:6] or place.written for place in named] if role in LEVELS else labels
        if repeats := np.flatnonzero(pd.Index(identities).duplicated()).tolist():
            raise grid.fault(rows[repeats[0]], f"{shown(labels[repeats[0]])} is listed twice")
        if role in LEVELS:
            # DATASUS has codes for the regions of the Federal District, which is one municipality.
            named = [_BRASILIA if re.fullmatch(r"53(?!0000)\d{4}", place.code) else place for place in named]
            return dim.resolve(grid, rows, named, role == "municipality", places, reading)
        parse, what = {
            "when": (dim.when_parser([], grid.label, options), "a year"),
            "sex": (dim.sex_parser(labels), "a sex"),
            "age": (_age, "an age group"),
        }[role]
        parsed = list(map(parse, labels))
        if None in parsed:
            raise grid.fault(rows[parsed.index(None)], f"{shown(labels[parsed.index(None)])} is not {what}")
        return np.array(parsed, dtype=np.int64)

    down, across = table.axes
    height, width = table.values.shape
    found = {down: np.repeat(keys(down, list(map(text, grid.cells[table.rows, 0])), table.rows.tolist()), width)}
    if across:
        found[across] = np.tile(keys(across, [grid.head[top][c] for c in table.columns], [top] * width), height)
    stated = {"when": str(min(table.period)), "sex": table.sex or "total", "age": "total"}
    stated |= {} if set(found) & set(LEVELS) else dict([table.area])
    found |= {role: keys(role, [label], [top])[0] for role, label in stated.items() if role not in found}
    found = {"area" if role in LEVELS else role: values for role, values in found.items()}
    lines = np.repeat(grid.lines[table.rows], width)
    return pd.DataFrame({"line": lines, "value": table.values.ravel(), "sheet": 0, **found})


def _age(label: str) -> int | None:
    """The detailed groups split the first year into days and `Menor 1 ano (ign)`."""
    infant = is_part_of_first_year(label) or fold(label) == "menor 1 ano (ign)"
    group = AgeGroup(0, 0) if infant else parse_age(label)
    return dim.age_key(group) if group else None


def _of_whole_years(figures: pd.DataFrame, table: Table, options: Options, reading: Reading) -> pd.DataFrame:
    """A preview (prévia) holds part of a year; a preliminary year is whole, and may yet be revised."""
    notes = fold(" ".join([*table.grid.titles(0, 1), *table.footnotes]))
    years = set((figures.when // dim.YEAR).tolist())
    partial = {int(year) for year in re.findall(r"(?<![\d/])(\d{4}) ?- ?(?:\d\w? )?previa", notes)}
    partial |= years - table.period
    kept = years & {options.year} if options.year else years - partial
    if not options.year and (dropped := _listed(years & partial)):
        cause = f"the figures of {dropped} are a preview or cover part of the year; --year imports one all the same"
        if not kept:
            raise ImportFault(f"{table.grid.label}: {cause}")
        reading.note(f"left out: {cause}")
    if not kept:
        raise ImportFault(f"{table.grid.label}: has no {table.event} for {options.year}")
    final = re.search(r"finais disponiveis ate (\d{4})", notes)
    if unsettled := {year for year in kept if year in partial or (final and year > int(final[1]))}:
        reading.note(f"the figures of {_listed(unsettled)} are preliminary, and may be short")
    elif not final and "preliminar" in notes:
        reading.note("TabNet's notes call some figures preliminary; the latest years may be short")
    return figures[(figures.when // dim.YEAR).isin(kept)]


def _listed(years: set[int]) -> str:
    return ", ".join(map(str, sorted(years)))


def _with_empty_ages(counts: pd.DataFrame) -> pd.DataFrame:
    """TabNet omits an age at which nobody died. It gets a zero, in groups as wide as the table's others."""
    spans = [divmod(int(age), dim.SPAN) for age in counts.age.unique() if age != dim.UNKNOWN_AGE]
    width = max((last + 1 - first for first, last in spans if first >= 20 and last != dim.OPEN), default=5)
    usual = {0, 1, 5, 10, 15, *range(20, _OPEN_AGE + 1, width), dim.OPEN + 1}
    edges = {edge for edge in usual if not any(first < edge <= last for first, last in spans)}
    edges |= {edge for first, last in spans for edge in (first, last + 1)}
    ages = pd.DataFrame({"age": [first * dim.SPAN + following - 1 for first, following in pairwise(sorted(edges))]})
    return counts.merge(counts[SERIES].drop_duplicates().merge(ages, how="cross"), how="outer").fillna({"value": 0})
