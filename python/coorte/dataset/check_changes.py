"""Rows that change a projection, against the areas and years that it will have."""

from collections.abc import Sequence

from coorte.dataset.problems import shown, suggestion
from coorte.dataset.spans import TOTALS_ONLY, Span, Spans
from coorte.dataset.store import Row, Store


def check_small_area_rows(
    store: Store, spans: Spans, name: str, area_columns: Sequence[str] = ("area_code",)
) -> list[Row]:
    """Check a file whose rows have a `year` and name small areas of a projection, and return those that will apply.

    A file without `projection_id` is about `current`. A row reaches the projections that are based on its own.
    """
    sound = []
    for row in store.own_rows(name):
        if (projection := row.get("projection_id", "current")) not in spans:
            store.error(name, row, f"{shown(projection)} names no projection{suggestion(projection, spans)}")
            continue
        own = spans[projection]
        running = [span for span in spans.reached_from(projection) if not span.idleness]
        faults = [_misfit(spans, span, row["year"], [row[column] for column in area_columns]) for span in running]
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


def _misfit(spans: Spans, span: Span, year: int, codes: Sequence[str]) -> str | None:
    for code in codes:
        if (level := spans.coverage.areas[code]["level"]) != span.level:
            return f"{span.name} projects level {span.level}, not {level}"
        if not spans.coverage.counted[span.base_year].get(code):
            return f"{span.name} has no results for area {code}, which has no census by age in {span.base_year}"
    if not span.base_year < year <= span.horizon_year:
        years = f"{span.base_year + 1}-{span.horizon_year}"
        return f"year {year} is outside {years}, the years of {span.name} after its census"
    return _without_ages(span)
