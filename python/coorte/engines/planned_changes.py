"""Apply planned_changes.csv and population_targets.csv, and refuse what an area or its parent cannot bear."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

import numpy as np
import pyarrow as pa
from duckdb import ColumnExpression, ConstantExpression, DuckDBPyRelation

from coorte.engines.tables import arrays, labels, long_table, records, rows_of, stacked
from coorte.errors import DatasetError
from coorte.kernels.arrays import SEXES, Floats, ratio
from coorte.kernels.planned_change import five_year_groups, followed, single_ages
from coorte.kernels.scaling import raked_shares
from coorte.kernels.targets import bends, lack_of_room

# Far above the rounding of doubles, and far below one person.
SLACK = 1e-6
STEPS = ("planned_changes", "population_targets", "making_room")

Row = dict[str, Any]
# By whose shares, whose targets and which parent.
Bends = dict[tuple[str, str, str], Floats]


def apply_all(changes: DuckDBPyRelation, cells: DuckDBPyRelation) -> pa.Table:
    """Changes apply in order of year, arrivals first, each to the population that the earlier ones left."""
    by_parent: dict[tuple[str, str], list[Row]] = {}
    for change in records(changes.order("depth, projection_id, year, people desc, area_code, sex, age_from, age_to")):
        if change["fault"]:
            raise _refusal(change, change["fault"])
        by_parent.setdefault((change["projection_id"], change["parent_code"]), []).append(change)
    found: Bends = {}
    tables = (
        _apply_within(
            rows, rows_of(cells, name).filter(ColumnExpression("parent_code") == ConstantExpression(parent)), found
        )
        for (name, parent), rows in by_parent.items()
    )
    return stacked(tables, text=["projection_id", "area_code", "sex"], whole=["year"], real=STEPS, lists=["shares"])


def _apply_within(rows: Sequence[Row], cells: DuckDBPyRelation, found: Bends) -> pa.Table:
    codes, years = labels(cells, "area_code"), labels(cells, "year")
    for row in rows:
        if row["area_code"] not in codes:
            raise _refusal(row, f"{row['projection_id']} has no results for area {row['area_code']}")
        row["area"], row["position"] = codes.index(row["area_code"]), row["year"] - years[0]
    axes: dict[str, Sequence[Any]] = {"area_code": codes, "year": years, "sex": SEXES}
    before, asfr = arrays(cells, axes | {"age_from": labels(cells, "age_from")}, "population", "asfr")

    # Results may come every few years, and people age in every one.
    every_year = np.arange(years[0], years[-1] + 1)
    between = np.array([np.interp(every_year, years, unit) for unit in np.eye(len(years))])
    population, asfr = (np.einsum("aysx,yt->atsx", values, between, optimize=True) for values in (before, asfr))
    planned, targeted = np.zeros((2, *population.shape[:-1]))
    earlier: list[Row] = []
    for changes, targets in _stages(rows):
        unplanned = population.sum(axis=(2, 3))
        for change in changes:
            area, later = change["area"], slice(change["position"], None)
            changed = _changed(change, population[:, later], area, asfr[area, later])
            planned[area, later] += (changed[area] - population[area, later]).sum(axis=-1)
            population[:, later] = changed
        if targets:
            totals = _bent(targets, earlier, population.sum(axis=(2, 3)), unplanned, found)
            fitted, own = _fitted(population, totals), [target["area"] for target in targets]
            targeted[own] += (fitted - population)[own].sum(axis=-1)
            population = fitted
            earlier += targets

    after, planned, targeted = (values[:, np.isin(every_year, years)] for values in (population, planned, targeted))
    room = (after - before).sum(axis=-1) - planned - targeted
    columns = dict(zip(STEPS, (planned, targeted, room), strict=True))
    columns["shares"] = ratio(after, after.sum(axis=0), 1 / len(codes))
    axes = {"projection_id": [rows[0]["projection_id"]], **axes}
    return long_table(axes, **{name: values[np.newaxis] for name, values in columns.items()})


def _stages(rows: Sequence[Row]) -> list[tuple[list[Row], list[Row]]]:
    """The changes and the targets of each stage. A projection's targets follow its own changes and those that it
    inherits, and come before those of its scenarios, which they would otherwise undo."""
    depths = {row["owner_depth"] for row in rows if row["population"] is not None}

    def stage(row: Row) -> int:
        return sum(depth < row["owner_depth"] for depth in depths)

    stages = [list(own) for _, own in groupby(sorted(rows, key=stage), stage)]
    return [([r for r in own if r["population"] is None], [r for r in own if r["population"]]) for own in stages]


def _bent(targets: Sequence[Row], earlier: Sequence[Row], totals: Floats, unplanned: Floats, found: Bends) -> Floats:
    """The totals (area, year) after one projection's targets. Those that borrow its shares bend as it does."""
    key, years = (targets[0]["shares_id"], targets[0]["owner_id"], targets[0]["parent_code"]), totals.shape[1]
    due = [] if key in found else [target for target in targets if target["position"] < years]
    if key not in found:
        wanted = np.full_like(totals, np.nan)
        for target in earlier:
            if (position := target["position"]) < years:
                wanted[target["area"], position] = totals[target["area"], position]
        for target in due:
            wanted[target["area"], target["position"]] = target["population"]
        for target in due:
            _check_room(target, wanted[:, target["position"]], totals[:, target["position"]].sum())
        found[key] = bends(totals, unplanned, wanted)
    weights = totals + unplanned * found[key][:, np.minimum(np.arange(years), found[key].shape[1] - 1)]
    bent = weights * ratio(totals.sum(axis=0), weights.sum(axis=0))
    # Targets for all the areas are scaled to the parent, which they may miss by half a person each.
    rounding = (len(targets) + len(earlier) + 1) / 2
    for target in targets:
        cell = target["area"], target["position"]
        if bent[cell[0]].min() < -SLACK or (target in due and abs(bent[cell] - target["population"]) > rounding):
            raise _refusal(
                target,
                f"{target['projection_id']} has no path for area {target['area_code']} through "
                f"{target['population']:,.0f} people in {target['year']}: it is empty, or its planned changes bring "
                "or take more than that leaves room for",
            )
    return np.maximum(bent, 0)


def _check_room(target: Row, wanted: Floats, parent: float) -> None:
    if cause := lack_of_room(np.nansum(wanted), parent, len(wanted), int(np.isfinite(wanted).sum())):
        raise _refusal(
            target, f"in {target['year']}, {target['projection_id']} gives area {target['parent_code']} {cause}"
        )


def _fitted(population: Floats, totals: Floats) -> Floats:
    """Rake each year's areas to their totals, keeping the parent's people of each sex and age."""
    areas, years, *cells = population.shape
    parent = population.sum(axis=0)
    by_year = population.swapaxes(0, 1).reshape(-1, *cells)
    shares = raked_shares(by_year, np.repeat(np.arange(years), areas), parent, totals.T.ravel())
    return np.asarray(shares.reshape(years, areas, *cells).swapaxes(0, 1) * parent)


def _changed(change: Row, population: Floats, area: int, asfr: Floats) -> Floats:
    """`population` is (area, year, sex, group), from the year of the change, and adds up to the parent."""
    own, parent, people = population[area], population.sum(axis=0), change["people"]
    ages = np.arange(single_ages(own[0]).shape[-1])
    in_range = (ages >= min(change["age_from"], ages[-1])) & (ages <= change["age_to"])
    chosen = np.outer([change["sex"] in (sex, "both") for sex in SEXES], in_range)
    there = single_ages(own[0]) * chosen
    if -people > there.sum() + SLACK:
        raise _refusal(
            change,
            f"area {change['area_code']} cannot lose {-people:,.0f} people in {change['year']}: "
            f"{change['projection_id']} gives it {int(there.sum()):,} of that sex and those ages",
        )

    pattern = there if there.any() else chosen
    first = people * pattern / pattern.sum()
    if change["is_institution"]:
        moved = np.maximum(five_year_groups(first), -own)
    else:
        # Those who leave take their future in the area along. Newcomers have none there, and fare as the parent's do.
        moved = np.maximum(followed(first, own if people < 0 else parent, asfr), -own)

    rest = np.maximum(parent - own, 0)
    if people and (rest.sum() < SLACK or (moved > rest + SLACK).any() or abs(moved[0].sum() - people) > 0.5):
        raise _refusal(
            change,
            f"the rest of area {change['parent_code']} has too few people of that sex and those ages to make room for "
            f"a change of {people:,.0f} in area {change['area_code']}",
        )
    # A cell that only this area has cannot go to the others.
    moved = np.where(rest > 0, moved, 0)
    changed: Floats = population * np.maximum(1 - ratio(moved, rest), 0)
    changed[area] = own + moved
    return changed


def _refusal(change: Row, cause: str) -> DatasetError:
    return DatasetError(f"{change['file_name']}, row {change['file_row']}: {cause}")
