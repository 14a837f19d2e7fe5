"""Save the comparison with the writers of `coorte export`."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from coorte.compare.release import Release
from coorte.errors import CoorteError
from coorte.export.catalog import Column, Mart, inert, literal, quoted
from coorte.export.filters import Filters
from coorte.export.folder import FORMATS
from coorte.export.selection import Selection
from coorte.export.staging import staged
from coorte.export.workbook import write_workbook

NAME = "comparison"
ABOUT = "One row per area and year of either release. The columns step_... add up to change."
COLUMNS = {
    "area_code": "The area's code.",
    "area_name": "Its name, in the new release if that has it.",
    "level": "The kind of area. Keep one kind before adding up.",
    "year": "The figures are for 1 July of this year.",
    "old_population": "Residents in the old release; empty if it lacks the area or the year.",
    "new_population": "Residents in the new release; empty if it lacks the area or the year.",
    "change": "New less old, in people.",
    "change_pct": "The change, in per cent of the old figure.",
    "old_fpm_bracket": "The FPM coefficient in the old release.",
    "new_fpm_bracket": "The FPM coefficient in the new release.",
    "is_beyond_backtest": "Whether the year is beyond any backtest of the new release; empty if that does not say.",
}
OF_A_STEP = "The change in this step of fct_population_steps, in people."
TEXTS = ("area_code", "area_name", "level")


class WithComparison(Selection):
    """The new warehouse, with the comparison as one more table, and the only one selected."""

    def __init__(self, new: Release, query: str, notes: Sequence[str]) -> None:
        super().__init__(new.connection, Filters(projections=[new.projection_id]))
        described = self.rows(f"describe {query}")
        columns = tuple(Column(name, kind, COLUMNS.get(name, OF_A_STEP)) for name, kind, *_ in described)
        self.marts[NAME] = Mart(NAME, ABOUT, columns, ("area_code", "year"), None)
        self.tables, self.filters = [self.marts[NAME]], replace(self.filters, tables=[NAME])
        self._query, self._notes = query, notes

    def source(self, name: str) -> str:
        return f"({self._query})" if name == NAME else super().source(name)

    def shortfalls(self) -> list[str]:
        return [note for note in self._notes if note]


def save_table(old: Release, new: Release, path: Path, file_format: str | None, notes: Sequence[str]) -> None:
    """A workbook also has the `notes`."""
    suffix = path.suffix.lower()
    if suffix not in (".csv", ".parquet", ".xlsx"):
        raise CoorteError(f"--to takes a .csv, .parquet or .xlsx file, not {path}")
    if file_format and suffix != ".csv":
        raise CoorteError("--format applies only to a .csv file")
    for side in (old, new):
        if not side.is_built:
            raise CoorteError(f"there is no table to save: {side.path} has no figures of {side.projection_id}")
    file_format = file_format or suffix[1:]
    steps = "".join(
        f", coalesce(sum(people) filter (step = {literal(row['step'])}), 0) as {quoted('step_' + row['step'])}"
        for row in new.rows("select step from step_changes group by step order by min(position), step")
    )
    query = f"""
        from (select {", ".join(COLUMNS)} from comparison)
        left join (select area_code, year{steps} from step_changes group by all) using (area_code, year)
    """
    if file_format == "csv":
        query = f"select * replace ({', '.join(map(inert, TEXTS))}) from ({query})"
    selection = WithComparison(new, query, notes)
    if suffix == ".xlsx":
        write_workbook(selection, path)
    else:
        with staged(path.parent) as draft:
            FORMATS[file_format][1](selection, selection.marts[NAME], draft / path.name)
