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
# from 0.82 to 1.13 under older ones. Beyond FAR, not even the parent's own count makes the reference believable.
NEAR, NEAR_IF_OLDER, FAR = 0.87, 0.78, 0.5
# What a population may gain or lose in each year between the census and the reference's nearest year.
YEARLY_CHANGE = 0.03
ADVICE = (
    "To project a part of a larger area, give all its small areas and name the part in area_groups.csv; or add one "
    "area for the rest, whose census is the parent's less the others' (docs/other-places.md)"
)

_MEMBERS = """
    with censuses as (select area_code, max(year) as last_census from _counts where year < $year group by all),
    estimates as (select area_code, max(year) as estimated from reference_estimates where year >= $year group by all),
    takers as (select parent_area_code as area_code, max(first_year) as taken from area_changes group by all),
    -- An area's own count, or else the sum of the nearest counts under it.
    nearest as (
        select ancestor_code as area_code, year, sum(people) as people, bool_or(has_ages) as has_ages
        from (
            from _counts join _ancestors using (area_code)
            qualify distance = min(distance) over (partition by ancestor_code, year)
        )
        group by all
    )
    select
        areas.area_code, areas.name, areas._line, now.people, now.has_ages, last_census, before.people as people_before,
        estimated, coalesce(taken > last_census, false) as is_absorbed
    from areas
    left join censuses using (area_code)
    left join estimates using (area_code)
    left join takers using (area_code)
    left join nearest as now on areas.area_code = now.area_code and now.year = $year
    left join nearest as before on areas.area_code = before.area_code and before.year = last_census
    where level = $level
    order by areas._line, areas.area_code
"""
_REFERENCE = """
    select area_code, year, sum(population) as people, min(_line) as _line
    from reference_projections
    where source = $source
    group by area_code, year
    qualify row_number() over (partition by area_code order by abs(year - $year), year) = 1
"""


class Finding(NamedTuple):
    is_fatal: bool
    file: str
    line: int | None
    cause: str


def check_wholes(store: Store, spans: Spans) -> None:
    """Refuse `current` or a projection of the user's. Any other is only skipped, with an `obstacle`."""
    members = cache(lambda level, year: store.rows(_MEMBERS, {"level": level, "year": year}))
    references = cache(lambda source, year: store.rows(_REFERENCE, {"source": source, "year": year}))
    counts = {
        (row["area_code"], row["year"]): row["people"]
        for row in store.rows("from _counts where area_code in (select parent_code from areas)")
    }
    found: dict[tuple[object, ...], list[Finding]] = {}
    reported: dict[Finding, None] = {}
    for span in spans.values():
        if span.is_by_components or span.idleness:
            continue
        source = span.source or spans[span.needs["parent_projection"]].source
        key = (span.level, span.base_year, source, span.method in TOTALS_ONLY, *sorted(span.parents))
        if key not in found:
            reference = {row["area_code"]: row for row in references(source, span.base_year)}
            found[key] = [
                finding
                for parent, areas in _by_parent(spans, span, members(span.level, span.base_year)).items()
                for finding in _Parent(
                    spans, span, parent, areas, counts.get((parent, span.base_year)), source, reference.get(parent)
                ).findings()
            ]
        if spans.is_wanted(span):
            reported |= dict.fromkeys(found[key])
        elif fatal := [finding for finding in found[key] if finding.is_fatal]:
            span.obstacle = spans.refused[span.name] = fatal[0].cause
    _report(store, list(reported))
    spans.settle()


def _report(store: Store, findings: list[Finding]) -> None:
    fatal = [finding for finding in findings if finding.is_fatal]
    for finding in fatal:
        store.problems.error(at(finding.file, finding.line, finding.cause))
    if fatal:
        store.problems.advice.append(ADVICE)
    doubts = [at(finding.file, finding.line, finding.cause) for finding in findings if not finding.is_fatal]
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

    def __init__(
        self,
        spans: Spans,
        span: Span,
        code: str,
        areas: list[Row],
        count: float | None,
        source: str | None,
        reference: Row | None,
    ) -> None:
        self.year, self.count, self.source, self.reference = span.base_year, count, source, reference
        self.area = spans.coverage.areas[code]
        self.name = f"{self.area['name']} ({code})"
        counted = [area for area in areas if area["people"] is not None]
        self.members = [area for area in counted if area["has_ages"] or span.method in TOTALS_ONLY]
        codes = {area["area_code"] for area in self.members}
        self.others = [area for area in areas if area["area_code"] not in codes]
        self.people: float = sum(area["people"] for area in self.members)
        self.is_confirmed = count is not None and abs(self.people - count) <= COUNT_GAP * count

    def findings(self) -> Iterator[Finding]:
        missing = [finding for area in self.others if (finding := self._missing(area))]
        whole = self._against_count() or self._against_reference()
        if whole and whole.is_fatal:
            yield whole
            yield from (finding for finding in missing if finding.is_fatal)
        else:
            yield from filter(None, [whole, *missing])

    def _sum(self) -> str:
        areas = "the 1 area" if len(self.members) == 1 else f"the {len(self.members):,} areas"
        return f"the census of {self.year} gives {self.people:,.0f} people to {areas} under {self.name}"

    def _against_count(self) -> Finding | None:
        if self.count is None or self.is_confirmed or self.people > self.count:
            return None
        cause = f"{self._sum()}, and {self.count:,.0f} to {self.area['name']} itself; they cannot be the whole of it"
        return Finding(True, "areas.csv", self.area["_line"], cause)

    def _against_reference(self) -> Finding | None:
        if not self.reference:
            return None
        people, year = self.reference["people"], self.reference["year"]
        slack = (1 - YEARLY_CHANGE) ** abs(year - self.year)
        ratio = min(self.people, people) / max(self.people, people, 1) / slack
        if ratio >= (NEAR if vintage(str(self.source)) > self.year else NEAR_IF_OLDER):
            return None
        cause = f"{self._sum()}, but {self.source} has {people:,.0f} there in {year}"
        is_fatal = self.people < people and (ratio < FAR or not self.is_confirmed)
        cause += "; they cannot be the whole of it" if is_fatal else "; the areas are scaled to that"
        if is_fatal and ratio >= FAR:
            cause += ". If they are, confirm it with the parent's own count in census_totals.csv"
        return Finding(is_fatal, "reference_projections.csv", self.reference["_line"], cause)

    def _missing(self, area: Row) -> Finding | None:
        """About an area that has no place in the base."""
        name = f"{area['name']} ({area['area_code']})"
        lost = f"the other areas of {self.name} would share its people"
        if area["people"] is not None:
            is_fatal, cause = area["people"] > 0, f"has a total for {self.year} but no rows in census.csv, so {lost}"
        elif area["last_census"] is None:
            if area["estimated"]:
                return None
            is_fatal, cause = False, "has no census and no official estimate, so it gets no figures"
        elif area["estimated"]:
            is_fatal = True
            cause = f"has no census of {self.year}, yet reference_estimates.csv has it in {area['estimated']}; {lost}"
        elif area["is_absorbed"]:
            return None
        else:
            share = area["people_before"] / max(self.people + area["people_before"], 1)
            is_made_up = self.is_confirmed or (
                self.reference and self.people >= (1 - share / 2) * self.reference["people"]
            )
            is_fatal = share > LARGE_SHARE and not is_made_up
            cause = (
                f"had {area['people_before']:,.0f} people in {area['last_census']} and has no census of {self.year}, "
                "as if it were extinct; add its rows or, if another area absorbed it, say which in area_changes.csv"
            )
        return Finding(is_fatal, "areas.csv", area["_line"], f"{name} {cause}")
