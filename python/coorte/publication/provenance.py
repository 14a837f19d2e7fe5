"""What went into the figures, and what the user changed, as sentences."""

import csv
from collections.abc import Iterator, Mapping
from typing import Any

from coorte.project import project_dir
from coorte.publication.subject import Subject

MOST_LISTED = 12
SETTINGS = "intermediate.int_current"
OWN = "(select area_code from own)"
# Each row of a query is a sentence: its columns are the fields of the text of its name.
SOURCES = {
    "censuses": """
        select list(distinct year order by year) as years, max(reference_date) as reference_date
        from intermediate.int_census_totals semi join siblings using (area_code)
        where year <= (select base_year from intermediate.int_current)
    """,
    "fitted_ages": """
        select list(distinct year(reference_date) order by year(reference_date)) as years
        from seeds.census semi join siblings using (area_code) where basis in ('fitted', 'sample')
    """,
    "area_changes": f"""
        select towns.name, towns.area_code, list(origins.name order by origins.area_code) as origins
        from seeds.area_changes as changes
        inner join dim_area as towns on changes.area_code = towns.area_code
        inner join dim_area as origins on changes.parent_area_code = origins.area_code
        where first_year > (select base_year from {SETTINGS}) and towns.area_code in (select area_code from siblings)
        group by all having bool_or(towns.area_code in {OWN} or origins.area_code in {OWN})
        order by towns.area_code
    """,
    "reference": f"select parent_reference from {SETTINGS}",
    "own_parents": f"select parent_projection from {SETTINGS}",
    "coverage": """
        select min(estimate_year) as year from fct_census_coverage semi join siblings using (area_code)
        where projection_id = 'current'
    """,
    "followed": """
        select indicator, first_year, last_year from dim_symptomatic_indicator where is_used order by all
    """,
    "checking": """
        select list(distinct indicator order by indicator) as indicators from dim_symptomatic_indicator
        where checks_census
    """,
    "no_registers": "select 1 as n from dim_symptomatic_indicator having count(*) filter (is_used) = 0",
    "households": """
        select list(distinct year order by year) as years
        from seeds.households semi join siblings using (area_code)
    """,
    "urban": """
        select list(distinct year order by year) as years
        from seeds.urban_population semi join siblings using (area_code)
    """,
    "inferred": """
        select sum(people) as people, max_by(name, people, 3) as names
        from (
            select area_code, name, sum(population) as people
            from fct_institutional_population inner join own using (area_code)
            where projection_id = 'current' and is_inferred and year = (select base_year from intermediate.int_current)
            group by all
        )
    """,
}
# A change to a sibling counts, since the others make room for it.
OF_CURRENT = f"""
    inner join siblings using (area_code) where projection_id in (select unnest(ancestor_ids) from {SETTINGS})
"""
CHANGES = {
    "population_targets": f"""
        select name, area_code, year, population from seeds.population_targets {OF_CURRENT}
        order by area_code not in {OWN}, area_code, year, population
    """,
    "planned_changes": f"""
        select name, area_code, year, sum(people) as people from seeds.planned_changes {OF_CURRENT}
        group by name, area_code, year order by area_code not in {OWN}, area_code, year
    """,
    "territory_transfers": f"""
        select year, giver.name as giver, taker.name as taker, people from seeds.territory_transfers
        inner join siblings as giver on from_area_code = giver.area_code
        inner join siblings as taker on to_area_code = taker.area_code
        where from_area_code in {OWN} or to_area_code in {OWN}
        order by all
    """,
    "institutional_population": """
        select sum(people) as people, max_by(name, (people, name), 3) as names
        from (
            select name, area_code, year, sum(population) as people
            from seeds.institutional_population inner join own using (area_code)
            group by name, area_code, year qualify year = max(year) over (partition by area_code)
        )
    """,
}
USED = f"select unnest(ancestor_ids || [parent_projection, parent_components]) as name from {SETTINGS}"
ASKED = """
    select coalesce(horizon_year, {} + horizon_years) as year from seeds.projections where projection_id = 'current'
"""
TOLD_ELSEWHERE = ("projections.csv", "projection_notes.csv", "constants.csv", "age_bands.csv")


def sources(subject: Subject) -> list[str]:
    return [subject.say("source.dataset"), *_sentences(subject, "source", SOURCES)]


def changes(subject: Subject) -> list[str]:
    supplied = {row["file_name"].lower() for row in subject.rows("from dim_dataset_files where row_count > 0")}
    projections = _shipped("assumptions/projections.csv", "projection_id")
    usual = subject.base_year + int(projections["current"]["horizon_years"])
    # A projection that merely ends with its reference is no change of the user's.
    [asked] = subject.rows(ASKED.format(subject.base_year))
    found = [subject.say("change.horizon", usual=usual)] if usual not in (subject.horizon, asked["year"]) else []
    if "projections.csv" in supplied:
        found += _projections(subject, projections)
    found += _sentences(subject, "change", CHANGES)
    if "constants.csv" in supplied:
        found += _constants(subject)
    supplied -= {*TOLD_ELSEWHERE, *(f"{name}.csv" for name in CHANGES)}
    for folder in ("model", "assumptions"):
        if names := sorted(supplied & {path.name for path in (project_dir() / "seeds" / folder).glob("*.csv")}):
            found.append(subject.say(f"change.{folder}", files=names))
    return found or [subject.say("change.none")]


def _sentences(subject: Subject, section: str, queries: Mapping[str, str]) -> Iterator[str]:
    for name, query in queries.items():
        rows = [row for row in subject.rows(query) if None not in row.values()]
        yield from (subject.say(f"{section}.{name}", **row) for row in rows[:MOST_LISTED])
        if len(rows) > MOST_LISTED:
            yield subject.say("change.more", count=len(rows) - MOST_LISTED, file=f"{name}.csv")


def _projections(subject: Subject, shipped: Mapping[str, Mapping[str, str]]) -> Iterator[str]:
    used, others = {row["name"] for row in subject.rows(USED)}, []
    for row in subject.rows("select * exclude (description) from seeds.projections order by projection_id"):
        name = row.pop("projection_id")
        before = shipped.get(name, {})
        if own := [
            f"{key} = {'(-)' if value is None else value}"
            for key, value in row.items()
            if not key.startswith("horizon_") and not _same(value, before.get(key))
        ]:
            if name in used:
                yield subject.say("change.projection", name=name, settings=own)
            else:
                others.append(name)
    if others:
        yield subject.say("change.other_projections", names=others)


def _constants(subject: Subject) -> Iterator[str]:
    shipped = _shipped("model/constants.csv", "constant")
    for row in subject.rows("select constant, value from seeds.constants order by constant"):
        if row["constant"] in shipped and not _same(row["value"], usual_value := shipped[row["constant"]]["value"]):
            yield subject.say("change.constant", **row, usual=float(usual_value))


def _shipped(file: str, key: str) -> dict[str, dict[str, str]]:
    with (project_dir() / "seeds" / file).open(encoding="utf-8", newline="") as lines:
        return {row[key]: row for row in csv.DictReader(lines)}


def _same(value: Any, written: str | None) -> bool:
    if value is None or not written:
        return value is None and not written
    return bool(value == type(value)(written))
