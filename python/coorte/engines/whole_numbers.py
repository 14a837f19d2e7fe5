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
    parents = keys["parent_code"].combine_chunks().dictionary_encode(null_encoding="encode").indices.to_numpy()
    _, rows = np.unique(parents.astype(np.int64) * 10_000 + keys["year"].to_numpy(), return_counts=True)
    whole = round_tables(people, rows // len(SEXES))
    lists = pa.FixedSizeListArray.from_arrays(whole.ravel(), whole.size // keys.num_rows).cast(LISTS)
    # In this order, a query for one area reads few row groups. The sort is stable.
    return keys.append_column("people", lists).sort_by("area_code")
