"""Counts of what has happened: none is dated in the future, and each lies where a method will read it."""

from datetime import date
from itertools import pairwise

from coorte.dataset.problems import Note, at, shown, suggestion
from coorte.dataset.spans import Spans
from coorte.dataset.store import Row, Store

_YEAR_OF = {
    "census": "year(reference_date)",
    "census_totals": "year(reference_date)",
    "symptomatic_indicators": "year",
    "births": "year",
    "deaths": "year",
    "children_ever_born": "year",
    "fixed_date_migrants": "year",
}
# A last year that has fewer of the areas than this, of those that the year before has, is a stray.
_FEW = 0.1
_CENSUS_YEARS = "(select distinct year from _counts)"
_AREAS_OF = "(select area_code from areas where level = $level)"
# Each file's rows that no method reads, and why.
_UNREAD = (
    ("census_omission_rates", f"year not in {_CENSUS_YEARS}", "there is no census of {year}"),
    (
        "census_omission_rates",
        "area_code not in (select area_code from areas where level = 'state')",
        "only the rates of level state are read",
    ),
    ("reconciliation_rules", f"census_year not in {_CENSUS_YEARS}", "there is no census of {census_year}"),
    (
        "intercensal_migrants",
        "year = (select min(year) from _counts)",
        "{year} is the first census, and ends no interval",
    ),
    (
        "death_completeness",
        "not exists (from deaths join _ancestors using (area_code)"
        " where ancestor_code = own.area_code and abs(year - own.year) <= 1)",
        "deaths.csv has nothing for area {area_code} within a year of {year}",
    ),
    (
        "area_changes",
        "(select level from areas where area_code = own.area_code)"
        " != (select level from areas where area_code = own.parent_area_code)",
        "an area and its origin must be of one level; parent_code of areas.csv says which area it lies in",
    ),
    (
        "children_ever_born",
        "age_from between 15 and 49 and age_from // 5 is distinct from age_to // 5",
        "the mothers' ages must lie within one five-year group",
    ),
)
# The same, where a publisher's file has such rows as a matter of course.
_LEFT_OVER = (
    (
        "births",
        "year not between (select min(year) - 3 from _counts) and (select max(year) + 3 from _counts)",
        "births over three years beyond the censuses give no rates",
    ),
    (
        "deaths",
        "year not between (select min(year) - 1 from _counts) and (select max(year) + 1 from _counts)",
        "deaths over a year beyond the censuses give no rates",
    ),
    ("children_ever_born", "age_from not between 15 and 49", "only mothers aged 15-49 are read"),
)


def check_registers(store: Store, spans: Spans) -> None:
    this_year = date.today().year
    for name, year in _YEAR_OF.items():
        if name in store.filled:
            query = f"""
                select {year} as dated, min(_line) as _line, count(*) as row_count
                from {name} where {year} > {this_year} group by all
            """
            store.reject(name, query, "{dated} is in the future, so it is mistyped (rows with it: {row_count:,})")
    for name, condition, cause in _UNREAD:
        store.doubt(name, f"from {name} as own where {condition}", f"has no effect: {cause}")
    for name, condition, cause in _LEFT_OVER:
        for row in store.first_rows(f"from {name} where {condition}")[:1] if name in store.filled else ():
            note = at(f"{name}.csv", row["_line"], f"{cause} (rows like it: {row['_total']:,})")
            store.problems.warnings.append(Note(note))
    censuses = spans.coverage.census_years(spans.coverage.smallest, with_ages=False)
    _check_last_years(store, "symptomatic_indicators", "indicator", censuses, this_year)
    _check_last_years(store, "reference_estimates", "source", censuses, this_year)
    _check_indicators(store, spans)
    one_sex = """
        select area_code, year(reference_date) as year, arg_min(sex, population) as sex, min(_line) as _line
        from _own group by all having min(population) = 0 and max(population) > 0
    """
    for row in store.rows(one_sex):
        store.warn("census", row, f"area {shown(row['area_code'])} has no {row['sex']}s at all in {row['year']}")


def _check_last_years(store: Store, name: str, series: str, censuses: list[int], this_year: int) -> None:
    """The years since the last census are labelled estimates up to the last figure, so a stray one matters."""
    by_series = f"""
        select {series} as series, list({{'year': year, 'areas': areas, '_line': _line}} order by year) as years
        from (
            select {series}, year, count(distinct area_code) as areas, min(_line) as _line
            from {name} where not _shipped group by all
        )
        group by all order by all
    """
    is_official = name == "reference_estimates"
    for found in store.rows(by_series):
        years: list[Row] = found["years"]
        # No estimate is made in the year of a census.
        known = sorted({row["year"] for row in years}.union(censuses if is_official else ()))
        for before, row in zip([None, *years], years, strict=False):
            year, earlier = row["year"], [year for year in known if year < row["year"]]
            if year <= max(censuses, default=0) or (year > this_year and not is_official):
                continue
            usual = max((later - first for first, later in pairwise(earlier)), default=4)
            is_late = bool(earlier) and year - earlier[-1] > max(usual, 1 + is_official)
            subject = f"{shown(found['series'])} of {year}"
            if year > this_year:
                cause = f"{subject} is in the future, and all years up to it would be labelled estimates"
                (store.error if is_late else store.warn)(name, row, cause)
            elif is_late:
                store.warn(name, row, f"{subject} comes after a gap since {earlier[-1]}; check the year")
            elif before and row["areas"] < _FEW * before["areas"]:
                areas = f"{row['areas']:,} of the {before['areas']:,} areas that {before['year']} has"
                store.warn(name, row, f"{subject} has only {areas}; check the year")


def _check_indicators(store: Store, spans: Spans) -> None:
    if "symptomatic_indicators" not in store.filled or not (current := spans.get("current")):
        return
    fitted = {row["indicator"] for row in store.rows("select distinct indicator from indicator_parameters")}
    series = f"""
        select indicator, area_code in {_AREAS_OF} as is_small, min(_line) as _line, count(*) as row_count
        from symptomatic_indicators group by all order by _line
    """
    for row in store.rows(series, {"level": current.level}):
        rows = f"(rows like it: {row['row_count']:,})"
        if not row["is_small"]:
            cause = f"{shown(row['indicator'])} is followed only at level {current.level} {rows}"
        elif row["indicator"] not in fitted:
            hint = suggestion(row["indicator"], fitted)
            cause = f"the indicator {shown(row['indicator'])}{hint} has no parameters; `coorte fit` fits them {rows}"
        else:
            continue
        store.idle("symptomatic_indicators", row, cause)
