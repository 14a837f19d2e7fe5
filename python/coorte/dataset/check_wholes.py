"""Small areas share out their parent's projection, so they must be the whole of it."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from coorte.dataset.coverage import vintage
from coorte.dataset.problems import MAX_LISTED, at
from coorte.dataset.spans import TOTALS_ONLY, Span, Spans
from coorte.dataset.store import Row, Store

# A census's sample, or its cells after suppression, may be this far from its count.
COUNT_GAP = 0.02
# An area that vanishes with more of its parent than this would show in the others' figures.
LARGE_SHARE = 0.01
# The census over the reference. In Brazil's states it is 0.91 at the least under a revision made since the census, and
# 0.82 under older ones. One bad census may go down to LOW. Below FAR, not even the parent's own count will do.
NEAR, NEAR_IF_OLDER, LOW, FAR = 0.87, 0.78, 0.6, 0.5
# What a population may gain or lose in each year between the census and the reference's nearest year.
YEARLY_CHANGE = 0.04
ADVICE = (
    "To project a part of a state or other parent, give all its areas and name the part in area_groups.csv; or add one "
    "area for the rest, with the parent's censuses less the others' (docs/other-places.md)"
)

_AREAS = """
    with estimates as (
        select area_code, max(year) as estimated, sum(population) filter (year = $vintage) as estimate
        from (select area_code, year, arg_min(population, source) as population from reference_estimates group by all)
        where year >= $year
        group by all
    ),
    takers as (select parent_area_code as area_code, max(first_year) as taken from area_changes group by all),
    -- An area's own count, or else the sum of the nearest counts under it.
    counts as (
        select ancestor_code as area_code, year, sum(people) as people, bool_or(has_ages) as has_ages
        from (
            from _counts join _ancestors using (area_code)
            where ancestor_code in (select area_code from areas where level = $level)
            qualify distance = min(distance) over (partition by ancestor_code, year)
        )
        group by all
    ),
    earlier as (
        select area_code, max(year) as last_census, arg_max(people, year) as people_before
        from counts where year < $year group by all
    )
    select
        area_code, name, _line, people, has_ages, last_census, people_before, estimated, estimate,
        coalesce(taken > last_census, false) as is_absorbed,
        area_code in (select area_code from area_changes) as has_origin
    from areas
    left join (from counts where year = $year) using (area_code)
    left join earlier using (area_code)
    left join estimates using (area_code)
    left join takers using (area_code)
    where level = $level
    order by _line, area_code
"""
_REFERENCE = """
    select *, map(list(year) over one_area, list(people) over one_area) as by_year
    from (
        select area_code, year, sum(population) as people, min(_line) as _line
        from reference_projections where source = $source group by all
    )
    window one_area as (partition by area_code)
    qualify row_number() over (partition by area_code order by abs(year - $year), year) = 1
"""


class Finding(NamedTuple):
    is_fatal: bool
    file: str
    line: int | None
    cause: str


def check_wholes(store: Store, spans: Spans) -> None:
    """Refuse `current` or a projection of the user's. Any other is only skipped, with an `obstacle`."""
    counts = {
        (row["area_code"], row["year"]): row["people"]
        for row in store.rows("from _counts where area_code in (select parent_code from areas)")
    }

    @cache
    def read(level: str, year: int, source: str) -> tuple[list[Row], dict[str, Row]]:
        areas = store.rows(_AREAS, {"level": level, "year": year, "vintage": vintage(source)})
        return areas, {row["area_code"]: row for row in store.rows(_REFERENCE, {"source": source, "year": year})}

    found: dict[tuple[object, ...], list[Finding]] = {}
    reported: dict[Finding, None] = {}
    for span in spans.values():
        if span.is_by_components or span.idleness:
            continue
        source = span.source or spans[span.needs["parent_projection"]].source or ""
        key = (span.level, span.base_year, source, span.method in TOTALS_ONLY, *sorted(span.parents))
        if key not in found:
            areas, references = read(span.level, span.base_year, source)
            found[key] = []
            for code, own in _by_parent(spans, span, areas).items():
                parent = spans.coverage.areas[code] | {"count": counts.get((code, span.base_year)), "source": source}
                found[key] += _Parent(spans, span, parent, own, references.get(code)).findings()
        if spans.is_wanted(span):
            reported |= dict.fromkeys(found[key])
        elif fatal := [finding for finding in found[key] if finding.is_fatal]:
            span.obstacle = fatal[0].cause
            spans.not_whole.add(span.name)
    _report(store, list(reported))
    spans.settle()


def _report(store: Store, findings: list[Finding]) -> None:
    doubts: list[str] = []
    for is_fatal, file, line, cause in findings:
        (store.problems.error if is_fatal else doubts.append)(at(file, line, cause))
    if len(doubts) < len(findings):
        store.problems.advice.append(ADVICE)
    store.problems.warnings += doubts[:MAX_LISTED]
    if doubts[MAX_LISTED:]:
        store.problems.warnings.append(f"areas.csv: {len(doubts) - MAX_LISTED:,} more like these")


def _by_parent(spans: Spans, span: Span, areas: list[Row]) -> dict[str, list[Row]]:
    grouped = defaultdict(list)
    for area in areas:
        for parent in span.parents.intersection(spans.coverage.above(area["area_code"])):
            grouped[parent].append(area)
    return grouped


class _Parent:
    """One parent of a projection: its areas, its own count in the base census, and its reference's nearest year."""

    def __init__(self, spans: Spans, span: Span, parent: Row, areas: list[Row], reference: Row | None) -> None:
        self.year, self.parent, self.areas, self.reference = span.base_year, parent, areas, reference
        self.name = f"{parent['name']} ({parent['area_code']})"
        censuses = spans.coverage.census_years(span.level, with_ages=False)
        self.year_before = max(year for year in censuses if year < self.year)
        self.members = {
            area["area_code"]: area["people"]
            for area in areas
            if area["people"] is not None and (area["has_ages"] or span.method in TOTALS_ONLY)
        }
        self.people: float = sum(self.members.values())
        self.is_confirmed = parent["count"] is not None and self.people >= (1 - COUNT_GAP) * parent["count"]
        counted = "the 1 area" if len(self.members) == 1 else f"the {len(self.members):,} areas"
        self.sum = f"the census of {self.year} gives {self.people:,.0f} people to {counted} under {self.name}"

    def findings(self) -> Iterator[Finding]:
        if whole := self._against_count() or self._against_reference() or self._against_estimates():
            yield whole
        for area in self.areas:
            is_fatal, cause = self._member(area) if area["area_code"] in self.members else self._missing(area)
            if cause and (is_fatal or not (whole and whole.is_fatal)):
                yield Finding(is_fatal, "areas.csv", area["_line"], f"{area['name']} ({area['area_code']}) {cause}")

    def _against_count(self) -> Finding | None:
        if (count := self.parent["count"]) is None or self.is_confirmed:
            return None
        cause = f"{self.sum}, and {count:,.0f} to {self.parent['name']} itself; they cannot be the whole of it"
        return Finding(True, "areas.csv", self.parent["_line"], cause)

    def _against_reference(self) -> Finding | None:
        if not self.reference:
            return None
        people, year, source = self.reference["people"], self.reference["year"], self.parent["source"]
        ratio = min(self.people, people) / max(self.people, people, 1) / (1 - YEARLY_CHANGE) ** abs(year - self.year)
        if ratio >= (near := NEAR if vintage(source) > self.year else NEAR_IF_OLDER):
            return None
        before = sum(area["people_before"] for area in self.areas if area["last_census"] == self.year_before)
        is_short_again = before < near * self.reference["by_year"].get(self.year_before, 0) or self._against_estimates()
        is_fatal = self.people < people and ratio < (FAR if self.is_confirmed else near if is_short_again else LOW)
        cause = f"{self.sum}, but {source} has {people:,.0f} there in {year}; "
        cause += "they cannot be the whole of it" if is_fatal else "the areas are scaled to that"
        if is_fatal and ratio >= FAR:
            cause += ". If they are, confirm it with the parent's own count in census_totals.csv"
        return Finding(is_fatal, "reference_projections.csv", self.reference["_line"], cause)

    def _against_estimates(self) -> Finding | None:
        """An office's estimates add up to its revision of that year, with no undercount to hide a gap."""
        estimates = [area["estimate"] for area in self.areas if area["estimate"] is not None]
        wanted = self.reference and self.reference["by_year"].get(vintage(self.parent["source"]))
        if self.is_confirmed or not wanted or len(estimates) < len(self.members):
            return None
        if sum(estimates) >= (1 - COUNT_GAP) * wanted:
            return None
        source = self.parent["source"]
        cause = (
            f"the estimates of {vintage(source)} give {sum(estimates):,.0f} people to the areas under {self.name}, but "
            f"{source} has {wanted:,.0f}; if an area is missing, the others share its people"
        )
        return Finding(False, "areas.csv", self.parent["_line"], cause)

    def _member(self, area: Row) -> tuple[bool, str]:
        if area["last_census"] == self.year_before or area["has_origin"]:
            return False, ""
        return False, f"has no census of {self.year_before} and no origin in area_changes.csv, so its past is unknown"

    def _missing(self, area: Row) -> tuple[bool, str]:
        lost = f"the other areas of {self.name} would share its people"
        if area["people"] is not None:
            return area["people"] > 0, f"has a total for {self.year} but no rows in census.csv, so {lost}"
        if area["last_census"] is None:
            return False, "" if area["estimated"] else "has no census and no official estimate, so it gets no figures"
        if area["estimated"]:
            return True, f"has no census of {self.year}, yet an estimate for {area['estimated']}; {lost}"
        if area["is_absorbed"]:
            return False, ""
        share = area["people_before"] / max(self.people + area["people_before"], 1)
        is_made_up = self.is_confirmed or (self.reference and self.people >= (1 - share / 2) * self.reference["people"])
        return share > LARGE_SHARE and not is_made_up, (
            f"had {area['people_before']:,.0f} people in {area['last_census']} and has no census of {self.year}, as if "
            "it were extinct; add its rows or, if another area absorbed it, say which in area_changes.csv"
        )
