"""Send households, heads and urban people to their files, once they have passed the checks of a table of population."""

import pandas as pd

from coorte.importer.check.counts import SERIES, Counter
from coorte.importer.check.population import counted_once, split_by_detail
from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.population import Population
from coorte.importer.options import ImportFault, Reading
from coorte.text.subjects import HEADS, HOUSEHOLDS, URBAN, Subject

# A table of heads may start as late as this. IBGE's heads are at least ten.
_LATEST_START, _YOUNGEST = 20, 10


def check_subject(table: Population, subject: Subject, reading: Reading) -> None:
    figures = table.figures
    has_ages = (figures.age != dim.ALL_AGES).any()
    if subject is HOUSEHOLDS and (has_ages or reading.options.subject is HEADS):
        if not (reading.by_head or reading.options.subject is HEADS):
            raise ImportFault(f"{reading.label}: has households by age; if it is their head's, give --as heads")
        subject = HEADS
    if (figures.value % 1 > 0).any() and figures.value.max() <= 100:
        raise ImportFault(
            f"{reading.label}: the figures look like percentages or means; get the count of {subject.title}"
        )
    rounded = bool(table.family.sample_years or table.basis in ("sample", "fitted"))
    counter = Counter(table.sheets, reading, rounded, subject.name)
    if subject is HEADS:
        counts = _heads(counted_once(_from_birth(figures), counter, table.family), counter)
        rows = pd.DataFrame(
            {"sex": [dim.SEX_NAMES[sex] for sex in counts.sex], **dim.age_columns(counts.age.to_numpy())}
        )
    else:
        by_age, totals = split_by_detail(counted_once(figures, counter, table.family), counter)
        counts = pd.concat([by_age, totals]).groupby(["area", "when"], as_index=False)[["value"]].sum()
        rows = pd.DataFrame(index=counts.index)
    if subject is URBAN and "definition" in figures:
        labels = counts.merge(figures.drop_duplicates(["area", "when"]), on=["area", "when"], how="left").definition
        rows["definition"] = labels.where(labels != "")
    reading.family += f", read for {subject.title}"
    reading.tables[subject.file] = rows.assign(
        area_code=[reading.places.codes[area] for area in counts.area],
        year=counts.when // dim.YEAR,
        **{subject.name: counts.value.round(6)},
    )


def _from_birth(figures: pd.DataFrame) -> pd.DataFrame:
    """Nobody below a series' first age is a head."""
    aged = figures[(figures.age >= 0) & (figures.age != dim.ALL_AGES)]
    first = aged.sort_values("age", kind="stable").drop_duplicates(SERIES)
    first = first[(first.age // dim.SPAN).between(1, _LATEST_START)]
    return pd.concat([figures, first.assign(age=first.age // dim.SPAN - 1, value=0.0, gap=0)], ignore_index=True)


def _heads(counts: pd.DataFrame, counter: Counter) -> pd.DataFrame:
    """In groups that start on multiples of five, from the first that can have any."""
    if len(ageless := counts[counts.age == dim.ALL_AGES]):
        first = ageless.iloc[0]
        raise counter.fault(first, f"{counter.describe(first)} has heads, but not by age; get the table by age")
    series, known = [counts[name] for name in SERIES], counts.age != dim.UNKNOWN_AGE
    if not known.all():
        counter.reading.note(
            f"{counter.topmost(counts[~known]).value.sum():,.0f} heads of unknown age were spread pro rata"
        )
        whole, part = (values.groupby(series).transform("sum") for values in (counts.value, counts.value * known))
        counts = counts.assign(value=(counts.value * whole / part).fillna(0))[known]
    counts = counts.sort_values([*SERIES, "age"], ignore_index=True)
    first, last = counts.age // dim.SPAN, counts.age % dim.SPAN
    # The empty ages below the first head go, but for those that complete a group of five.
    is_empty = counts.value.groupby([counts[name] for name in SERIES]).cumsum().eq(0) & (first == 0) & (last < dim.OPEN)
    first = first.mask(is_empty, (last + 1) // 5 * 5)
    first = first.mask((first == 0) & (last > _YOUNGEST) & (last % 5 < 4), _YOUNGEST)
    counts = counts.assign(first=first, last=last)[(first <= last) & ((last >= _YOUNGEST) | (counts.value > 0))]
    starts = (counts["first"] % 5 == 0) | ~counts.duplicated(SERIES)
    if not starts.all():
        counter.reading.note("age groups were joined, so that each starts on a multiple of five")
    joined = counts.groupby(starts.cumsum()).agg(
        dict.fromkeys([*SERIES, "first"], "first") | {"last": "last", "value": "sum"}
    )
    return joined.assign(age=joined["first"] // 5 * 5 * dim.SPAN + joined["last"]).reset_index(drop=True)
