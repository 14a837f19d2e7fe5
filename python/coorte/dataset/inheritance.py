"""A projection takes each setting that it leaves empty from the one that it is `based_on`."""

from collections.abc import Mapping

from coorte.dataset.store import Row


def first_to_set(projections: Mapping[str, Row], name: str, *columns: str) -> Row:
    """The row from which a projection has `columns`: the nearest that sets any of them, or else the farthest."""
    row = projections[name]
    while row["based_on"] and all(row.get(column) is None for column in columns):
        row = projections[row["based_on"]]
    return row


def lineage(projections: Mapping[str, Row], name: str) -> list[str]:
    """The projection, the one that it is based on, and so on."""
    base = projections[name]["based_on"]
    return [name, *(lineage(projections, base) if base else [])]


def setting(projections: Mapping[str, Row], name: str, column: str) -> object:
    return first_to_set(projections, name, column).get(column)
