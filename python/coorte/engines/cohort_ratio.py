"""Run the small-area kernels for every projection with ages."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from coorte.engines.tables import arrays, labels, long_table, rows_of, stacked
from coorte.kernels.arrays import FEMALE, SEXES, Floats, Indices
from coorte.kernels.cohort_ratio import AgePattern, project_shares, static_shares


@dataclass(frozen=True)
class Inputs:
    """One projection's arrays, as `project_shares` names them, and their labels."""

    area_codes: list[str]
    parent_codes: list[str]
    years: list[int]
    ages: list[int]
    base: Floats
    k: Floats
    birth_factor: Floats
    parent: Indices
    parent_population: Floats
    births_per_woman: Floats

    @classmethod
    def read(cls, areas: DuckDBPyRelation, parents: DuckDBPyRelation) -> Self:
        """`areas` has either a row for each age group or lists by age."""
        years, parent_codes, ages, (parent_population, *births_per_woman) = by_parent(
            parents, "population", "births_per_woman_at_start", "births_per_woman_at_end"
        )
        area_codes, parent = members(areas, parent_codes)
        axes: dict[str, Sequence[Any]] = {"area_code": area_codes, "sex": SEXES}
        if "age_from" in areas.columns:
            axes["age_from"] = ages
        base, k, birth_factor = arrays(areas, axes, "population", "k", "birth_factor")
        return cls(
            area_codes,
            parent_codes,
            years,
            ages,
            base,
            k,
            np.atleast_3d(birth_factor)[..., 0],
            parent,
            parent_population,
            np.stack(births_per_woman, axis=1)[:-1, :, :, FEMALE],
        )


def by_parent(parents: DuckDBPyRelation, *columns: str) -> tuple[list[int], list[str], list[int], list[Floats]]:
    """The years, the parents' codes and the ages, and each column as (year, parent, sex, age)."""
    years, codes, ages = (labels(parents, column) for column in ("year", "parent_code", "age_from"))
    axes = {"year": years, "parent_code": codes, "sex": SEXES, "age_from": ages}
    return years, codes, ages, arrays(parents, axes, *columns)


def members(areas: DuckDBPyRelation, parent_codes: Sequence[str]) -> tuple[list[str], Indices]:
    """The codes of the areas, in order, and the position of each one's parent."""
    rows = areas.select("area_code, parent_code").distinct().order("area_code").fetchall()
    position = {code: index for index, code in enumerate(parent_codes)}
    return [area for area, _ in rows], np.array([position[parent] for _, parent in rows])


def project_all(
    areas: DuckDBPyRelation, parents: DuckDBPyRelation, sizes: DuckDBPyRelation, targets: DuckDBPyRelation
) -> pa.Table:
    """Each area's shares of its parent, by age, at the start and end of each five-year step with an output year."""
    tables = (
        _project_one(name, *(rows_of(table, name) for table in (areas, parents, sizes, targets)))
        for name in labels(areas, "projection_id")
    )
    return stacked(
        tables,
        text=["projection_id", "area_code", "sex"],
        whole=["period_start"],
        lists=["shares_at_start", "shares_at_end"],
    )


def _project_one(
    name: str, areas: DuckDBPyRelation, parents: DuckDBPyRelation, sizes: DuckDBPyRelation, targets: DuckDBPyRelation
) -> pa.Table:
    given = Inputs.read(areas, parents)
    weights = None
    if labels(targets, "year"):
        (weights,) = arrays(targets, {"year": given.years, "area_code": given.area_codes}, "weight")
    if labels(parents, "follows_cohorts") == [True]:
        base, persistence, pattern = _as_combination(given, areas, sizes)
        shares = project_shares(
            base,
            given.k,
            given.birth_factor,
            given.parent,
            given.parent_population,
            given.births_per_woman,
            weights,
            persistence,
            pattern,
        )
    else:
        shares = static_shares(given.base, given.parent, given.parent_population, weights)
    first = given.years.index(labels(parents.filter("is_kept"), "year")[0])
    axes: dict[str, Sequence[Any]] = {
        "projection_id": [name],
        "area_code": given.area_codes,
        "period_start": given.years[first:-1],
        "sex": SEXES,
    }
    # The marts inherit this order, in which a query for one area reads few row groups.
    by_area = shares[first:].swapaxes(0, 1)[np.newaxis]
    return long_table(axes, shares_at_start=by_area[:, :, :-1], shares_at_end=by_area[:, :, 1:])


def _as_combination(
    given: Inputs, areas: DuckDBPyRelation, sizes: DuckDBPyRelation
) -> tuple[Floats, Floats | float, AgePattern | None]:
    """The base outside institutions, the persistence of fertility and the age pattern to keep, if it has them."""
    if not labels(areas.filter("held is not null"), "projection_id"):
        return given.base, 1, None
    held, persistence, weight, smoothing = arrays(
        areas,
        {"area_code": given.area_codes, "sex": SEXES},
        "held",
        "fertility_persistence",
        "pattern_weight",
        "smoothing",
    )
    groups = sizes.select("area_code, dense_rank() over (order by parent_code, size_class) - 1 as peers")
    (peers,) = arrays(groups, {"area_code": given.area_codes}, "peers")
    pattern = AgePattern(weight, peers.astype(np.intp), smoothing) if weight.any() else None
    return np.maximum(given.base - held, 0), persistence, pattern
