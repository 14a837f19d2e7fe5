"""Checks on population_targets.csv and territory_transfers.csv."""

from collections import defaultdict

from coorte.dataset.check_changes import check_small_area_rows
from coorte.dataset.problems import shown
from coorte.dataset.spans import Spans
from coorte.dataset.store import Row, Store
from coorte.kernels.targets import lack_of_room

TARGETS, TRANSFERS = "population_targets", "territory_transfers"
_PARENT = "select sum(population) as people from reference_projections where (source, area_code, year) = ($s, $a, $y)"
_FIGURES = """
    select area_code, year, arg_min(people, source) as people, min(source) = '' as is_census
    from (
        select area_code, year, people, '' as source from _counts
        union all
        select area_code, year, population, source from reference_estimates
    )
    where area_code in (select unnest([from_area_code, to_area_code]) from territory_transfers)
    group by all
    order by year
"""


def check_corrections(store: Store, spans: Spans) -> None:
    _check_targets(store, spans)
    _check_transfers(store, spans)


def _check_targets(store: Store, spans: Spans) -> None:
    """A parent that is projected by components has no total yet, so the build checks its room."""
    together: dict[tuple[str, str, int], list[Row]] = defaultdict(list)
    for row in check_small_area_rows(store, spans, TARGETS):
        if spans.setting(name := row["projection_id"], "match_official") == "yes":
            cause = f"{name} matches the official totals, which would undo this; give the target to one that does not"
            store.error(TARGETS, row, cause)
        else:
            together[name, spans.coverage.areas[row["area_code"]]["parent_code"], row["year"]].append(row)
    for (name, parent, year), rows in together.items():
        people = store.rows(_PARENT, {"s": spans[name].source, "a": parent, "y": year})[0]["people"]
        areas = sum(area["parent_code"] == parent for area in spans.coverage.areas.values())
        asked = sum(row["population"] for row in rows)
        if people is not None and (cause := lack_of_room(asked, people, areas, len(rows))):
            for row in rows:
                store.error(TARGETS, row, f"in {year}, {name} gives area {parent} {cause}")


def _check_transfers(store: Store, spans: Spans) -> None:
    if not (rows := store.own_rows(TRANSFERS)):
        return
    figures: dict[str, list[Row]] = defaultdict(list)
    for figure in store.rows(_FIGURES):
        figures[figure["area_code"]].append(figure)
    created = store.rows("select area_code, min(first_year) as year from area_changes group by all")
    first_years = {row["area_code"]: row["year"] for row in created}
    years = spans.coverage.census_years(spans.coverage.smallest, with_ages=False)
    for row in rows:
        if fault := _misplaced(row, spans):
            store.error(TRANSFERS, row, fault)
        elif not row["people"]:
            store.idle(TRANSFERS, row, "it moves nobody")
        elif not years or row["year"] <= years[0]:
            store.idle(TRANSFERS, row, f"no census of level {spans.coverage.smallest} is older than {row['year']}")
        else:
            parties = (row["from_area_code"], row["to_area_code"])
            faults = (_absent(code, row["year"], figures[code], first_years.get(code), years) for code in parties)
            if fault := next(filter(None, faults), None) or _too_many(row, rows, figures[parties[0]]):
                store.error(TRANSFERS, row, fault)


def _misplaced(row: Row, spans: Spans) -> str | None:
    giver, taker = (spans.coverage.areas[row[column]] for column in ("from_area_code", "to_area_code"))
    if giver is taker:
        return f"area {shown(giver['area_code'])} gives territory to itself"
    for area in (giver, taker):
        if area["level"] != (smallest := spans.coverage.smallest):
            return f"area {shown(area['area_code'])} is of level {area['level']}; name areas of level {smallest}"
    if giver["parent_code"] != taker["parent_code"]:
        return (
            f"the areas are under different parents, {giver['parent_code']} and {taker['parent_code']}, whose totals "
            "are given and which a transfer cannot change; give each area a row in population_targets.csv instead"
        )
    return None


def _absent(code: str, year: int, figures: list[Row], created: int | None, censuses: list[int]) -> str | None:
    if not figures or figures[-1]["year"] < censuses[-1]:
        return f"area {shown(code)} has no figure in the census of {censuses[-1]} or after it"
    counted = [figure["year"] for figure in figures if figure["is_census"]]
    if counted and counted[0] < year:
        return None
    if created is None and counted:
        return f"area {shown(code)} is in no census before {year}, and area_changes.csv does not give its origin"
    first = created or figures[0]["year"]
    return f"area {shown(code)} does not exist until {first}" if first > year else None


def _too_many(row: Row, rows: list[Row], figures: list[Row]) -> str | None:
    """The giver's last figure before the transfer must hold all whom it gives from then on."""
    code, year = row["from_area_code"], row["year"]
    known = ([figure for figure in figures if figure["year"] < year] or figures[:1])[-1]
    given = (
        sum(own["people"] for own in rows if own["from_area_code"] == code and known["year"] < own["year"] <= year)
        or row["people"]
    )
    if given < known["people"]:
        return None
    had = f"it had {known['people']:,.0f} in {known['year']}"
    return f"area {shown(code)} cannot give {given:,.0f} people by {year}: {had}"
