"""The checks that need a whole, sound data set: whether what it asks for can be built, and each row will count."""

from coorte.dataset.check_assumptions import check_assumptions
from coorte.dataset.check_changes import check_adjustments, check_small_area_rows
from coorte.dataset.check_corrections import check_corrections
from coorte.dataset.check_households import check_households
from coorte.dataset.check_institutions import check_institutions
from coorte.dataset.check_references import check_references
from coorte.dataset.check_registers import check_registers
from coorte.dataset.check_wholes import check_wholes
from coorte.dataset.coverage import Coverage
from coorte.dataset.horizons import carry_parents, set_horizon
from coorte.dataset.spans import Spans
from coorte.dataset.store import Store


def check_plan(store: Store, horizon: str | None = None) -> Spans:
    spans = set_horizon(store, Spans(store, Coverage(store)), horizon)
    check_references(store, spans)
    carry_parents(store, spans)
    check_wholes(store, spans)
    check_registers(store, spans)
    check_institutions(store, spans)
    check_households(store, spans.coverage)
    check_assumptions(store, spans)
    check_adjustments(store, spans)
    check_small_area_rows(store, spans, "planned_changes")
    check_corrections(store, spans)
    store.problems.stop_if_any()
    return spans
