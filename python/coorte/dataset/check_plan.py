"""The checks that need a whole, sound data set: whether what it asks for can be built, and each row will count."""

from coorte.dataset.check_changes import check_small_area_rows
from coorte.dataset.coverage import Coverage
from coorte.dataset.spans import Spans
from coorte.dataset.store import Store


def check_plan(store: Store) -> None:
    spans = Spans(store, Coverage(store))
    check_small_area_rows(store, spans, "planned_changes")
    store.problems.stop_if_any()
