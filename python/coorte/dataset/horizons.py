"""The horizon of a run, and of each projection: it carries those that it takes figures from, or is refused."""

import re

from coorte.dataset.problems import Note, at, shown
from coorte.dataset.spans import Span, Spans
from coorte.dataset.store import Store

SET_HORIZON = "update projections set horizon_year = ?, horizon_years = null where projection_id = ?"


def set_horizon(store: Store, spans: Spans, given: str | None) -> Spans:
    """End `current` in the year `given`, or else in that of dataset.csv. Its scenarios inherit it, as ever."""
    where = "the run's horizon"
    for row in store.rows("from dataset where property = 'horizon'"):
        if given is None:
            given, where = row["value"] or "", at("dataset.csv", row["_line"], "horizon")
        elif given != row["value"]:
            store.idle("dataset", row, f"the run's horizon is {given}")
    if given is None:
        return spans
    current = spans["current"]
    # A spreadsheet may write it as 2.060 or 2060,0.
    digits = re.fullmatch(r"([12])[.,\s]?([0-9]{3})(?:[.,]0+)?", given)
    year = int("".join(digits.groups())) if digits else 0
    if not year:
        store.problems.error(f"{where} must be a year, such as 2060, not {shown(given)}")
    elif year <= current.base_year:
        store.problems.error(f"{where} is {year}, but must be after the base year of current, {current.base_year}")
    store.problems.stop_if_any()

    if not current.row["_shipped"] and current.asked_year != year and spans.horizon_row("current") is current.row:
        store.warn("projections", current.row, f"current runs to {year}, not {current.asked_year}: see {where}")
    estimates = "select min(year) as year from reference_estimates where year > $base"
    if year < (first := store.rows(estimates, {"base": current.base_year})[0]["year"] or 0):
        store.problems.warnings.append(f"{where} is before the official estimate of {first}, which corrects the base")
    # The shipped parent has its scenarios too. One of the user's is only ever carried further.
    parents = [name for name in current.needs.values() if name == "states_baseline" and spans[name].row["_shipped"]]
    for name in ("current", *parents):
        store.db.execute(SET_HORIZON, [year, name])
    spans = Spans(store, spans.coverage)
    spans.horizon_given_by = where
    return spans


def carry_parents(store: Store, spans: Spans) -> None:
    """Write the longer horizons into the table of projections, where the build and `--only` will find them."""
    before = {span.name: span.asked_year for span in spans.values()}
    carriers: dict[str, str] = {}
    while short := [pair for span in spans.values() for pair in _short_parents(spans, span, carriers)]:
        for parent, span, year in short:
            if year > parent.asked_year:
                parent.asked_year, carriers[parent.name] = year, span.name
        spans.settle()
    for span in spans.values():
        # One that is merely based on a carried projection keeps its years.
        if carriers.keys() & span.lineage and span.asked_year:
            store.db.execute(SET_HORIZON, [span.asked_year, span.name])
    for name, carrier in carriers.items():
        cause = f"runs to {spans[name].horizon_year}, not {before[name]}, because {carrier} needs it"
        if (row := spans.horizon_row(name))["_shipped"]:
            store.problems.warnings.append(Note(f"{name} {cause}"))
        else:
            store.warn("projections", row, f"{name} {cause}")
    for span in spans.values():
        _check_reach(store, spans, span)


def _short_parents(spans: Spans, span: Span, carriers: dict[str, str]) -> list[tuple[Span, Span, int]]:
    short = []
    for column, name in span.needs.items():
        if span.idleness or name not in spans or not (parent := spans[name]).is_by_components or parent.idleness:
            continue
        if column == "parent_components":
            year = span.horizon_year if parent.source == span.source else 0
        elif column == "implied_by" or span.name in carriers or _insists(spans, span, parent):
            year = span.asked_year
        else:
            continue
        limits = (spans.last_reference_year(span), spans.last_reference_year(parent))
        if (year := min([year, *filter(None, limits)])) > max(parent.asked_year, parent.horizon_year):
            short.append((parent, span, year))
    return short


def _insists(spans: Spans, span: Span, parent: Span) -> bool:
    """Without a horizon from the user, areas end with their parent projection. So they do with a mere number of years,
    if the user has set the parent's too."""
    own = spans.horizon_row(span.name)
    if spans.horizon_given_by and own is spans.rows["current"]:
        return True
    if own["_shipped"] or not (own.get("horizon_year") or own.get("horizon_years")):
        return False
    return bool(own.get("horizon_year") or spans.horizon_row(parent.name)["_shipped"])


def _check_reach(store: Store, spans: Spans, span: Span) -> None:
    row = span.row
    if span.name == "current" and spans.horizon_given_by:
        if span.idleness:
            store.problems.warnings.append(f"{spans.horizon_given_by} has no effect on current: {span.idleness}")
        elif span.ended_by:
            ends = f"{span.ended_by} ends in {span.horizon_year}"
            store.problems.error(f"{spans.horizon_given_by} is {span.asked_year}, but {ends}; lower it")
        return
    if row["_shipped"] or span.idleness or not span.ended_by:
        return
    advice = "lower the horizon"
    if span.ended_by == span.needs.get("based_on"):
        advice += f", or give that of {span.ended_by} too"
    cause = f"{span.name} cannot reach {span.asked_year}, since {span.ended_by} ends in {span.horizon_year}; {advice}"
    if row.get("horizon_year"):
        store.error("projections", row, cause)
    elif row.get("horizon_years"):
        store.warn("projections", row, cause)
