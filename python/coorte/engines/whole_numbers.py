"""Round each parent's table of small areas by sex and age, in every year of the series."""

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from coorte.kernels.arrays import SEXES
from coorte.kernels.rounding import round_tables

LISTS = pa.list_(pa.int32())


def round_all(cells: DuckDBPyRelation) -> pa.Table:
    """A row of a table is an area: its women by age, and then its men."""
    fetched = cells.order("parent_code, year, area_code, sex").to_arrow_table()
    keys = fetched.drop_columns("people")
    if not keys.num_rows:
        return keys.append_column("people", pa.array([], LISTS))
    people = fetched["people"].combine_chunks().flatten().to_numpy().reshape(keys.num_rows // len(SEXES), -1)
    tables = keys.group_by(["parent_code", "year"], use_threads=False).aggregate([([], "count_all")])
    whole = round_tables(people, tables["count_all"].to_numpy() // len(SEXES)).astype(np.int32)
    lists = pa.FixedSizeListArray.from_arrays(whole.ravel(), whole.size // keys.num_rows).cast(LISTS)
    # In this order, a query for one area reads few row groups. The sort is stable.
    return keys.append_column("people", lists).sort_by("area_code")
