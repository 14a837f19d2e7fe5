"""Checks on the links between projections, once the data set's rows have joined the shipped ones."""

from coorte.dataset.check_areas import find_cycle
from coorte.dataset.inheritance import first_to_set, setting
from coorte.dataset.problems import shown, suggestion
from coorte.dataset.store import Row, Store


def check_projections(store: Store) -> None:
    rows = {row["projection_id"]: row for row in store.rows("from projections order by _shipped, _line")}
    before = store.problems.count
    for row in rows.values():
        for column in ("based_on", "parent_projection", "parent_components"):
            if (name := row.get(column)) and name not in rows:
                store.error("projections", row, f"{column} {shown(name)} names no projection{suggestion(name, rows)}")
    if store.problems.count > before or _has_cycle(store, rows, "based_on", rows):
        return
    for name, row in rows.items():
        if not setting(rows, name, "method"):
            store.error("projections", row, f"projection {shown(name)} has no method, of its own or through based_on")
    sources = {name: first_to_set(rows, name, "parent_projection", "parent_reference") for name in rows}
    _has_cycle(store, rows, "parent_projection", sources)
    store.reject(
        "projections",
        "from projections where method = 'scenario' and based_on is null",
        lambda row: f"scenario {shown(row['projection_id'])} needs based_on: the projection whose shares it keeps",
    )


def _has_cycle(store: Store, rows: dict[str, Row], column: str, sources: dict[str, Row]) -> bool:
    cycle = find_cycle({name: [source[column]] for name, source in sources.items() if source[column]})
    if cycle:
        row = min((rows[name] for name in cycle), key=lambda row: (row["_shipped"], row["_line"]))
        store.error("projections", row, f"{column} forms a cycle: {' -> '.join(map(shown, cycle))}")
    return bool(cycle)
