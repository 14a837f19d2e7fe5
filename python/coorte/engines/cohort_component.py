"""Run the cohort-component kernel for every projection of that method."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from coorte.engines.tables import arrays, labels, long_table, records, rows_of, stacked
from coorte.kernels.arrays import FEMALE, SEXES, Floats
from coorte.kernels.cohort_component import RateOfStep, project, reaching


def project_all(
    projections: DuckDBPyRelation, base: DuckDBPyRelation, rates: DuckDBPyRelation, targets: DuckDBPyRelation
) -> pa.Table:
    """Rows with an age hold a year's population; rows without hold the events of the step that starts in that year."""
    # Those that imply a migration run before those that take it.
    in_order = projections.filter("reason is null").order("implied_by is distinct from projection_id, projection_id")
    implied: dict[str, list[Floats]] = {}
    tables = (
        table for projection in records(in_order) for table in _project_one(projection, base, rates, targets, implied)
    )
    return stacked(
        tables,
        text=["projection_id", "area_code", "sex"],
        whole=["year", "age_from"],
        real=["population", "births", "deaths", "net_migrants"],
    )


def _project_one(
    projection: dict[str, Any],
    base: DuckDBPyRelation,
    rates: DuckDBPyRelation,
    targets: DuckDBPyRelation,
    implied: dict[str, list[Floats]],
) -> Iterator[pa.Table]:
    name, step = projection["projection_id"], projection["step_years"]
    base = rows_of(base, name)
    ages = labels(base, "age_from")

    def stage(population: Floats, is_country_alone: bool) -> tuple[Floats, list[pa.Table]]:
        own = rows_of(rates, name).filter(f"is_country_alone = {is_country_alone}")
        starts, groups = labels(own, "period_start"), {"area_code": labels(own, "area_code"), "sex": SEXES}
        columns = ("survival_ratios", "asfrs", "migration_rates", "net_migrants", "international_rates")
        steps = {"period_start": starts} | groups
        survival, asfr, migration_rate, net_migrants, international_rate, implied_factor = arrays(
            own, steps, *columns, "implied_factor"
        )
        source = None if is_country_alone else projection["implied_by"]
        rate: Floats | RateOfStep = migration_rate
        if source == name:
            (wanted,) = arrays(rows_of(targets, name), steps | {"age_from": ages[:: 5 // step]}, "population")
            rate = reaching(wanted, step, implied.setdefault(name, []))
        elif source:
            rate = np.maximum(implied_factor[..., None] * implied[source][: len(starts)], -1)
        result = project(
            population,
            survival,
            asfr[:, :, FEMALE],
            step_years=step,
            female_share=projection["female_share"],
            migration_rate=rate,
            net_migrants=net_migrants,
            international_rate=international_rate,
            sums_to_zero=projection["sums_to_zero"],
        )
        # The country's first year is already there, as the sum of the areas.
        first_row = 1 if is_country_alone else 0
        years = [*starts, starts[-1] + step][first_row:]
        cells = {"projection_id": [name], "year": years} | groups | {"age_from": ages}
        events = {"births": result.births, "deaths": result.deaths, "net_migrants": result.net_migrants}
        return result.population[-1], [
            long_table(cells, population=result.population[first_row:]),
            long_table({"projection_id": [name], "year": starts} | groups, **events),
        ]

    (start,) = arrays(base, {"area_code": labels(base, "area_code"), "sex": SEXES, "age_from": ages}, "population")
    end, tables = stage(start, is_country_alone=False)
    yield from tables
    if projection["country_horizon_year"] is not None:
        yield from stage(end.sum(axis=0, keepdims=True), is_country_alone=True)[1]
