"""Check a table of population against its own totals, and send each figure to its home in the data set."""

import re
from datetime import date

import numpy as np
import pandas as pd
import pyarrow as pa

from coorte.ibge import BRASILIA, CENSUS_DATES, LAGOONS
from coorte.importer.areas.places import PART_OF_BRASILIA
from coorte.importer.check.counts import SERIES, Counter
from coorte.importer.check.gaps import fill_gaps
from coorte.importer.check.spreading import spread_unknown_places, spread_unknown_sex
from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.families import AGGREGATES, Family
from coorte.importer.interpret.figures import KEY
from coorte.importer.interpret.population import Population
from coorte.importer.interpret.scope import file_name, needs_source
from coorte.importer.options import INDICATORS, ImportFault, Kind, Reading, some
from coorte.text.labels import Gap
from coorte.text.subjects import HEADS

# Where figures by sex and age go, and where totals go.
_HOMES = {
    "census": ("census", "census_totals"),
    "estimate": ("estimates_by_age", "reference_estimates"),
    "projection": ("reference_projections", "reference_estimates"),
}
_OLD_AGE = 65
# One date of an area or two, in so few groups, is somebody's trial: an odd size is then only reported.
_AGES_OF_A_TRIAL = 2


def join_sexes(read: list[tuple[Reading, Population | None]]) -> list[tuple[Reading, Population | None]]:
    """Totals of men in one file and of women in another are one table."""
    halves = {
        index: (reading, table)
        for index, (reading, table) in enumerate(read)
        if table and (table.figures.age == dim.ALL_AGES).all() and table.figures.sex.nunique() == 1
        if table.figures.sex.iloc[0] != dim.BOTH
    }
    if len(halves) < 2 or len({table.family for _, table in halves.values()}) > 1:
        return read
    (first, joined), *others = halves.values()
    for reading, table in others:
        figures = table.figures.assign(sheet=table.figures.sheet + len(joined.sheets))
        joined.figures = pd.concat([joined.figures, figures], ignore_index=True)
        joined.sheets = joined.sheets + table.sheets
        reading.outcomes.append(f"joined with {first.label}")
    return [
        (reading, None if index in halves and reading is not first else table)
        for index, (reading, table) in enumerate(read)
    ]


def is_census_total(table: Population, reading: Reading) -> bool:
    """True of a full count without ages."""
    figures, family = table.figures, table.family
    partial = (figures.age != dim.ALL_AGES).any() or (figures.when // dim.YEAR).isin(family.sample_years).any()
    return not partial and _kind(figures, family, _is_brazilian(figures, reading), reading) == "census"


def _is_brazilian(figures: pd.DataFrame, reading: Reading) -> bool:
    return any(reading.places.in_brazil(reading.places.codes[number]) for number in figures.area.unique()[:50])


def check_population(table: Population, reading: Reading) -> None:
    figures, family, basis, places = table.figures, table.family, table.basis, reading.places
    brazilian = _is_brazilian(figures, reading)
    if reading.event:
        return _check_events(table, reading)
    kind = reading.options.kind or _kind(figures, family, brazilian, reading)
    basis = basis or ("fitted" if family is AGGREGATES and (figures.value % 1).any() else None)
    rounded = kind != "census" or bool(family.sample_years) or basis in ("sample", "fitted")
    counter = Counter(table.sheets, reading, rounded)
    if figures.when.nunique() == 1 and figures.age[figures.age != dim.ALL_AGES].nunique() <= _AGES_OF_A_TRIAL:
        reading.doubt = reading.doubt if figures.area.nunique() > 2 else ""
    if len(broken := figures[figures.value % 1 > 0]):
        cause = f"the figures have fractions, as {broken.value.iloc[0]:,.10g}, and are perhaps thousands"
        reading.doubt = reading.doubt or ("" if reading.options.decimal_mark else cause)
        if not rounded:
            reading.note(f"{cause}, since a count has none; if they are weighted or fitted, give --basis")
    counts = counted_once(figures, counter, family)
    by_age, totals = split_by_detail(counts, counter)
    if not len(by_age):
        has_sex, has_age = (figures.sex != dim.BOTH).any(), (figures.age != dim.ALL_AGES).any()
        lacks = "has age but no sex" if has_age else "has sex but no age" if has_sex else "has neither sex nor age"
        reading.note(f"the table {lacks}, so only totals were imported")
    source = table.source or family.source
    if kind != "census" and (not source or (kind == "projection" != family.kind and source == family.source)):
        raise needs_source(reading.label, table.titles)
    for home, rows in zip(_HOMES[kind], (by_age, totals), strict=True):
        if not len(rows):
            continue
        out = pd.DataFrame({"area_code": _take(places.codes, rows.area), "population": rows.value.to_numpy().round(6)})
        years = rows.when.to_numpy() // dim.YEAR
        if kind == "census":
            positions, whens = pd.factorize(rows.when)
            days = [_reference_date(int(when), brazilian and not family.kind, reading).isoformat() for when in whens]
            out["reference_date"] = _take(days, positions)
        else:
            out = out.assign(source=source, year=years)
        if rows is by_age:
            out = out.assign(sex=_take(list(dim.SEX_NAMES), rows.sex), **dim.age_columns(rows.age.to_numpy()))
        sample = np.isin(years, family.sample_years)
        if home == "census":
            out["basis"] = basis or ("fitted" if family.kind else _take(["count", "sample"], sample.astype(int)))
        if kind == "census" and sample.any() and not basis:
            listed = ", ".join(map(str, np.unique(years[sample])))
            reading.note(f"the figures of {listed} come from the census sample, not from the count")
        reading.tables[home] = out
    if kind == "estimate" and len(by_age):
        reading.note("these are estimates, so no projection starts from them; --as census says otherwise")


def _take(values: list[str], positions: pd.Series | np.ndarray) -> pd.Series:
    taken: pd.Series = pa.array(values).take(np.asarray(positions)).to_pandas()
    return taken


def _check_events(table: Population, reading: Reading) -> None:
    event, places = reading.event, reading.places
    counter = Counter(table.sheets, reading, rounded=False, unit=str(event))
    by_age, totals = split_by_detail(counted_once(table.figures, counter, table.family), counter)
    towns = counter.is_area(totals, lambda code: places.areas[code].level not in ("country", "region", "state"))
    if len(by_age) or not towns.any():
        cause = f"these are {event}, not the population, and only their totals by municipality are read"
        raise ImportFault(f"{reading.label}: {cause}")
    rows = totals[towns].reset_index()
    reading.family = f"plain table of {event}"
    reading.note(f"the figures were taken for all the {event} of each municipality's residents")
    reading.tables[INDICATORS] = pd.DataFrame(
        {"area_code": _take(places.codes, rows.area), "year": rows.when // dim.YEAR, "value": rows.value.round(6)}
    ).assign(indicator=event, source=table.source or "imported")


def _kind(figures: pd.DataFrame, family: Family, brazilian: bool, reading: Reading) -> Kind:
    """Nobody has counted or estimated a year that is yet to come."""
    if figures.when.max() // dim.YEAR > date.today().year + 1:
        return "projection"
    years = sorted(when // dim.YEAR for when in figures.when.unique() if not when % dim.YEAR)
    if family.kind or not brazilian or not (others := [year for year in years if year not in CENSUS_DATES]):
        return family.kind or "census"
    if any(re.match("projec(?!ts?$)", word) for word in file_name(reading).words):
        return "projection"
    reading.note(f"Brazil had no census in {others[0]}, so the table was read as estimates; see --as and --year")
    return "estimate"


def _reference_date(when: int, official: bool, reading: Reading) -> date:
    year, day = divmod(when, dim.YEAR)
    if day:
        return date(year, *divmod(day, 100))
    if (given := reading.options.reference_date) and given.year == year:
        return given
    if official and year in CENSUS_DATES:
        return CENSUS_DATES[year]
    reading.note(f"the figures of {year} were dated 1 July; --date gives another day")
    return date(year, 7, 1)


def counted_once(figures: pd.DataFrame, counter: Counter, family: Family) -> pd.DataFrame:
    figures = _with_brasilia_whole(counter.without_repeats(figures), counter)
    figures = fill_gaps(figures, family, counter)
    lagoon = counter.is_area(figures, LAGOONS.__contains__)
    if lagoon.any() and not figures.value[lagoon].sum():
        counter.reading.note("lagoons, which have a code and no inhabitants, were left out")
        figures = figures[~lagoon]
    missing = figures[figures.value.isna()]
    if len(missing):
        counter.reading.note(
            f"{len(missing):,} cells are empty or hold '..', '...' or 'X', and were not read as zero "
            f"(the first: row {missing.line.iloc[0]}, {counter.describe(missing.iloc[0])})"
            + ("; --na-as-zero reads empty ones and NA so" if (missing.gap == Gap.NA).any() else "")
        )
    figures = figures[figures.value.notna()]
    counter.check_sexes(figures)
    figures = counter.check_total_row(figures)
    _refuse_totals_of_parts(figures, counter)
    figures, both_sexes = _without_both_sexes(figures, counter)
    counts = counter.finest_ages(figures, family.omits_zeros and not len(missing))
    # Without sex only the total is kept, and a stated one is free of the rounding of its ages.
    stated = figures[(figures.sex == dim.BOTH) & (figures.age == dim.ALL_AGES)]
    if len(stated) and counter.unit != HEADS.name:
        counts = pd.concat([counts.merge(stated[SERIES], how="left_anti"), stated], ignore_index=True)
    if len(both_sexes):
        sums = counts.groupby(["area", "when"]).value.agg(["sum", "count"]).reset_index()
        counter.compare(both_sexes[both_sexes.age == dim.ALL_AGES].merge(sums), "sexes and ages")
    return spread_unknown_sex(spread_unknown_places(counts, counter), counter)


def _with_brasilia_whole(figures: pd.DataFrame, counter: Counter) -> pd.DataFrame:
    parts = counter.is_area(figures, lambda code: code.startswith(PART_OF_BRASILIA))
    if not parts.any():
        return figures
    codes = [counter.places.codes[area].removeprefix(PART_OF_BRASILIA) for area in figures.area[parts].unique()]
    counter.reading.note(f"DATASUS's codes for regions of the Federal District were added to Brasília: {some(codes)}")
    whole = counter.places.number(BRASILIA)
    own = parts | (figures.area == whole)
    groups = figures[own].assign(area=whole).groupby(KEY, sort=False)
    added = groups[["sheet", "line", "gap"]].first().assign(value=groups.value.sum(min_count=1))
    return pd.concat([figures[~own], added.reset_index()], ignore_index=True)


def _refuse_totals_of_parts(figures: pd.DataFrame, counter: Counter) -> None:
    """A Total that is only the sum of some ages, or of one sex, is not the population."""
    totals = figures[(figures.sex == dim.BOTH) & (figures.age == dim.ALL_AGES) & (figures.value > 0)]
    if not len(totals):
        return
    groups = [divmod(int(age), dim.SPAN) for age in figures.age.unique() if age not in (dim.ALL_AGES, dim.UNKNOWN_AGE)]
    ages = {age for first, last in groups for age in range(first, min(last + 1, _OLD_AGE))}
    sexes = set(figures.sex.unique()) & {dim.MALE, dim.FEMALE}
    if groups and len(ages) < _OLD_AGE:
        parts, what = figures[(figures.sex == dim.BOTH) & (figures.age != dim.ALL_AGES)], "some ages"
    elif len(sexes) == 1:
        parts, what = figures[(figures.sex != dim.BOTH) & (figures.age == dim.ALL_AGES)], "one sex"
    else:
        return
    both = totals.merge(parts.groupby(["area", "when"]).value.sum().rename("parts").reset_index())
    if len(both) and ((both.value - both.parts).abs() <= 1).all():
        raise counter.fault(
            both.iloc[0], f"the table covers only {what}, and its Total is their sum; get the whole table"
        )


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


def split_by_detail(counts: pd.DataFrame, counter: Counter) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Counts by sex and age, and the totals of the areas that have no such counts."""
    detailed = (counts.sex != dim.BOTH) & (counts.age != dim.ALL_AGES)
    if (ageless := counts.age == dim.UNKNOWN_AGE).any():  # They cannot be spread over a sex that has nobody else.
        known = counts.value.where(~ageless, 0).groupby([counts[name] for name in SERIES]).transform("sum")
        detailed &= ~(ageless & (known == 0)).groupby([counts.area, counts.when]).transform("any")
    by_age = counts[detailed]
    rest = counts[~detailed.groupby([counts.area, counts.when]).transform("any")]
    by_sex = rest.groupby(["area", "when", "sex"]).value.sum().unstack().reindex(columns=range(4))
    totals = by_sex[dim.BOTH].fillna(by_sex[dim.FEMALE] + by_sex[dim.MALE]).rename("value").reset_index()
    if totals.value.isna().any() and not len(by_age):
        first = rest.merge(totals[totals.value.isna()][["area", "when"]]).iloc[0]
        raise counter.fault(
            first, f"{counter.describe(first)}: the table has no ages, and only this sex; import both at once"
        )
    for own, fate in (
        (totals[totals.value.notna()], "only their totals were imported"),
        (totals[totals.value.isna()], "they were left out"),
    ):
        if len(own) and len(by_age):
            named = some([counter.places.describe(counter.places.codes[area]) for area in own.area.unique()])
            counter.reading.note(f"{len(own):,} areas and dates lack sex or age, so {fate}: {named}")
    if unknown := counter.topmost(by_age[by_age.age == dim.UNKNOWN_AGE]).value.sum():
        counter.reading.note(f"{unknown:,.0f} people of unknown age were kept; `coorte run` spreads them pro rata")
    return by_age, totals.dropna()
