"""Rows that change a projection, against the areas and years that it will have."""

from collections.abc import Sequence
from functools import cache

from coorte.dataset.problems import shown, suggestion
from coorte.dataset.spans import STEP_YEARS, TOTALS_ONLY, Span, Spans
from coorte.dataset.store import Row, Store


def check_small_area_rows(
    store: Store, spans: Spans, name: str, area_columns: Sequence[str] = ("area_code",)
) -> list[Row]:
    """Check a file whose rows have a `year` and name small areas of a projection, and return those that will apply.

    A file without `projection_id` is about `current`. A row reaches the projections that are based on its own.
    """

    @cache
    def newer(year: int) -> set[str]:
        """An area that was made since a census has results if it has a later figure."""
        figures = "select area_code, year from _counts union select area_code, year from reference_estimates"
        return {
            row["area_code"] for row in store.rows(f"select distinct area_code from ({figures}) where year > {year}")
        }

    sound = []
    for row in store.own_rows(name):
        if (projection := row.get("projection_id", "current")) not in spans:
            store.error(name, row, f"{shown(projection)} names no projection{suggestion(projection, spans)}")
            continue
        own = spans[projection]
        running = [span for span in spans.reached_from(projection) if not span.idleness]
        codes = [row[column] for column in area_columns]
        faults = [_misfit(spans, span, row["year"], codes, newer(span.base_year)) for span in running]
        if fault := _without_ages(own) or (None if own.idleness else faults[0]):
            store.error(name, row, fault)
        elif all(faults):
            store.idle(name, row, str(own.idleness))
        else:
            sound.append(row)
    return sound


def _without_ages(span: Span) -> str | None:
    if span.is_by_components or span.method in TOTALS_ONLY:
        return f"{span.name} has the method {span.method}, and a change needs small areas with ages, as current has"
    return None


def _misfit(spans: Spans, span: Span, year: int, codes: Sequence[str], newer: set[str]) -> str | None:
    for code in codes:
        if (level := spans.coverage.areas[code]["level"]) != span.level:
            return f"{span.name} projects level {span.level}, not {level}"
        if not spans.coverage.counted[span.base_year].get(code, code in newer):
            return f"{span.name} has no results for area {code}, which has no census by age in {span.base_year}"
    if not span.base_year < year <= span.horizon_year:
        years = f"{span.base_year + 1}-{span.horizon_year}"
        return f"year {year} is outside {years}, the years of {span.name} after its census"
    return _without_ages(span)


def check_adjustments(store: Store, spans: Spans) -> None:
    methods = {row["migration"]: row["method"] for row in store.rows("from migration_assumptions")}
    for row in store.own_rows("adjustments"):
        if (name := row["projection_id"]) not in spans:
            store.idle("adjustments", row, f"{shown(name)} names no projection{suggestion(name, spans)}")
        elif spans[name].needs.get("implied_by") == name:
            cause = f"{name} is fitted to its revision, which would undo this; adjust a projection that is based_on it"
            store.error("adjustments", row, cause)
        else:
            causes = [_unadjusted(spans, span, row, methods) for span in spans.reached_from(name)]
            if all(causes):
                store.idle("adjustments", row, str(causes[0]))


def _unadjusted(spans: Spans, span: Span, row: Row, migration_methods: dict[str, str]) -> str | None:
    """Why the adjustment leaves this projection as it is, by the rule of int_step_adjustments."""
    if not span.is_by_components:
        if parent := span.needs.get("parent_projection"):
            return f"{span.name} projects small areas, not components; adjust its parent_projection, {parent}"
        return (
            f"{span.name} projects small areas, not components; adjust a projection that is based_on states_baseline, "
            "and name it as the parent_projection of a scenario (docs/scenarios.md)"
        )
    if span.idleness:
        return span.idleness
    code, first, last = row["area_code"], row["from_year"], row["to_year"] or 9999
    if not any(code in (area, *spans.coverage.above(area)) for area in span.parents):
        level = spans.coverage.areas[code]["level"]
        return (
            f"{span.name} projects level {span.level}, and area {shown(code)} is of level {level}; "
            "planned_changes.csv changes one small area"
        )
    if last <= first:
        return (
            f"to_year {last} is not after from_year {first}; the factor runs from 1 July of one to 1 July of the other"
        )
    step = STEP_YEARS[span.method]
    if not any(first <= start + step / 2 <= last for start in range(span.base_year, span.horizon_year, step)):
        years = f"from {first}" + (f" to {last}" if row["to_year"] else "")
        return (
            f"no step of {span.name}, which runs from {span.base_year} to {span.horizon_year}, has its middle {years}"
        )
    migration = spans.setting(span.name, "migration") or "none"
    if row["component"] == "migration" and migration_methods.get(migration) == "none":
        return f"{span.name} has no migration to multiply"
    return "the factor is 1" if row["factor"] == 1 else None
