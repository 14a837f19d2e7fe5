"""institutional_population.csv against the areas and the censuses, which count its people too."""

from coorte.dataset.problems import shown
from coorte.dataset.spans import Spans
from coorte.dataset.store import Store

NAME = "institutional_population"
# As in int_projection_settings.
YEARS_AFTER_BASE = 5
# The most people of each sex that any census gives an area.
TOO_MANY = f"""
    with counted as (
        select area_code, sex, max(people) as most
        from (
            select area_code, sex, sum(population) as people from census semi join {NAME} using (area_code)
            group by area_code, sex, reference_date
        )
        group by all
    )
    select area_code, year, sex, most, sum(population) as people, min(_line) as _line
    from {NAME} inner join counted using (area_code, sex)
    group by all
    having people > most
"""
# Each row against its nearest census, in the five-year groups that it touches.
CAPPED = f"""
    select
        area_code, listed._line, listed.population, year(reference_date) as census_year,
        sum(census.population) as counted
    from {NAME} as listed
    inner join census using (area_code, sex)
    anti join ({TOO_MANY}) using (area_code, year, sex)
    where
        census.age_from <= coalesce(listed.age_to // 5 * 5 + 4, 999)
        and coalesce(census.age_to, 999) >= listed.age_from // 5 * 5
        and listed.year <= $last_year
    group by area_code, listed._line, listed.population, listed.year, census_year
    qualify
        row_number() over (partition by listed._line order by abs(listed.year - census_year), census_year desc) = 1
        and listed.population > counted + 0.5
"""
UNUSED = f"""
    select area_code, min(_line) as _line
    from {NAME}
    where area_code in (select parent_code from areas) or area_code not in (select area_code from census)
    group by all
"""


def check_institutions(store: Store, spans: Spans) -> None:
    if not (rows := store.own_rows(NAME)):
        return
    for row in store.rows(TOO_MANY):
        cause = (
            f"area {shown(row['area_code'])} has {row['people']:,.0f} {row['sex']} people in institutions in "
            f"{row['year']}, and no census counts over {row['most']:,.0f} in all; no more are held than it counts"
        )
        store.warn(NAME, row, cause)
    for row in store.rows(UNUSED):
        cause = f"area {shown(row['area_code'])} is no smallest area with a census by age, so current ignores its rows"
        store.warn(NAME, row, cause)
    base_year = max((span.base_year for span in spans.values() if span.method == "combination"), default=0)
    last_year = base_year + YEARS_AFTER_BASE
    advice = "for one that opens or grows later, give planned_changes.csv a row with institution yes"
    for row in store.rows(CAPPED, {"last_year": last_year}):
        cause = (
            f"only {row['counted']:,.0f} of these {row['population']:,.0f} people are held, since the census of "
            f"{row['census_year']} counts no more of that sex and those ages in area "
            f"{shown(row['area_code'])}; {advice}"
        )
        store.warn(NAME, row, cause)
    listed: dict[str, set[int]] = {}
    for row in rows:
        if row["year"] <= last_year:
            listed.setdefault(row["area_code"], set()).add(row["year"])
    censuses = spans.coverage.census_years(spans.coverage.smallest, with_ages=True)
    for row in rows if base_year else ():
        if row["year"] > last_year:
            cause = f"{row['year']} is over {YEARS_AFTER_BASE} years after the census of {base_year}; {advice}"
            store.idle(NAME, row, cause)
        elif all(row["year"] != _nearest(listed[row["area_code"]], census) for census in censuses):
            cause = (
                f"each census takes the nearest year of area {shown(row['area_code'])}, and none takes {row['year']}"
            )
            store.idle(NAME, row, cause)


def _nearest(years: set[int], census: int) -> int:
    return min(years, key=lambda year: (abs(year - census), year))
