"""Other people's projections: a source must give each of its areas the same years, and both sexes."""

from coorte.dataset.problems import Note, at, shown, suggestion
from coorte.dataset.spans import Spans
from coorte.dataset.store import Store

_READ_INDICATORS = ("e0", "imr_per_1000", "net_migrants")
# The areas whose series ends before that of most others of their level.
_SHORT = """
    with series as (
        select source, level, area_code, max(year) as last_year, arg_max(own._line, (year, own._line)) as _line,
            bool_or(own._shipped) as _shipped
        from {} as own join areas using (area_code)
        group by all
    )
    select *, quantile_disc(last_year, 0.51) over (partition by source, level) as usual_year
    from series
    qualify last_year < usual_year
    order by _line
"""
_ONE_SEX = """
    select source, area_code, year, min(sex) as sex, min(_line) as _line, _shipped
    from {} where not _shipped group by all having min(sex) = max(sex)
"""


def check_references(store: Store, spans: Spans) -> None:
    cause = "{source} has only {sex} rows for area {area_code} in {year}; both sexes are needed"
    store.reject("reference_projections", _ONE_SEX.format("reference_projections"), cause)
    store.doubt("life_tables", _ONE_SEX.format("life_tables"), "{source} has only {sex} tables for area {area_code}")
    _check_ends(store, spans)
    for name in ("life_tables", "fertility_rates"):
        cause = (
            "{source} ends in {last_year} for area {area_code}, but in {usual_year} for others; its last rates are held"
        )
        store.doubt(name, _SHORT.format(name), cause)
    _check_indicators(store)
    second = """
        select *, min(source) over (partition by area_code, year) as official from reference_estimates
        qualify source != official and not _shipped
    """
    for row in store.first_rows(second)[:1]:
        cause = (
            f"{shown(row['official'])} is first by name, so its figure is the official one, and not that of "
            f"{shown(row['source'])} (rows like it: {row['_total']:,})"
        )
        store.problems.warnings.append(Note(at("reference_estimates.csv", row["_line"], cause)))


def _check_ends(store: Store, spans: Spans) -> None:
    """A projection ends with the first of its areas to end, so one short series would cut it short for all."""
    ends = """
        select source, area_code, max(year) as last_year, arg_max(_line, (year, _line)) as _line
        from reference_projections group by all order by _line
    """
    for row in store.rows(ends):
        code, last_year = row["area_code"], row["last_year"]
        years = spans.coverage.last_years[row["source"]]
        cut = [
            (span, longest)
            for span in spans.values()
            if span.source == row["source"] and code in span.parents and spans.last_reference_year(span)
            if last_year < min(span.asked_year, longest := max(years[parent] for parent in span.parents))
        ]
        if cut:
            span, longest = min(cut, key=lambda pair: (not spans.is_wanted(pair[0]), pair[0].name != "current"))
            cause = (
                f"{row['source']} ends in {last_year} for area {shown(code)}, but in {longest} for others, which would "
                f"end {span.name} there for all; add its later years, or give {span.name} the horizon_year {last_year}"
            )
            (store.error if spans.is_wanted(span) else store.warn)("reference_projections", row, cause)


def _check_indicators(store: Store) -> None:
    tabled = {row["source"] for row in store.rows("select distinct source from life_tables")}
    known = tabled | {row["source"] for row in store.rows("select distinct source from _revisions")}
    series = """
        select source, indicator, list(distinct sex) as sexes, min(_line) as _line
        from reference_indicators where not _shipped group by all order by _line
    """
    for row in store.rows(series):
        source, indicator, cause = row["source"], row["indicator"], None
        if indicator not in _READ_INDICATORS:
            if hint := suggestion(indicator, _READ_INDICATORS):
                cause = f"no projection reads the indicator {shown(indicator)}{hint}"
        elif indicator == "net_migrants":
            cause = None if "both" in row["sexes"] else "net_migrants is read only for the sex both"
        elif row["sexes"] == ["both"]:
            cause = f"{indicator} is read only for each sex apart"
        elif source not in known and tabled:
            cause = f"life_tables.csv has no source {shown(source)}{suggestion(source, tabled)}"
        if cause:
            store.idle("reference_indicators", row, cause)
