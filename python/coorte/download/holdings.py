"""What a download has gathered, and the files that it becomes."""

import gzip
import json
from dataclasses import dataclass, field

from coorte.dataset.topology import BOUNDARIES, Topology
from coorte.download.areas import Municipality, upper_areas
from coorte.download.censuses import MUNICIPAL_YEARS, Census
from coorte.download.earlier_rows import keep_earlier_rows
from coorte.download.estimates import SOURCE
from coorte.download.folder import Folder
from coorte.download.workbooks import References
from coorte.ibge import CENSUS_DATES, Area, brazil_states
from coorte.importer import INDICATORS

_CENSUS_COLUMNS = ("area_code", "reference_date", "sex", "age_from", "age_to", "population", "basis")


@dataclass
class Holdings:
    states: list[Area]
    municipalities: dict[str, Municipality] = field(default_factory=dict)
    censuses: dict[int, Census] = field(default_factory=dict)
    estimates: dict[tuple[str, int], int] = field(default_factory=dict)
    references: References = field(default_factory=References)
    indicators: list[tuple[str, int, str, int, str]] = field(default_factory=list)
    # The rows of households, heads and urban people, by file.
    subjects: dict[str, list[dict[str, object]]] = field(default_factory=dict)
    mesh: Topology | None = None
    origins: dict[str, list[str]] = field(default_factory=dict)
    # What could not be had, and what the user should know besides.
    missing: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def count(self, state: Area) -> int:
        return sum(code.startswith(state.area_code) for code in self.municipalities)

    def tree(self) -> list[Area]:
        towns = (Area(code, town.name, "municipality", code[:2]) for code, town in sorted(self.municipalities.items()))
        return [*upper_areas(self.states), *towns]

    def first_years(self) -> dict[str, int]:
        """The year of the first figure of each municipality that the earliest municipal census lacks."""
        figures = [*self.estimates, *((area, year) for year in MUNICIPAL_YEARS for area in self.censuses[year].people)]
        first = dict(sorted(figures, reverse=True))
        return {area: first[area] for area in sorted(self.municipalities) if first.get(area, 0) > MUNICIPAL_YEARS[0]}

    def write(self, folder: Folder) -> None:
        areas = [(*area, *self._details(area.area_code)) for area in self.tree()]
        codes = {area.area_code for area in self.tree()}
        folder.write_csv("areas", (*Area._fields, *Municipality._fields[1:], "latitude", "longitude"), areas)
        cells = (row for census in self.censuses.values() for row in census.rows() if row[0] in codes)
        folder.write_csv("census", _CENSUS_COLUMNS, cells)
        totals = (
            (area, CENSUS_DATES[year], census.total(area))
            for year, census in self.censuses.items()
            for area in sorted(census.people)
            if census.basis == "count" and area in self.municipalities
        )
        folder.write_csv("census_totals", ("area_code", "reference_date", "population"), totals)
        changes = (
            (area, origin, year) for area, year in self.first_years().items() for origin in self.origins.get(area, ())
        )
        folder.write_csv("area_changes", ("area_code", "parent_area_code", "first_year"), changes)
        estimates = ((SOURCE, *key, population) for key, population in sorted(self.estimates.items()))
        folder.write_csv("reference_estimates", ("source", "area_code", "year", "population"), estimates)
        self.references.write(folder, codes)
        for name, rows in self.subjects.items():
            (folder.staged / f"{name}.csv").unlink(missing_ok=True)
            if rows:
                folder.write_csv(name, list(rows[0]), (list(row.values()) for row in rows))
        folder.write_csv("dataset", ("property", "value"), [("name", self._name())])
        folder.write_csv(INDICATORS, ("area_code", "year", "indicator", "value", "source"), self.indicators)
        self.notes += [note for note in keep_earlier_rows(folder) if note not in self.notes]
        if self.mesh:
            subset = self.mesh.subset({code: area.name for code, area in self.municipalities.items()})
            text = json.dumps(subset, separators=(",", ":"))
            (folder.staged / BOUNDARIES).write_bytes(gzip.compress(text.encode(), compresslevel=6, mtime=0))

    def _name(self) -> str:
        name = "Brazil" if len(self.states) == len(brazil_states()) else upper_areas(self.states)[0].name
        return f"{name} (IBGE, incomplete)" if self.missing else f"{name} (IBGE)"

    def _details(self, code: str) -> tuple[object, ...]:
        town = self.municipalities.get(code)
        return (*town[1:], *self._point(code)) if town else (None,) * 6

    def _point(self, code: str) -> tuple[float | None, float | None]:
        if not self.mesh or code not in self.mesh or (shape := self.mesh.shape(code)).is_empty:
            return None, None
        point = shape.centroid if shape.contains(shape.centroid) else shape.representative_point()
        return round(point.y, 4), round(point.x, 4)
