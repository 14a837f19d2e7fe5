"""Apply the rows of planned_changes.csv, and refuse those that an area or its parent cannot bear."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pyarrow as pa
from duckdb import ColumnExpression, ConstantExpression, DuckDBPyRelation

from coorte.engines.tables import arrays, labels, long_table, records, rows_of, stacked
from coorte.errors import DatasetError
from coorte.kernels.arrays import SEXES, Floats, ratio
from coorte.kernels.planned_change import five_year_groups, followed, single_ages

# Far above the rounding of doubles, and far below one person.
SLACK = 1e-6


def apply_all(changes: DuckDBPyRelation, cells: DuckDBPyRelation) -> pa.Table:
    """Changes apply in order of year, arrivals first, each to the population that the earlier ones left."""
    by_parent: dict[tuple[str, str], list[dict[str, Any]]] = {}
    for change in records(changes.order("projection_id, year, people desc, area_code, sex, age_from, age_to")):
        if change["fault"]:
            raise _refusal(change, change["fault"])
        by_parent.setdefault((change["projection_id"], change["parent_code"]), []).append(change)
    tables = (
        _apply_within(rows, rows_of(cells, name).filter(ColumnExpression("parent_code") == ConstantExpression(parent)))
        for (name, parent), rows in by_parent.items()
    )
    return stacked(tables, text=["projection_id", "area_code", "sex"], whole=["year"], lists=["shares"])


def _apply_within(changes: Sequence[dict[str, Any]], cells: DuckDBPyRelation) -> pa.Table:
    codes, years = labels(cells, "area_code"), labels(cells, "year")
    for change in changes:
        if change["area_code"] not in codes:
            raise _refusal(change, f"{change['projection_id']} has no results for area {change['area_code']}")
    axes: dict[str, Sequence[Any]] = {"area_code": codes, "year": years, "sex": SEXES}
    before, asfr = arrays(cells, axes | {"age_from": labels(cells, "age_from")}, "population", "asfr")

    # Results may come every few years, and people age in every one.
    every_year = np.arange(years[0], years[-1] + 1)
    between = np.array([np.interp(every_year, years, unit) for unit in np.eye(len(years))])
    population, asfr = (np.einsum("aysx,yt->atsx", values, between, optimize=True) for values in (before, asfr))
    for change in changes:
        later = every_year >= change["year"]
        area = codes.index(change["area_code"])
        population[:, later] = _changed(change, population[:, later], area, asfr[area, later])

    after = population[:, np.isin(every_year, years)]
    shares = ratio(after, after.sum(axis=0), 1 / len(codes))
    return long_table({"projection_id": [changes[0]["projection_id"]], **axes}, shares=shares[np.newaxis])


def _changed(change: dict[str, Any], population: Floats, area: int, asfr: Floats) -> Floats:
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


def _refusal(change: dict[str, Any], cause: str) -> DatasetError:
    return DatasetError(f"planned_changes.csv, row {change['file_row']}: {cause}")
