"""Births, deaths and voters. They are read last, when the other files have said which areas the data set has."""

from collections.abc import Callable, Iterator

import pandas as pd

from coorte.dataset.problems import shown
from coorte.importer.areas.names import Place
from coorte.importer.areas.places import Places
from coorte.importer.check.known import report_new_areas
from coorte.importer.check.territory import Territory
from coorte.importer.check.vital import check_vital
from coorte.importer.interpret.tabnet import is_vital_table
from coorte.importer.interpret.tse import CROSSWALK, Voters
from coorte.importer.interpret.vital import read_vital
from coorte.importer.open.grid import Grid
from coorte.importer.options import INDICATORS, ImportFault, Options, Reading, some


class Registers:
    def __init__(self, places: Places, options: Options) -> None:
        self._places, self._options = places, options
        self._vital: list[tuple[Grid, Reading]] = []
        self._voters = Voters(Reading("", places, options, "TSE electorate"))
        self._tse_files: dict[str, None] = {}

    def take(self, file: str, grids: list[Grid]) -> bool:
        """Keep the file for later, if it is a register's."""
        vital = [(grid, Reading(grid.label, self._places, self._options)) for grid in grids if is_vital_table(grid)]
        others = [grid for grid in grids if not is_vital_table(grid) and not self._voters.take(grid)]
        if len(others) == len(grids):
            return False
        self._vital += vital
        if len(vital) + len(others) < len(grids):
            self._tse_files[file] = None
        for grid in others:
            (vital[0][1] if vital else self._voters.reading).note(f"sheet {shown(grid.sheet)} was ignored")
        return True

    def read(self, first_years: Callable[[], dict[str, int]], has_census: bool) -> Iterator[Reading]:
        places, listed = self._places, set(self._places.areas)
        territory = Territory(places, has_census)
        seen = Places(places.areas.values(), self._options.matches)
        readings = [reading for _, reading in self._vital] + ([self._voters.reading] if self._tse_files else [])
        for reading in readings:
            reading.places = seen
        for grid, reading in self._vital:
            check_vital(*read_vital(grid, reading), reading)
        if self._tse_files:
            self._read_voters(territory.states)
        for reading in readings:
            territory.keep_to(reading)
            ((name, rows),) = reading.tables.items()
            if name == INDICATORS:
                absent = rows.year < rows.area_code.map(first_years())
                if has_census:
                    absent |= ~rows.area_code.isin(listed) & (rows.groupby("area_code").value.transform("sum") == 0)
                rows = _without(rows, absent & (rows.value == 0), "zeros of years in which they did not exist", reading)
            if not len(rows):
                raise ImportFault("; ".join([f"{reading.label}: has no figure for the data set", *reading.notes]))
            before = set(places.areas)
            for code in rows.area_code.unique():
                if code not in listed:
                    places.update(places.add_brazilian(code, reading.note), Place(name=seen.areas[code].name))
            reading.tables[name], reading.places = rows, places
            report_new_areas(before, reading)
            yield reading

    def _read_voters(self, states: set[str] | None) -> None:
        reading = self._voters.reading
        reading.label = some(list(self._tse_files))
        if not self._voters.parts:
            raise ImportFault(
                f"{reading.label}: has only the TSE's codes; give it in one command with the TSE's voters"
            )
        if not any(map(len, self._voters.parts)):
            year = f" in {self._options.year}" if self._options.year else ""
            raise ImportFault(f"{reading.label}: has no voters of an ordinary election's first round{year}")
        if unknown := self._voters.read(states):
            raise ImportFault(
                f"{some(unknown, '; ')}: the TSE's codes are not IBGE's, and these towns were not matched. "
                f"Add the TSE's {CROSSWALK} to the command, in place of other codes, or give --match NAME=CODE"
            )


def _without(rows: pd.DataFrame, gone: pd.Series, why: str, reading: Reading) -> pd.DataFrame:
    if gone.any():
        reading.note(f"left out for {some(rows.area_code[gone].unique().tolist())}: {why}")
    return rows[~gone]
