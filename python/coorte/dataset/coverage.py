"""What the data cover: the tree of areas, the censuses of each level, and the years of each reference projection."""

import re
from collections import defaultdict

from coorte.dataset.store import Store

# Each area with itself and all those above it.
_ANCESTORS = """
    create table _ancestors as
    with recursive climbed as (
        select area_code, area_code as ancestor_code, 0 as distance from areas
        union all
        select climbed.area_code, areas.parent_code, distance + 1
        from climbed join areas on climbed.ancestor_code = areas.area_code
        where areas.parent_code is not null
    )
    from climbed
"""
# An area's own count in each census. As in int_census_totals, census_totals.csv wins.
_COUNTS = """
    create table _counts as
    select area_code, year(reference_date) as year, arg_min(people, has_ages) as people, bool_or(has_ages) as has_ages
    from (
        select area_code, reference_date, sum(population) as people, true as has_ages from census group by all
        union all
        select area_code, reference_date, population, false from census_totals
    )
    group by all
"""
_CENSUSES = """
    select level, year, bool_or(has_ages) as has_ages
    from _counts join _ancestors using (area_code) join areas on ancestor_code = areas.area_code
    group by all
    order by year
"""
_REVISIONS = """
    create table _revisions as
    select source, level, area_code, min(year) as first_year, max(year) as last_year
    from reference_projections join areas using (area_code)
    group by all
"""
_IN_BRAZIL = """
    from areas join brazil_areas as brazil
        on (area_code = ibge_code
            and (abbreviation = state or strip_accents(lower(areas.name)) = strip_accents(lower(brazil.name))))
        or (parent_code is null and lower(areas.name) in ('brasil', 'brazil'))
    limit 1
"""


class Coverage:
    """Needs a sound tree of areas. Leaves the tables `_ancestors`, `_counts` and `_revisions` in the store."""

    def __init__(self, store: Store) -> None:
        for statement in (_ANCESTORS, _COUNTS, _REVISIONS):
            store.db.execute(statement)
        self.areas = {
            row["area_code"]: row for row in store.rows("select area_code, name, level, parent_code, _line from areas")
        }
        self.levels = {area["level"] for area in self.areas.values()}
        deepest = "select level from _ancestors join areas using (area_code) order by distance desc, level limit 1"
        self.smallest: str = store.rows(deepest)[0]["level"]
        self.is_abroad = "brazil_areas" not in store.seeds or not store.rows(_IN_BRAZIL)
        self._censuses = store.rows(_CENSUSES)
        self.counted: dict[int, dict[str, bool]] = defaultdict(dict)
        """By year, the areas with a count of their own or under them, and whether it has ages."""
        for row in store.rows("""
            select year, ancestor_code, bool_or(has_ages) as has_ages
            from _counts join _ancestors using (area_code) group by all
        """):
            self.counted[row["year"]][row["ancestor_code"]] = row["has_ages"]
        self.last_years: dict[str, dict[str, int]] = defaultdict(dict)
        """By source of reference_projections.csv, the last year of each area."""
        for row in store.rows("from _revisions"):
            self.last_years[row["source"]][row["area_code"]] = row["last_year"]

    def census_years(self, level: str, *, with_ages: bool) -> list[int]:
        return [row["year"] for row in self._censuses if row["level"] == level and (row["has_ages"] or not with_ages)]

    def above(self, code: str) -> list[str]:
        """The area's parent, its parent, and so on."""
        parent = self.areas[code]["parent_code"]
        return [parent, *self.above(parent)] if parent else []

    def newest(self, areas: set[str]) -> str | None:
        """The newest source that has any of these areas, by the rule of int_revisions."""
        ranked = [
            (vintage(source), max(years[code] for code in areas & years.keys()), source)
            for source, years in self.last_years.items()
            if areas & years.keys()
        ]
        return max(ranked)[2] if ranked else None


def vintage(source: str) -> int:
    found = re.search(r"(19|20)\d\d", source)
    return int(found[0]) if found else 0
