"""Between long tables and dense arrays."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import pyarrow as pa
from duckdb import ColumnExpression, ConstantExpression, DuckDBPyRelation

from coorte.kernels.arrays import Floats


def rows_of(relation: DuckDBPyRelation, name: str, column: str = "projection_id") -> DuckDBPyRelation:
    return relation.filter(ColumnExpression(column) == ConstantExpression(name))


def records(relation: DuckDBPyRelation) -> list[dict[str, Any]]:
    return [dict(zip(relation.columns, row, strict=True)) for row in relation.fetchall()]


def labels(relation: DuckDBPyRelation, column: str) -> list[Any]:
    """The distinct values of a column, in the order in which `arrays` lays them out."""
    return [row[0] for row in relation.select(column).distinct().order(column).fetchall()]


def arrays(relation: DuckDBPyRelation, axes: Mapping[str, Sequence[Any]], *columns: str) -> list[Floats]:
    """One array per column. The relation must have one row, without nulls, for each combination of the axes.

    A column of lists gives an array with one dimension more.
    """
    fetched = relation.order(", ".join(axes)).select(*columns).to_arrow_table()
    shape = [len(values) for values in axes.values()]
    if fetched.num_rows != np.prod(shape) or any(column.null_count for column in fetched.columns):
        raise ValueError(f"{', '.join(columns)}: expected a value for each of {dict(zip(axes, shape, strict=True))}")
    return [_dense(column, shape) for column in fetched.columns]


def _dense(column: pa.ChunkedArray, shape: list[int]) -> Floats:
    if pa.types.is_nested(column.type):
        column, shape = column.combine_chunks().flatten(), [*shape, -1]
    return np.asarray(column, dtype=np.float64).reshape(shape)


def long_table(axes: Mapping[str, Sequence[Any]], **values: Floats) -> pa.Table:
    """One row for each combination of the axes, the last varying fastest, as the arrays in `values` do.

    An array with one dimension more than there are axes becomes a column of lists.
    """
    shape = [len(axis) for axis in axes.values()]
    columns = {}
    for position, (name, axis) in enumerate(axes.items()):
        along = np.arange(len(axis), dtype=np.int32).reshape([-1 if i == position else 1 for i in range(len(shape))])
        indices = np.broadcast_to(along, shape).ravel()
        if isinstance(axis[0], str):
            columns[name] = pa.DictionaryArray.from_arrays(indices, pa.array(axis))
        else:
            columns[name] = pa.array(np.asarray(axis, dtype=np.int32)[indices])
    for name, array in values.items():
        columns[name] = pa.array(array.ravel())
        if array.ndim > len(axes):
            columns[name] = pa.LargeListArray.from_arrays(np.arange(0, array.size + 1, array.shape[-1]), columns[name])
    return pa.table(columns)


def stacked(
    tables: Iterable[pa.Table],
    text: Sequence[str],
    whole: Sequence[str],
    real: Sequence[str] = (),
    lists: Sequence[str] = (),
) -> pa.Table:
    """The tables one under another, with these columns even when there is no table. Missing columns are null."""
    kinds = (
        (text, pa.dictionary(pa.int32(), pa.string())),
        (whole, pa.int32()),
        (real, pa.float64()),
        (lists, pa.large_list(pa.float64())),
    )
    empty = pa.schema([(name, kind) for names, kind in kinds for name in names]).empty_table()
    return pa.concat_tables([empty, *tables], promote_options="default")
