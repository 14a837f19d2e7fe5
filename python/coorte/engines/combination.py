"""Fit each combination's ages to its totals, in every year of results."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from coorte.engines.cohort_ratio import by_parent, members
from coorte.engines.tables import arrays, labels, long_table, rows_of, stacked
from coorte.kernels.arrays import SEXES
from coorte.kernels.scaling import raked_shares, shares_of_parent


def rake_all(
    areas: DuckDBPyRelation, steps: DuckDBPyRelation, parents: DuckDBPyRelation, totals: DuckDBPyRelation
) -> pa.Table:
    """Each area's shares of its parent by age: its households, raked, and its institutions as they were."""
    tables = (
        _rake_one(name, *(rows_of(table, name) for table in (areas, steps, parents, totals)))
        for name in labels(totals, "projection_id")
    )
    return stacked(tables, text=["projection_id", "area_code", "sex"], whole=["year"], lists=["shares"])


def _rake_one(
    name: str, areas: DuckDBPyRelation, steps: DuckDBPyRelation, parents: DuckDBPyRelation, totals: DuckDBPyRelation
) -> pa.Table:
    years, parent_codes, ages, (households, held_scale, mobility) = by_parent(
        parents, "household_population", "held_scale", "mobility"
    )
    area_codes, parent = members(areas, parent_codes)
    starts = labels(steps, "period_start")
    (held,) = arrays(areas, {"area_code": area_codes, "sex": SEXES}, "held")
    weights, child_factors = arrays(totals, {"year": years, "area_code": area_codes}, "weight", "child_factors")
    young = min(child_factors.shape[-1], len(ages) - 1)
    at_start, at_end = arrays(
        steps, {"period_start": starts, "area_code": area_codes, "sex": SEXES}, "shares_at_start", "shares_at_end"
    )

    # The marts inherit this order, in which a query for one area reads few row groups.
    shares = np.empty((1, len(area_codes), len(years), len(SEXES), len(ages)))
    step_of = dict(parents.select("year, period_start").distinct().fetchall())
    for index, year in enumerate(years):
        step, elapsed = starts.index(step_of[year]), (year - step_of[year]) / 5
        by_cohorts = (1 - elapsed) * at_start[step] + elapsed * at_end[step]
        by_cohorts[..., :young] *= child_factors[index, :, np.newaxis, :young]
        raked = raked_shares(by_cohorts, parent, households[index], weights[index], mobility[index, 0, 0])
        people = raked * households[index][parent] + held * held_scale[index][parent]
        shares[0, :, index] = shares_of_parent(people, parent)
    axes: dict[str, Sequence[Any]] = {"projection_id": [name], "area_code": area_codes, "year": years, "sex": SEXES}
    return long_table(axes, shares=shares)
