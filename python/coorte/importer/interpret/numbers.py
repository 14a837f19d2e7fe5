"""The figures of a grid, under the one decimal mark that the table uses."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from coorte.dataset.problems import shown
from coorte.importer.open.grid import Floats, Grid, Ints, text
from coorte.importer.options import Reading
from coorte.text.labels import gap_of
from coorte.text.numbers import OTHER_MARK, MarkVote, parse_numbers
from coorte.text.words import fold, strip_marks


def read_numbers(
    grid: Grid, rows: Ints, columns: Sequence[int], reading: Reading, counts: bool
) -> tuple[Floats, NDArray[np.int8]]:
    """Rows by columns: the figures, with NaN where there is none, and the Gap of each."""
    positions, distinct = pd.factorize(grid.cells[np.ix_(rows, np.array(columns))].ravel())
    written = np.array([isinstance(cell, str) for cell in distinct], dtype=bool)
    texts = pa.array(distinct[written], pa.string())
    mark = reading.options.decimal_mark or _decimal_mark(texts, counts, reading)
    values, gaps = np.empty(len(distinct)), np.zeros(len(distinct), dtype=np.int8)
    values[~written] = distinct[~written]
    values[written] = parse_numbers(texts, mark).to_numpy(zero_copy_only=False)
    for index in np.flatnonzero(~np.isfinite(values) | ((values < 0) & counts)):
        cell = fold(strip_marks(text(distinct[index])))
        if cell == "-":
            values[index] = 0
        elif gap := gap_of(cell):
            gaps[index] = gap
        else:
            cause = "is negative" if values[index] < 0 else "is not a number"
            if parse_numbers(pa.array([cell]), OTHER_MARK[mark])[0].is_valid and cell[0] != "-":
                cause += f" in a table whose decimal mark is '{mark}'; see --decimal-mark"
            row = rows[(positions == index).argmax() // len(columns)]
            raise grid.fault(row, f"{shown(text(distinct[index]))} {cause}")
    shape = len(rows), len(columns)
    return values[positions].reshape(shape), gaps[positions].reshape(shape)


def _decimal_mark(texts: pa.Array, counts: bool, reading: Reading) -> str:
    vote = MarkVote.of(texts)
    if counts and not vote.mark:
        reading.note(f"{shown(vote.doubtful)} and its like were read as thousands; --decimal-mark says otherwise")
    return vote.mark or vote.mark_if(is_whole=counts)
