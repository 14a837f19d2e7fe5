"""Run the cohort-component kernel for every projection of that method."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from coorte.engines.tables import arrays, labels, long_table, records, rows_of, stacked
from coorte.kernels.arrays import FEMALE, SEXES, Floats
from coorte.kernels.cohort_component import RateOfStep, implied_rate, project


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
    base, rates, targets = (rows_of(table, name) for table in (base, rates, targets))
    ages = labels(base, "age_from")

    def stage(population: Floats, rates: DuckDBPyRelation, first_row: int) -> tuple[Floats, list[pa.Table]]:
        starts = labels(rates, "period_start")
        groups = {"area_code": labels(rates, "area_code"), "sex": SEXES}
        columns = ("survival_ratio", "asfr", "migration_rate", "net_migrants", "international_rate", "implied_factor")
        steps = {"period_start": starts} | groups
        survival, asfr, migration_rate, net_migrants, international_rate, implied_factor = arrays(
            rates, steps | {"age_from": ages}, *columns
        )
        source = None if first_row else projection["implied_by"]
        rate: Floats | RateOfStep = migration_rate
        if source == name:
            (wanted,) = arrays(targets, steps | {"age_from": labels(targets, "age_from")}, "population")
            rate = _reaching(wanted, step, implied.setdefault(name, []))
        elif source:
            rate = np.maximum(implied_factor * implied[source][: len(starts)], -1)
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
        years = [*starts, starts[-1] + step][first_row:]
        cells = {"projection_id": [name], "year": years} | groups | {"age_from": ages}
        events = {"births": result.births, "deaths": result.deaths, "net_migrants": result.net_migrants}
        return result.population[-1], [
            long_table(cells, population=result.population[first_row:]),
            long_table({"projection_id": [name], "year": starts} | groups, **events),
        ]

    (start,) = arrays(base, {"area_code": labels(base, "area_code"), "sex": SEXES, "age_from": ages}, "population")
    end, tables = stage(start, rates.filter("not is_country_alone"), first_row=0)
    yield from tables
    if projection["country_horizon_year"] is not None:
        # Its first year is already there, as the sum of the areas.
        yield from stage(end.sum(axis=0, keepdims=True), rates.filter("is_country_alone"), first_row=1)[1]


def _reaching(targets: Floats, step_years: int, kept: list[Floats]) -> RateOfStep:
    """The rates that reach each step's target. They are `kept` for the projections that take them."""

    def rate(step: int, closed: Floats) -> Floats:
        kept.append(implied_rate(closed, targets[step], step_years))
        return kept[-1]

    return rate
