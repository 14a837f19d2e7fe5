"""Unfold a TabNet table of births or deaths into figures."""

import re

import numpy as np
import pandas as pd

from coorte.dataset.problems import shown
from coorte.ibge import BRASILIA
from coorte.importer.areas.names import Place, normalise
from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.tabnet import LEVELS, Table, lay_out
from coorte.importer.open.grid import Grid, Ints, text
from coorte.importer.options import ImportFault, Reading, some
from coorte.text.labels import AgeGroup, is_part_of_first_year, parse_age
from coorte.text.words import fold

_BRASILIA = Place(BRASILIA[:6], "Brasília")


def read_vital(grid: Grid, reading: Reading) -> tuple[Table, pd.DataFrame]:
    table = lay_out(grid, reading)
    reading.family = f"DATASUS TabNet {table.event}, by {'residence' if table.by_residence else 'occurrence'}"
    return table, _of_whole_years(_unfold(table, reading), table, reading)


def _unfold(table: Table, reading: Reading) -> pd.DataFrame:
    grid, top = table.grid, table.header_row

    def keys(role: str, labels: list[str], rows: list[int]) -> Ints:
        named = [normalise(Place(name=label)) for label in labels]
        identities = [place.code[:6] or place.written for place in named] if role in LEVELS else labels
        if repeats := np.flatnonzero(pd.Index(identities).duplicated()).tolist():
            raise grid.fault(rows[repeats[0]], f"{shown(labels[repeats[0]])} is listed twice")
        if role in LEVELS:
            # DATASUS has codes for the regions of the Federal District, which is one municipality.
            if parts := [place.code for place in named if re.fullmatch(r"53(?!0000|0010)\d{4}", place.code)]:
                reading.note(
                    f"DATASUS's codes for regions of the Federal District were added to Brasília: {some(parts)}"
                )
            named = [_BRASILIA if place.code in parts else place for place in named]
            return dim.resolve(grid, rows, named, role == "municipality", reading)
        parse, what = {
            "when": (dim.when_parser([], grid.label, reading.options), "a year"),
            "sex": (dim.sex_parser(labels), "a sex"),
            "age": (_age, "an age group"),
        }[role]
        parsed = list(map(parse, labels))
        if None in parsed:
            raise grid.fault(rows[parsed.index(None)], f"{shown(labels[parsed.index(None)])} is not {what}")
        return np.array(parsed, dtype=np.int64)

    down, across = table.axes
    height, width = table.values.shape
    found = {down: np.repeat(keys(down, list(map(text, grid.cells[table.rows, 0])), table.rows.tolist()), width)}
    if across:
        found[across] = np.tile(keys(across, [grid.head[top][c] for c in table.columns], [top] * width), height)
    stated = {"when": str(min(table.period)), "sex": table.sex or "total", "age": "total"}
    stated |= {} if set(found) & set(LEVELS) else dict([table.area])
    found |= {role: keys(role, [label], [top])[0] for role, label in stated.items() if role not in found}
    found = {"area" if role in LEVELS else role: values for role, values in found.items()}
    lines = np.repeat(grid.lines[table.rows], width)
    return pd.DataFrame({"line": lines, "value": table.values.ravel(), "sheet": 0, **found})


def _age(label: str) -> int | None:
    """The detailed groups split the first year into days and `Menor 1 ano (ign)`."""
    infant = is_part_of_first_year(label) or fold(label) == "menor 1 ano (ign)"
    group = AgeGroup(0, 0) if infant else parse_age(label)
    return dim.age_key(group) if group else None


def _of_whole_years(figures: pd.DataFrame, table: Table, reading: Reading) -> pd.DataFrame:
    """A preview (prévia) holds part of a year; a preliminary year is whole, and may yet be revised."""
    options = reading.options
    notes = fold(" ".join([*table.grid.titles(0, 1), *table.footnotes]))
    years = set((figures.when // dim.YEAR).tolist())
    partial = {int(year) for year in re.findall(r"(?<![\d/])(\d{4}) ?- ?(?:\d\w? )?previa", notes)}
    partial |= years - table.period
    kept = years & {options.year} if options.year else years - partial
    if not options.year and (dropped := _listed(years & partial)):
        cause = f"the figures of {dropped} are a preview or cover part of the year; --year imports one all the same"
        if not kept:
            raise ImportFault(f"{table.grid.label}: {cause}")
        reading.note(f"left out: {cause}")
    if not kept:
        raise ImportFault(f"{table.grid.label}: has no {table.event} for {options.year}")
    final = re.search(r"finais disponiveis ate (\d{4})", notes)
    if unsettled := {year for year in kept if year in partial or (final and year > int(final[1]))}:
        reading.note(f"the figures of {_listed(unsettled)} are preliminary, and may be short")
    elif not final and "preliminar" in notes:
        reading.note("TabNet's notes call some figures preliminary; the latest years may be short")
    return figures[(figures.when // dim.YEAR).isin(kept)]


def _listed(years: set[int]) -> str:
    return ", ".join(map(str, sorted(years)))
