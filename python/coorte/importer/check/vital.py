"""Send the births or deaths of a TabNet table to their home: by age to their own file, totals to the indicators."""

from itertools import pairwise

import pandas as pd

from coorte.dataset.problems import shown
from coorte.importer.check.counts import SERIES, Counter
from coorte.importer.check.spreading import spread_unknown_places, spread_unknown_sex
from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.figures import KEY
from coorte.importer.interpret.tabnet import Table
from coorte.importer.options import INDICATORS, ImportFault, Reading

SOURCES = {"births": "sinasc", "deaths": "sim"}
_OPEN_AGE = 80


def check_vital(table: Table, figures: pd.DataFrame, reading: Reading) -> None:
    grid, event, places = table.grid, table.event, reading.places
    counter = Counter([grid.label], reading, rounded=False, unit=event)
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
        source = reading.options.source or SOURCES[event]
        reading.tables[INDICATORS] = rows.assign(indicator=event, value=counts.value.round(6), source=source)
        return
    if event == "deaths":
        rows["sex"] = [dim.SEX_NAMES[sex] for sex in counts.sex]
    reading.tables[event] = rows.assign(**dim.age_columns(counts.age.to_numpy()), **{event: counts.value.round(6)})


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


def _with_empty_ages(counts: pd.DataFrame) -> pd.DataFrame:
    """TabNet omits an age at which nobody died. It gets a zero, in groups as wide as the table's others."""
    spans = [divmod(int(age), dim.SPAN) for age in counts.age.unique() if age != dim.UNKNOWN_AGE]
    width = max((last + 1 - first for first, last in spans if first >= 20 and last != dim.OPEN), default=5)
    usual = {0, 1, 5, 10, 15, *range(20, _OPEN_AGE + 1, width), dim.OPEN + 1}
    edges = {edge for edge in usual if not any(first < edge <= last for first, last in spans)}
    edges |= {edge for first, last in spans for edge in (first, last + 1)}
    ages = pd.DataFrame({"age": [first * dim.SPAN + following - 1 for first, following in pairwise(sorted(edges))]})
    return counts.merge(counts[SERIES].drop_duplicates().merge(ages, how="cross"), how="outer").fillna({"value": 0})
