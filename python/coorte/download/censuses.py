"""The censuses by sex and age, from the table that holds each one's count."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from coorte.download.ages import is_worth_asking, regular, tilings
from coorte.download.aggregates import Aggregates, Query
from coorte.download.errors import DownloadError, MissingError
from coorte.ibge import CENSUS_DATES
from coorte.kernels.arrays import SEXES
from coorte.text.labels import ALL_AGES, UNKNOWN_AGE, AgeGroup, parse_age, parse_sex
from coorte.text.words import fold

RESIDENT_POPULATION = 93
# In order of preference. Table 200 holds the full count for 1991 and the sample for the other years.
TABLES = {
    1970: ((200, "sample"),),
    1980: ((200, "sample"),),
    1991: ((200, "count"),),
    2000: ((1552, "count"), (200, "sample")),
    2010: ((1552, "count"), (200, "sample")),
    2022: ((9514, "count"),),
}
# The states' boundaries changed until 1988, so these are fetched for Brazil alone.
COUNTRY_YEARS = (1970, 1980)
MUNICIPAL_YEARS = (2000, 2010, 2022)
MOST_FAULTS = 5

Cells = dict[tuple[str, AgeGroup], dict[str, int | None]]
# An area and sex, the sum of its ages, and its total.
Gap = tuple[str, str, int, int]


class Layout(NamedTuple):
    """What a table's categories mean, by their ids. `totals` has the total of every other classification."""

    sex_id: str
    sexes: dict[str, str]
    age_id: str
    ages: dict[str, AgeGroup]
    totals: dict[str, tuple[str, ...]]


@dataclass
class Census:
    year: int
    table: int
    basis: str
    layout: Layout
    people: dict[str, Counter[tuple[str, AgeGroup]]] = field(default_factory=dict)

    def total(self, area: str) -> int:
        return self.people[area].total()

    def rows(self) -> Iterator[tuple[object, ...]]:
        for area, cells in sorted(self.people.items()):
            for (sex, group), population in cells.items():
                yield area, CENSUS_DATES[self.year], sex, *group, population, self.basis

    def fetch(self, service: Aggregates, localities: str, count: int, *, single_ages: bool) -> list[str]:
        """Returns where the ages do not add up to the total. People missing from them are kept, as of unknown age."""
        layout = self.layout
        ages = tuple(id_ for id_, group in layout.ages.items() if is_worth_asking(group, single_ages=single_ages))
        categories = {layout.sex_id: tuple(layout.sexes), layout.age_id: ages} | layout.totals
        may_lack = frozenset((layout.age_id, id_) for id_ in ages if layout.ages[id_] != ALL_AGES)
        query = Query(self.table, RESIDENT_POPULATION, (str(self.year),), localities, count, categories, may_lack)
        cells: Cells = defaultdict(dict)
        for series in service.series(query):
            key = layout.sexes[series.categories[layout.sex_id]], layout.ages[series.categories[layout.age_id]]
            # Two categories may share a name, each serving other years.
            cells[key] |= {area: value for area, value in series.values.items() if not cells[key].get(area)}
        # A municipality that did not exist yet is listed with a sign in place of its total.
        areas = sorted({area for sex in SEXES for area, total in cells[sex, ALL_AGES].items() if total})
        self.people |= {area: Counter() for area in areas}
        where = f"Table {self.table}, census of {self.year}, {localities}"
        tiling, gaps = self._tiling(cells, areas, where)
        for group, written in regular(tiling).items():
            for sex in SEXES:
                for area in areas:
                    self.people[area][sex, written] += cells[sex, group][area] or 0
        faults = []
        for area, sex, added, total in gaps:
            faults.append(f"{where}: the {sex} age groups of {area} add up to {added}, but its total is {total}.")
            if total > added:
                self.people[area][sex, UNKNOWN_AGE] += total - added
        more = len(faults) - MOST_FAULTS
        return faults[:MOST_FAULTS] + [f"{where}: {more:,} more totals differ from their ages."] * (more > 0)

    def _tiling(self, cells: Cells, areas: list[str], where: str) -> tuple[list[AgeGroup], list[Gap]]:
        """The most detailed run of age groups among those that miss the fewest totals."""
        known = {
            group
            for _, group in list(cells)
            if all(cells[sex, group].get(area) is not None for sex in SEXES for area in areas)
        }
        tried = []
        for tiling in tilings(known) if ALL_AGES in known else ():
            tried.append((tiling, list(self._gaps(cells, areas, tiling))))
            if not tried[-1][1]:
                break
        if not tried:
            cause = "some age groups are left out, or have a sign (.., ... or X) in place of a number"
            raise DownloadError(f"{where}: {cause}.")
        return min(tried, key=lambda one: len(one[1]))

    def _gaps(self, cells: Cells, areas: list[str], tiling: list[AgeGroup]) -> Iterator[Gap]:
        # Each cell of a sample is a weighted sum, rounded on its own.
        tolerance = len(tiling) if self.basis == "sample" else 0
        for sex in SEXES:
            for area in areas:
                added = sum(cells[sex, group][area] or 0 for group in tiling)
                total = cells[sex, ALL_AGES][area] or 0
                if abs(added - total) > tolerance:
                    yield area, sex, added, total


def find_census(service: Aggregates, year: int) -> Census:
    """An empty census, tied to the best table that offers the year."""
    causes = []
    for table, basis in TABLES[year]:
        try:
            if str(year) in service.periods(table):
                return Census(year, table, basis, _layout(service, table))
            causes.append(f"table {table} does not list that year")
        except MissingError as error:
            causes.append(str(error))
    raise DownloadError(f"The census of {year} was not found: {'; '.join(causes)}.")


def _layout(service: Aggregates, table: int) -> Layout:
    sex_id = age_id = ""
    sexes: dict[str, str] = {}
    ages: dict[str, AgeGroup] = {}
    totals: dict[str, tuple[str, ...]] = {}
    for id_, (name, categories) in service.classifications(table).items():
        if fold(name) == "sexo":
            sex_id = id_
            sexes = {key: sex for key, label in categories.items() if (sex := parse_sex(label)) and sex in SEXES}
        elif fold(name) in ("idade", "grupo de idade", "grupos de idade"):
            age_id = id_
            ages = {key: group for key, label in categories.items() if (group := parse_age(label))}
        else:
            totals[id_] = tuple(key for key, label in categories.items() if fold(label) == "total")[:1]
            if not totals[id_]:
                raise DownloadError(f"The metadata of table {table} has no total for {name!r}.")
    if sorted(sexes.values()) != list(SEXES) or ALL_AGES not in ages.values():
        raise DownloadError(f"The metadata of table {table} does not list both sexes, and ages with their total.")
    return Layout(sex_id, sexes, age_id, ages, totals)
