"""Run the parents' trajectories, and keep only how far they spread."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pyarrow as pa
from duckdb import ColumnExpression, ConstantExpression, DuckDBPyRelation

from coorte.engines.tables import arrays, labels, long_table, records, rows_of, stacked
from coorte.kernels.arrays import FEMALE, SEXES, Floats
from coorte.kernels.trajectories import COMPONENTS, trajectories, wandering


def summarise_all(
    paths: DuckDBPyRelation,
    sizes: DuckDBPyRelation,
    wholes: DuckDBPyRelation,
    ages: DuckDBPyRelation,
    constants: DuckDBPyRelation,
) -> pa.Table:
    """The root mean square of ln(trajectory / path), and of its change in the last year."""
    spans = records(ages.select("age_group, sex, age_from, age_to").distinct().order("age_group"))
    old_mobility = dict(constants.select("constant, value").fetchall())["old_mobility"]

    def tables() -> Iterator[pa.Table]:
        for run in labels(paths, "run_id"):
            own_paths, own_sizes, own_wholes = (rows_of(one, run, "run_id") for one in (paths, sizes, wholes))
            yield _summarise(run, own_paths, own_sizes, records(own_wholes), spans, old_mobility)

    return stacked(tables(), ["run_id", "whole_code", "age_group"], ["year"], ["future_error", "pace_error"])


def _summarise(
    run: str,
    paths: DuckDBPyRelation,
    sizes: DuckDBPyRelation,
    parts: list[dict[str, Any]],
    spans: list[dict[str, Any]],
    old_mobility: float,
) -> pa.Table:
    years, parents = labels(paths, "year"), labels(paths, "parent_code")
    # An older revision may lack some parents.
    partial = {part["whole_code"] for part in parts if part["parent_code"] not in parents}
    parts = [part for part in parts if part["whole_code"] not in partial]
    codes = sorted({part["whole_code"] for part in parts})
    people, mx, asfr = arrays(paths, {"year": years, "parent_code": parents, "sex": SEXES}, "people", "mx", "asfr")
    of_rates = sizes.filter(f"component in {COMPONENTS}").filter(
        ColumnExpression("parent_code").isin(*map(ConstantExpression, parents))
    )
    shared, own, persistence = arrays(
        of_rates, {"component": COMPONENTS, "parent_code": parents}, "shared", "own", "persistence"
    )
    ages = np.arange(5 * people.shape[-1] - 4)
    # The sizes of migration are measured at these ages. Children and the old move less.
    mobility = np.where((ages >= 15) & (ages < 60), 1, old_mobility)
    in_span = np.column_stack([_cells_of(span, ages).ravel() for span in spans])
    in_whole = np.zeros((len(codes), len(parents)))
    for part in parts:
        in_whole[codes.index(part["whole_code"]), parents.index(part["parent_code"])] = part["share"]

    registered = len(labels(paths.filter("is_registered"), "year"))
    deviations = wandering(parents, len(years) - 1, shared, own, persistence, registered)
    sums_to_zero = len(parents) > 1 and labels(paths, "sums_to_zero") == [True]
    # A person more keeps an empty band finite.
    path, *batches = (
        np.log1p(in_whole @ (cells.reshape(*cells.shape[:3], -1) @ in_span))
        for cells in trajectories(people, mx, asfr[:, :, FEMALE], mobility, deviations, sums_to_zero=sums_to_zero)
    )
    errors = np.concatenate(batches, axis=1) - path
    axes = {"run_id": [run], "year": years, "whole_code": codes, "age_group": [span["age_group"] for span in spans]}
    return long_table(axes, future_error=_spread(errors), pace_error=_spread(np.diff(errors, axis=0, prepend=0)))


def _cells_of(span: dict[str, Any], ages: Floats) -> Floats:
    """1 for each sex and single age in the span. One that starts within the open group is that group."""
    last = np.inf if span["age_to"] is None else span["age_to"]
    sexes = [span["sex"] not in SEXES or span["sex"] == sex for sex in SEXES]
    return np.outer(sexes, (ages >= min(span["age_from"], ages[-1])) & (ages <= last)).astype(float)


def _spread(errors: Floats) -> Floats:
    spread: Floats = np.sqrt(np.mean(errors**2, axis=1))[None]
    return spread
