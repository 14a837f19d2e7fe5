"""Cells without a figure. They stay unknown, unless a flag or the table's own totals show that they are zero."""

from collections import defaultdict

import numpy as np
import pandas as pd

from coorte.importer.check.counts import SERIES, Counter, tile
from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.families import Family
from coorte.text.labels import Gap

# From here on, SIDRA's `-` is common in small places, and is the only sign that leaves a gap among counted ages.
_OLD_AGE = 80
_PROVEN, _LOST_SIGN = "as the totals prove", "being of the oldest ages, where R writes NA for SIDRA's '-'"


def fill_gaps(figures: pd.DataFrame, family: Family, counter: Counter) -> pd.DataFrame:
    """Only the cells that a series needs are filled: an NA for `80+` beside counts of `80-84` is no zero."""
    blank = figures.gap.isin((Gap.EMPTY, Gap.NA)) & figures.value.isna()
    if not blank.any():
        return figures
    own = figures[blank.groupby([figures[name] for name in SERIES]).transform("any")]
    ages, values, gaps = own.age.to_numpy(), own.value.to_numpy(), own.gap.to_numpy()
    by_flag = counter.reading.options.na_as_zero
    zeros: dict[str, list[int]] = defaultdict(list)
    for rows in own.groupby(SERIES, sort=False).indices.values():
        rows = np.asarray(rows)
        usable = rows[(ages[rows] >= 0) & (ages[rows] != dim.ALL_AGES) & np.isin(gaps[rows], (0, Gap.EMPTY, Gap.NA))]
        tiling = tile(tuple(ages[usable].tolist()), blank=tuple(ages[usable][np.isnan(values[usable])].tolist()))
        chosen = usable[np.isin(ages[usable], tiling)]
        needed = chosen[np.isnan(values[chosen])]
        total = values[rows[ages[rows] == dim.ALL_AGES]]
        counted = np.nansum(values[chosen]) + np.nansum(values[rows[ages[rows] == dim.UNKNOWN_AGE]])
        proven = len(total) and abs(total[0] - counted) <= 0.5
        old = family.loses_signs and np.isnan(total).all() and (ages[needed] // dim.SPAN >= _OLD_AGE).all()
        if why := "by --na-as-zero" if by_flag else _PROVEN if proven else _LOST_SIGN if old else "":
            zeros[why] += own.index[needed].tolist()
    for why, cells in zeros.items():
        if cells:
            first = f"the first: row {figures.line[min(cells)]}"
            counter.reading.note(f"{len(cells):,} cells that are empty or NA were read as zero, {why} ({first})")
    filled = [cell for cells in zeros.values() for cell in cells]
    return figures.assign(value=figures.value.mask(figures.index.isin(filled), 0))
