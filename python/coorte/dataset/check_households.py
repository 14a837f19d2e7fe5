"""Households, their heads and urban people, against the areas and the censuses that they are a part of."""

from coorte.dataset.coverage import Coverage
from coorte.dataset.problems import at, shown
from coorte.dataset.store import Row, Store

HEADS = "household_heads"
# The files of the smallest areas, and the column that holds the count.
TOTALS = {"households": "households", "urban_population": "urban"}
_MOST_NAMED = 10
# Heads may come from a census's sample, which is noisy at the oldest ages.
_HEADS_ALLOWED = "1.25 * people + 10"
_SERIES = f"""
    select area_code, year, list(distinct sex order by sex) as sexes, min(_line) as _line from {HEADS} group by all
"""
# An area's own rows of census.csv, or else those of the highest areas under it, in the groups that the ages touch.
_HEADS_AND_PEOPLE = f"""
    with below as (
        select ancestor_code, year, _counts.area_code
        from _counts join _ancestors using (area_code)
        where has_ages and (ancestor_code, year) in (select area_code, year from {HEADS})
    ), highest as (
        from below anti join (
            select above.ancestor_code, above.year, up.area_code
            from below as above join _ancestors as up on up.ancestor_code = above.area_code and distance > 0
        ) using (ancestor_code, year, area_code)
    ), cells as (
        select ancestor_code, year, sex, age_from, age_to, sum(population) as population
        from highest join census on census.area_code = highest.area_code and year(reference_date) = year
        group by all
    )
    select own.*, sum(population) as people
    from {HEADS} as own
    join cells on ancestor_code = own.area_code and cells.year = own.year and own.sex in (cells.sex, 'both')
    where cells.age_from <= coalesce(own.age_to, 999) and coalesce(cells.age_to, 999) >= own.age_from
    group by all
"""


def check_heads(store: Store) -> None:
    """The rules that need no other file."""

    def cause(row: Row) -> str:
        given = f"area {shown(row['area_code'])} has rows of {' and '.join(row['sexes'])} in {row['year']}"
        return f"{given}; both sexes are needed, as male and female or else as both"

    if HEADS not in store.filled:
        return
    store.reject(HEADS, f"from ({_SERIES}) where sexes not in (['both'], ['female', 'male'])", cause)
    irregular = f"from {HEADS} where age_from % 5 > 0 or age_to % 5 < 4"
    store.reject(HEADS, irregular, "age groups must start on multiples of five, as 15-19 or 25-39; join the others")
    last = f"from {HEADS} qualify age_from = max(age_from) over (partition by area_code, year, sex)"
    closed = f"{last} and age_to is not null"
    store.reject(HEADS, closed, "the last age group is {age_from}-{age_to}; it must be open, with an empty age_to")


def refuse_more_than_people(store: Store) -> None:
    """Needs the tables that Coverage leaves."""
    counted = "the {people:,.0f} people that the census of {year} counts in area '{area_code}'"
    for name, column in TOTALS.items():
        if name in store.filled:
            query = f"from {name} join _counts using (area_code, year) where {column} > people + 0.5"
            store.reject(name, query, f"{column} {{{column}:,.10g}} is more than {counted}")
    if HEADS in store.filled:
        query = f"from ({_HEADS_AND_PEOPLE}) where heads > {_HEADS_ALLOWED}"
        store.reject(HEADS, query, f"heads {{heads:,.10g}} is far more than {counted} at those ages")


def check_households(store: Store, coverage: Coverage) -> None:
    refuse_more_than_people(store)
    for name in (name for name in TOTALS if name in store.filled):
        _check_rows(store, coverage, name)
        _name_lacking(store, coverage, name)
    for row in store.own_rows(HEADS):
        if "households" not in store.filled:
            store.idle(HEADS, row, "households.csv has no rows to go with it")
        elif not coverage.counted.get(row["year"], {}).get(row["area_code"]):
            store.idle(HEADS, row, f"census.csv has no ages of {row['year']} for the area, or for those under it")


def _check_rows(store: Store, coverage: Coverage, name: str) -> None:
    """The row of a larger area serves as a check of the smallest ones under it."""
    query = f"""
        with rows as (
            select area_code, year, own._line, {TOTALS[name]} as value, people, level = $level as is_smallest
            from {name} as own join areas using (area_code) left join _counts using (area_code, year)
        ), sums as (
            select ancestor_code as area_code, year, sum(value) as below
            from rows join _ancestors using (area_code) where is_smallest group by all
        )
        select
            *,
            max(value) over yearly <= 100 and sum(value / people) over yearly / count(people) over yearly < 0.05
                as is_tiny
        from rows left join sums using (area_code, year)
        window yearly as (partition by year)
    """
    for row in store.rows(query, {"level": coverage.smallest}):
        if row["below"] is None:
            store.idle(name, row, f"only the rows of level {coverage.smallest} are read")
        elif abs(row["value"] - row["below"]) > 0.5:
            given = f"area {shown(row['area_code'])} has {row['value']:,.0f} in {row['year']}"
            store.warn(name, row, f"{given}, but the rows under it, which are used, sum to {row['below']:,.0f}")
        elif row["is_smallest"] and row["people"] is None:
            store.idle(name, row, f"the area has no census count of {row['year']}")
        elif row["is_tiny"] and row["value"]:
            store.warn(name, row, f"the figures of {row['year']} look like percentages or means; they must be counts")


def _name_lacking(store: Store, coverage: Coverage, name: str) -> None:
    query = f"""
        with counted as (
            select year, area_code, own._line, count(own._line) over (partition by year, parent_code) > 0 as is_used
            from _counts join areas using (area_code) left join {name} as own using (area_code, year)
            where level = $level and people > 0
            qualify count(own._line) over (partition by year) > 0
        )
        select year, is_used, list(area_code order by area_code) as codes
        from counted where _line is null group by all order by year, is_used
    """
    for row in store.rows(query, {"level": coverage.smallest}):
        named = ", ".join(f"{coverage.areas[code]['name']} ({code})" for code in row["codes"][:_MOST_NAMED])
        more = f" and {len(row['codes']) - _MOST_NAMED:,} more" if row["codes"][_MOST_NAMED:] else ""
        fate = "they take their parent's level" if row["is_used"] else "that census is not used in their parent"
        store.problems.warnings.append(at(f"{name}.csv", None, f"no row of {row['year']} for {named}{more}; {fate}"))
