"""Which projections of a warehouse are out of date: those that would be built from other rows than they were."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from coorte.dataset.inheritance import setting
from coorte.dataset.store import Row

# These columns name a projection. Any other that is the first of a seed, such as `fertility`, names rows of that seed.
NAMING_A_PROJECTION = ("based_on", "parent_projection", "parent_components", "implied_by")

Name = tuple[str, Any]


class Assumptions:
    """The rows of the seeds that describe projections, by seed."""

    def __init__(self, rows: Mapping[str, Sequence[Row]], fitted: Collection[str]) -> None:
        self.projections = {row["projection_id"]: row for row in rows["projections"]}
        self.contents = {seed: frozenset(tuple(row.items()) for row in own) for seed, own in rows.items()}
        self._fitted = fitted
        self._named: dict[Name, list[tuple[str, tuple[Name, ...]]]] = defaultdict(list)
        for seed, content in self.contents.items():
            for cells in content:
                # A row's place in its file is only there for messages.
                self._named[cells[0]].append((seed, tuple(cell for cell in cells if cell[0] != "file_row")))

    def _reached(self, projection: str) -> set[Name]:
        found: set[Name] = set()
        waiting = {("projection_id", projection)}
        while waiting:
            found |= waiting
            cells = (cell for name in waiting for _, row in self._named[name] for cell in row)
            names = {("projection_id" if column in NAMING_A_PROJECTION else column, value) for column, value in cells}
            waiting = (names & self._named.keys()) - found
        return found

    def sources(self, projection: str) -> set[str]:
        """The projection, and all that it is based on, adds up to or takes rates from."""
        return {value for column, value in self._reached(projection) if column == "projection_id"}

    def is_by_components(self, projection: str) -> bool:
        return str(setting(self.projections, projection, "method")).startswith("cohort_component")

    def inputs(self, projection: str) -> set[object]:
        """Every row that bears on the projection's figures."""
        # No row names the fitted parameters, or the bands of the series for planning.
        whole = [] if self.is_by_components(projection) else [*self._fitted]
        if projection == "current":
            whole.append("age_bands")
        named = (row for name in self._reached(projection) for row in self._named[name])
        return {*named, *((seed, self.contents[seed]) for seed in whole)}


def outdated(before: Assumptions, now: Assumptions, built: Collection[str], named: Collection[str]) -> set[str]:
    """The projections to build: those named or `built` from other rows, and all that follow from one of these."""
    held = now.projections.keys() & built
    changed = {name for name in held if before.inputs(name) != now.inputs(name)}
    return {
        name
        for name in now.projections
        if now.sources(name) & {*named} or (name in held and now.sources(name) & changed)
    }
