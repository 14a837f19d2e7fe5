"""The areas and years that each projection will have, known before the build so that rows can be checked against them.

The models under assumptions/projections and small_areas/parents decide the same for the build, and find more reasons
to skip a projection. A test keeps the two in step.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from coorte.dataset.coverage import Coverage
from coorte.dataset.inheritance import first_to_set, lineage, setting
from coorte.dataset.store import Row, Store

STEP_YEARS = {"cohort_component": 5, "cohort_component_annual": 1}
TOTALS_ONLY = ("aibi", "aibi_grouped", "lin_exp", "csp_vsg")
USUAL_YEARS = 25


@dataclass
class Span:
    name: str
    row: Row
    lineage: list[str]
    """Its own name, and those of the rows that it is based on."""
    method: str
    level: str
    base_year: int = 0
    asked_year: int = 0
    """The horizon that its row, or one that it is based on, asks for."""
    horizon_year: int = 0
    ended_by: str | None = None
    """What ends it before `asked_year`."""
    obstacle: str | None = None
    """Why it will be skipped, as far as that is known before the build."""
    source: str | None = None
    """The reference projection that its areas add up to, or that components start from."""
    parents: set[str] = field(default_factory=set)
    """The areas that small areas add up to, or the areas of components."""
    needs: dict[str, str] = field(default_factory=dict)
    """The projections that it takes figures from, by the column that names each."""

    @property
    def is_by_components(self) -> bool:
        return self.method in STEP_YEARS

    @property
    def runs_forward(self) -> bool:
        return self.row.get("backtest") != "only"

    @property
    def idleness(self) -> str | None:
        """Why it gives no results."""
        if not self.runs_forward:
            return f"{self.name} runs only in the backtest; base a projection of your own on it"
        return f"{self.name} will be skipped: {self.obstacle}" if self.obstacle else None


class Spans(Mapping[str, Span]):
    """By projection. Needs projections whose links are sound."""

    def __init__(self, store: Store, coverage: Coverage) -> None:
        self.coverage = coverage
        self.rows = {row["projection_id"]: row for row in store.rows("from projections order by _shipped, _line")}
        implied = store.rows("from migration_assumptions where method = 'implied'")
        self._implied_by = {row["migration"]: row["implied_by"] for row in implied}
        self._shipped = store.shipped_projections
        self.not_whole: set[str] = set()
        """Those whose areas are not the whole of their parents. The models learn this from the seed `settings`."""
        self.horizon_given_by: str | None = None
        """The setting that ends `current`, in place of its row."""
        self._areas_at = cache(self._find_areas)
        self._spans = {name: self._dated(name) for name in self.rows}
        self.settle()

    def __getitem__(self, name: str) -> Span:
        return self._spans[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._spans)

    def __len__(self) -> int:
        return len(self._spans)

    def setting(self, name: str, column: str) -> Any:
        return setting(self.rows, name, column)

    def horizon_row(self, name: str) -> Row:
        return first_to_set(self.rows, name, "horizon_year", "horizon_years")

    def is_users(self, span: Span) -> bool:
        """Whether the data set adds it. A row that replaces a shipped one keeps that one's standing."""
        return span.name not in self._shipped

    def is_wanted(self, span: Span) -> bool:
        """Whether a fault in it should stop the run. The other shipped ones are there to be compared with."""
        return span.name in ("current", "states_baseline") or self.is_users(span)

    def is_only_scored(self, span: Span) -> bool:
        """Whether its backtest is all that can be meant: it has no other run, or its reference has no future."""
        has_no_future = (
            span.ended_by is not None and span.ended_by == span.source and span.horizon_year <= span.base_year
        )
        censuses = self.coverage.census_years(span.level, with_ages=span.method not in TOTALS_ONLY)
        return len(censuses) > 2 and (not span.runs_forward or (span.row.get("backtest") == "yes" and has_no_future))

    def last_year(self, span: Span) -> int:
        """Of components, with the years in which the country goes on alone."""
        return max(span.horizon_year, self.setting(span.name, "country_horizon_year") or 0)

    def reached_from(self, name: str) -> list[Span]:
        """The projection, and those that are based on it."""
        return sorted((span for span in self.values() if name in span.lineage), key=lambda span: span.name != name)

    def _dated(self, name: str) -> Span:
        coverage = self.coverage
        level = self.setting(name, "level") or coverage.smallest
        span = Span(name, self.rows[name], lineage(self.rows, name), self.setting(name, "method"), level)
        parent = first_to_set(self.rows, name, "parent_reference", "parent_projection")
        is_displaced = (
            coverage.is_abroad
            and parent.get("country") == "brazil"
            and not parent.get("parent_projection")
            and parent.get("parent_reference") not in (None, *coverage.last_years)
        )

        def dated(column: str, *alternatives: str) -> Any:
            row = first_to_set(self.rows, name, column, *alternatives)
            return None if is_displaced and row.get("country") == "brazil" else row.get(column)

        with_ages = span.method not in TOTALS_ONLY
        years = coverage.census_years(level, with_ages=with_ages)
        base_year = dated("base_year")
        if level not in coverage.levels:
            span.obstacle = f"areas.csv has no area of level {level}"
        elif not years and not base_year:
            span.obstacle = f"census.csv has no census of level {level}"
        if span.obstacle:
            return span
        if base_year == 0:
            reconciled = None if self.setting(name, "base_reference") else self.setting(name, "reconciled_year")
            base_year = reconciled if reconciled in years[1:-1] else years[0]
        span.base_year = base_year or years[-1]
        span.asked_year = dated("horizon_year", "horizon_years") or span.base_year + (
            self.horizon_row(name).get("horizon_years") or USUAL_YEARS
        )
        if span.is_by_components:
            self._start_components(span)
        else:
            self._find_parents(span, parent.get("parent_projection"), dated("parent_reference", "parent_projection"))
            span.obstacle = _lacking_census(span, years, dated("first_census")) or span.obstacle
        if span.asked_year <= span.base_year:
            span.obstacle = span.obstacle or "its horizon is not after its base year"
        return span

    def _start_components(self, span: Span) -> None:
        span.parents = {code for code, area in self.coverage.areas.items() if area["level"] == span.level}
        if implied_by := self._implied_by.get(self.setting(span.name, "migration")):
            span.needs["implied_by"] = implied_by
        if (base := self.setting(span.name, "base_reference")) not in (None, "reconciled"):
            self._follow(span, base)

    def _find_areas(self, level: str, year: int, parent_level: str | None, with_ages: bool) -> set[str]:
        areas = self.coverage.areas
        return {
            parent
            for code, has_ages in self.coverage.counted[year].items()
            if areas[code]["level"] == level and (has_ages or not with_ages)
            for parent in self.coverage.above(code)[: None if parent_level else 1]
            if parent_level in (None, areas[parent]["level"])
        }

    def _find_parents(self, span: Span, projection: str | None, reference: str | None) -> None:
        with_ages = span.method not in TOTALS_ONLY
        parent_level = None if with_ages else self.setting(span.name, "parent_level")
        span.parents = self._areas_at(span.level, span.base_year, parent_level, with_ages)
        if span.method == "scenario":
            scenarios = [name for name in span.lineage if self.rows[name]["method"] == "scenario"]
            span.needs["based_on"] = self.rows[scenarios[-1]]["based_on"]
        if not span.parents:
            span.obstacle = f"areas of level {span.level} have no such parent"
        elif projection:
            span.needs["parent_projection"] = projection
        else:
            self._follow(span, reference or "newest")
            if components := self.setting(span.name, "parent_components"):
                span.needs["parent_components"] = components

    def _follow(self, span: Span, source: str) -> None:
        span.source = self.coverage.newest(span.parents) if source == "newest" else source
        if lacking := sorted(span.parents - self.coverage.last_years.get(span.source or "", {}).keys()):
            more = f" and {len(lacking) - 1:,} more" if lacking[1:] else ""
            span.obstacle = (
                f"reference_projections.csv has no {span.source or 'projection'} for area {lacking[0]}{more}"
            )

    def last_reference_year(self, span: Span) -> int | None:
        """The year beyond which its reference projection cannot take it."""
        if span.obstacle or not span.source or (span.is_by_components and "implied_by" not in span.needs):
            return None
        return min(self.coverage.last_years[span.source][code] for code in span.parents)

    def settle(self) -> None:
        """Work out every `horizon_year`, after a change to an `asked_year`."""
        settled: set[str] = set()

        def settle(span: Span) -> None:
            settled.add(span.name)
            ends: dict[str | None, int] = {None: span.asked_year}
            if last_year := self.last_reference_year(span):
                ends[span.source] = last_year
            elif span.obstacle:
                return
            for column, name in span.needs.items():
                if name in self and name not in settled:
                    settle(self[name])
                if column == "parent_components" or name == span.name:
                    continue
                if name not in self or self[name].idleness:
                    span.obstacle = span.obstacle or f"it needs {name}, which gives no results"
                elif column == "parent_projection" and not self[name].is_by_components:
                    span.obstacle = span.obstacle or f"its parent_projection, {name}, is not by components"
                else:
                    ends[name] = self[name].horizon_year
            span.ended_by, span.horizon_year = min(ends.items(), key=lambda end: end[1])
            if span.horizon_year <= span.base_year:
                span.obstacle = span.obstacle or f"{span.ended_by} ends in {span.horizon_year}"
            span.horizon_year += (span.base_year - span.horizon_year) % STEP_YEARS.get(span.method, 1)

        for span in self.values():
            if span.name not in settled:
                settle(span)


def _lacking_census(span: Span, years: list[int], first_census: int | None) -> str | None:
    for year in (span.base_year, first_census):
        if year and year not in years:
            return f"census.csv has no census of {year} at level {span.level}"
    if span.base_year == years[0]:
        return f"it needs two censuses, and level {span.level} has none before {span.base_year}"
    return "its first census is not before its base year" if (first_census or 0) >= span.base_year else None
