"""From figures that overlap to counts that do not: the finest ages of each sex, with the totals as a check."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd

from coorte.dataset.problems import at
from coorte.importer.areas.places import TOTAL, UNKNOWN, Places
from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.figures import KEY
from coorte.importer.options import ImportFault, Reading

SERIES = ["area", "when", "sex"]


@dataclass(frozen=True)
class Counter:
    sheets: list[str]
    reading: Reading
    rounded: bool  # Each figure was rounded by itself, so sums may be off by half a person a figure.
    unit: str = "people"

    @property
    def places(self) -> Places:
        return self.reading.places

    def fault(self, figure: pd.Series, cause: str) -> ImportFault:
        return ImportFault(at(self.sheets[int(figure.sheet)], int(figure.line), cause))

    def describe(self, figure: pd.Series) -> str:
        parts = [self.places.describe(self.places.codes[int(figure.area)]), str(int(figure.when) // dim.YEAR)]
        parts += [dim.SEX_NAMES[int(figure.sex)]] if figure.sex != dim.BOTH else []
        parts += [f"age {dim.age_group(figure.age)}"] if figure.get("age", dim.ALL_AGES) != dim.ALL_AGES else []
        return ", ".join(parts)

    def is_area(self, figures: pd.DataFrame, test: Callable[[str], bool]) -> pd.Series:
        return figures.area.isin([number for number, code in enumerate(self.places.codes) if test(code)])

    def without_repeats(self, figures: pd.DataFrame) -> pd.DataFrame:
        """Two sheets may give the same figure; one sheet may not."""
        repeated = figures.duplicated(KEY)
        if repeated.any():
            pairs = figures[repeated].merge(figures[~repeated], on=KEY, suffixes=("", "_first"))
            pairs = pairs[(pairs.sheet == pairs.sheet_first) | ((pairs.value - pairs.value_first).abs() > 1)]
            if len(pairs):
                pair = pairs.iloc[0]
                where = "" if pair.sheet == pair.sheet_first else f"{self.sheets[int(pair.sheet_first)]}, "
                cause = f"{self.describe(pair)} is listed twice: {pair.value:,.10g} here and "
                cause += f"{pair.value_first:,.10g} in {where}row {int(pair.line_first)}"
                raise self.fault(pair, cause + ("; choose a sheet with --sheet" if where else ""))
        return figures[~repeated]

    def compare(self, totals: pd.DataFrame, parts: str) -> None:
        """`totals` has the figure as `value`, and the `sum` and `count` of its parts."""
        wrong = totals[(totals.value - totals["sum"]).abs() > 0.5 + totals["count"] * 0.5 * self.rounded]
        if len(wrong):
            first = wrong.iloc[0]
            cause = f"{self.describe(first)} is given as {first.value:,.0f}, but its {parts} sum to {first['sum']:,.0f}"
            cause += f" ({len(wrong) - 1:,} more like it)" if len(wrong) > 1 else ""
            if not self.reading.options.ignore_totals:
                raise self.fault(first, f"{cause}; mend the table, or keep the parts with --ignore-totals")
            self.reading.note(cause)

    def check_sexes(self, figures: pd.DataFrame) -> None:
        if (both := figures.sex == dim.BOTH).any():
            sums = figures[~both].groupby(["area", "when", "age"]).value.agg(["sum", "count"])
            self.compare(figures[both].merge(sums[sums["count"] > 1].reset_index()), "sexes")

    def check_total_row(self, figures: pd.DataFrame) -> pd.DataFrame:
        is_total = self.is_area(figures, lambda code: code == TOTAL)
        if is_total.any():
            parts = self.topmost(figures[~is_total])
            sums = parts.groupby(["when", "sex", "age"]).value.agg(["sum", "count"]).reset_index()
            self.compare(figures[is_total].merge(sums), "areas")
        return figures[~is_total]

    def topmost(self, figures: pd.DataFrame) -> pd.DataFrame:
        """The rows of areas that no other area of the table contains."""
        present = {self.places.codes[number] for number in figures.area.unique()}
        return figures[self.is_area(figures, lambda code: not present.intersection(self.places.ancestors(code)))]

    def finest_ages(self, figures: pd.DataFrame, omits_zeros: bool) -> pd.DataFrame:
        """For each series, the most age groups that cover all ages once, and unknown age."""
        groups = figures.groupby(SERIES, sort=False)
        series = groups[["sheet", "line"]].first().reset_index()
        columns, ages = pd.factorize(figures.age.to_numpy(), sort=True)
        values = np.full((len(series), len(ages)), np.nan)
        values[groups.ngroup().to_numpy(), columns] = figures.value
        # People of unknown sex or place are listed only at the ages where there are some.
        unplaced = self.is_area(series, lambda code: code.startswith(UNKNOWN))
        sparse = (unplaced | (series.sex == dim.UNKNOWN_SEX)).to_numpy()
        for when in series.when.unique():
            rows = (series.when == when).to_numpy()
            used = ~np.isnan(values[rows]).all(axis=0)
            tiles = np.isin(ages, tile(tuple(ages[used].tolist())))
            detailed = ~np.isnan(values[:, ages != dim.ALL_AGES]).all(axis=1)
            block = np.ix_(rows & detailed & (sparse | omits_zeros), tiles & (ages != dim.ALL_AGES))
            values[block] = np.nan_to_num(values[block])
        patterns, which = np.unique(np.packbits(~np.isnan(values), axis=1), axis=0, return_inverse=True)
        kept = np.zeros(values.shape, dtype=bool)
        for index, pattern in enumerate(patterns):
            members = np.flatnonzero(which.ravel() == index)
            present = ages[np.unpackbits(pattern)[: len(ages)] > 0].tolist()
            tiling = tile(tuple(present))
            partial = tiling == (dim.ALL_AGES,) and set(present) - {dim.ALL_AGES, dim.UNKNOWN_AGE}
            if sparse[members].all() and present == [dim.UNKNOWN_AGE]:
                tiling = (dim.UNKNOWN_AGE,)
            lacking = members[series.sex.to_numpy()[members] != dim.BOTH] if partial else members[: not tiling]
            if len(lacking):
                first = series.iloc[lacking[0]]
                raise self.fault(first, f"{self.describe(first)} {_gap(present)}")
            chosen = np.isin(ages, tiling if tiling == (dim.ALL_AGES,) else (*tiling, dim.UNKNOWN_AGE))
            kept[members] = chosen
            for age in set(present) - set(ages[chosen].tolist()):
                inside = chosen & (_within(ages, age) | (age == dim.ALL_AGES))
                if age >= 0 and tile(tuple(ages[inside].tolist()), age):
                    totals = series.iloc[members].assign(age=age, value=values[members, ages.searchsorted(age)])
                    sums = np.nansum(values[np.ix_(members, inside)], axis=1)
                    self.compare(totals.assign(sum=sums, count=inside.sum()), "ages")
        at_rows, at_columns = np.nonzero(kept & ~np.isnan(values))
        counts = series.iloc[at_rows].assign(age=ages[at_columns], value=values[at_rows, at_columns])
        return counts[(counts.age != dim.UNKNOWN_AGE) | (counts.value > 0)].reset_index(drop=True)


def _within(ages: np.ndarray, group: int) -> np.ndarray:
    inside: np.ndarray = (ages >= 0) & (ages // dim.SPAN >= group // dim.SPAN) & (ages % dim.SPAN <= group % dim.SPAN)
    return inside


@cache
def tile(ages: tuple[int, ...], whole: int = dim.ALL_AGES, blank: tuple[int, ...] = ()) -> tuple[int, ...]:
    """The run of groups that covers `whole` once, with the most figures and then the fewest `blank` groups."""

    def merit(run: tuple[int, ...]) -> tuple[int, int]:
        return sum(age not in blank for age in run), -len(run)

    runs: dict[int, tuple[int, ...]] = {whole // dim.SPAN: ()}  # By the age that comes next.
    for age in sorted(ages):
        first, last = divmod(age, dim.SPAN)
        if age >= 0 and first in runs:
            longer = (*runs[first], age)
            runs[last + 1] = max(runs.get(last + 1, longer), longer, key=merit)
    return runs.get(whole % dim.SPAN + 1, ())


def _gap(ages: list[int]) -> str:
    groups = sorted(divmod(age, dim.SPAN) for age in ages if age not in (dim.UNKNOWN_AGE, dim.ALL_AGES))
    reached = {0}
    for first, last in groups:
        reached |= {last + 1} if first in reached else set()
    end = max(reached)
    if later := [first for first, _ in groups if first > end]:
        cause = "the table covers only some ages, or the cell is empty, NA or a sign other than '-'"
        return f"has no figure for ages {end}-{later[0] - 1}: {cause}; --na-as-zero reads empty cells and NA as zero"
    if any(last >= end for _, last in groups):
        return f"has age groups that overlap at age {end - 1}"
    advice = "the last group must be open, as in '80+'; if it is there but empty or NA, --na-as-zero reads it as zero"
    return f"has no figure for ages {end} and over; {advice}"
