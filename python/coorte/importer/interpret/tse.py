"""The electoral court's (TSE) files: voters by municipality and year, each counted once."""

import re
from collections.abc import Collection
from datetime import date

import numpy as np
import pandas as pd

from coorte.dataset.dialect import column_name
from coorte.dataset.problems import at, shown
from coorte.ibge import is_municipal, state_code
from coorte.importer.areas.names import Place
from coorte.importer.areas.places import NameFault, PlaceFault
from coorte.importer.interpret import dimensions as dim
from coorte.importer.open.grid import Grid, Ints, text
from coorte.importer.options import INDICATORS, ImportFault, Reading
from coorte.text.dates import parse_date
from coorte.text.numbers import parse_whole
from coorte.text.phrases import read_heading
from coorte.text.words import fold

SOURCE = "tse"
CROSSWALK = "municipio_tse_ibge.zip"
_ALIASES = {"AA_ELEICAO": "ANO_ELEICAO", "QT_ELEITORES_PERFIL": "QT_ELEITORES"}
_COMMON = ("ANO_ELEICAO", "SG_UF", "CD_MUNICIPIO", "NM_MUNICIPIO")
_OF_RESULTS = ("QT_APTOS", "NM_TIPO_ELEICAO", "NR_TURNO", "NR_ZONA", "CD_CARGO")
_MEANINGS = {
    "ANO_ELEICAO": "the year",
    "SG_UF": "the state",
    "CD_MUNICIPIO": "the TSE's code of the municipality",
    "NM_TIPO_ELEICAO": "only ordinary elections",
    "DT_ELEICAO": "of a postponed election, only the later date",
    "NR_TURNO": "only the first round",
    "ST_VOTO_EM_TRANSITO": "voters in transit are left out",
    "CD_CARGO": "only one office",
    "NR_ZONA": "added up",
    "NR_SECAO": "added up",
    "QT_APTOS": "the electorate",
    "QT_ELEITORES": "the electorate",
    "QT_COMPARECIMENTO": "the turnout",
}
_TSE_CODE = r"(cd_municipio|id_municipio|cod|codigo)_tse|tse_code"
_IBGE_CODE = r"(cd_municipio|cod|codigo)_ibge|id_municipio|area_code"
# Voters away from their state may vote for president, so every other office is nearer to where people live.
_PRESIDENT, _PRESIDENT_RANK, _PROFILE_RANK = 1, 1000, 1001
_ABROAD, _IN_TRANSIT = "ZZ", "VT"
_NO_YEAR = "9999"
_TOWN = ["year", "state", "code"]
_COUNTS = ["electorate", "turnout"]


class Voters:
    """An archive repeats its states' rows in a national file, so all files are taken before any is counted."""

    def __init__(self, reading: Reading) -> None:
        self.crosswalk: dict[int, str] = {}
        self.parts: list[pd.DataFrame] = []
        self.reading = reading

    def take(self, grid: Grid) -> bool:
        """False if the sheet is not one of the TSE's."""
        for top, row in enumerate(grid.head[:10]):
            names = list(map(column_name, row))
            columns = {_ALIASES.get(name.upper(), name.upper()): column for column, name in enumerate(names)}
            rows = np.arange(top + 1, len(grid.cells))
            codes = [c for p in (_TSE_CODE, _IBGE_CODE) for c, name in enumerate(names) if re.fullmatch(p, name)]
            if {"ANO_ELEICAO", "CD_MUNICIPIO"} <= set(columns) or {"QT_APTOS", "QT_ELEITORES"} & set(columns):
                self.parts.append(self._by_town(grid, top, rows, columns))
                return True
            if len(codes) == 2 and "tse" in names[codes[0]] and not any(read_heading(n).counts_everybody for n in row):
                self._take_crosswalk(grid, rows, *codes)
                return True
        return False

    def read(self, states: Collection[str] | None) -> list[str]:
        """Fill the reading with the towns of these states. Returns those that have no known code, with their rows."""
        reading, towns = self.reading, self._once_each()
        if abroad := towns.electorate[towns.state == _ABROAD].sum():
            reading.note(f"{abroad:,.0f} voters abroad were left out")
        towns = towns[~towns.state.isin([_ABROAD, _IN_TRANSIT])]
        if states is not None and not (inside := towns.state.map(state_code).isin(states)).all():
            reading.note(f"left out, as the data set lacks their states: {towns.code[~inside].nunique():,} areas")
            towns = towns[inside]
        areas, unknown, places = {}, [], reading.places
        for town in towns.drop_duplicates("code", keep="last").to_dict("records"):
            place = Place(name=town["name"], state=town["state"])
            try:
                code = self._area(town["code"], place)
                other = None if places.matched(place) else places.namesake(code, place.name)
                if other and other[:2] == code[:2]:
                    cause = f"the name of {places.describe(other)} stands beside the code of {places.describe(code)}"
                    unknown.append(at(town["label"], town["line"], cause))
                else:
                    areas[town["code"]] = code
            except NameFault:
                unknown.append(at(town["label"], town["line"], places.with_suggestion(place)))
            except PlaceFault as fault:
                raise ImportFault(at(town["label"], town["line"], f"{fault}; see {CROSSWALK}")) from None
        towns = towns.assign(area_code=towns.code.map(areas)).dropna(subset="area_code")
        _refuse_repeats(towns, ["year", "area_code"], "is the same municipality as another code")
        rows = towns.melt(["area_code", "year"], _COUNTS, "indicator")
        reading.tables[INDICATORS] = rows[rows.value > 0].assign(source=reading.options.source or SOURCE)
        return unknown

    def _area(self, tse_code: int, place: Place) -> str:
        places, note = self.reading.places, self.reading.note
        code = places.matched(place) or self.crosswalk.get(tse_code) or places.find(place, True, note)
        code = places.add_brazilian(code, note) if is_municipal(code) else code
        if code not in places.areas:
            raise PlaceFault(f"{shown(code)} is not the code of a municipality")
        places.update(code, place)
        return code

    def _take_crosswalk(self, grid: Grid, rows: Ints, tse: int, ibge: int) -> None:
        rows = rows[grid.cells[rows, ibge] != ""]
        theirs = grid.parse(rows, tse, parse_whole, "one of the TSE's codes").tolist()
        ours = grid.parse(rows, ibge, _municipality, "a municipality's code")
        for row, code, area in zip(rows, theirs, map(str, ours), strict=True):
            if self.crosswalk.setdefault(code, area) != area:
                raise grid.fault(row, f"the TSE's code {code} is given to both {self.crosswalk[code]} and {area}")

    def _by_town(self, grid: Grid, top: int, rows: Ints, columns: dict[str, int]) -> pd.DataFrame:
        """One row per year, town and office."""
        is_profile = "QT_ELEITORES" in columns
        if lacking := [name for name in (*_COMMON, *(() if is_profile else _OF_RESULTS)) if name not in columns]:
            advice = "of the TSE's files, detalhe_votacao_munzona and perfil_eleitorado are read"
            raise grid.fault(top, f"there is no column {', '.join(lacking)}; {advice}")

        def parsed(name: str, parser: dim.Parser, what: str = "a whole number") -> Ints:
            if name not in columns:
                return np.zeros(len(rows), dtype=np.int64)
            self.reading.explain("column", name, _MEANINGS[name])
            return grid.parse(rows, columns[name], parser, f"{what} ({name})")

        if not is_profile:
            ordinary = parsed("NM_TIPO_ELEICAO", _is_ordinary, "a kind of election")
            transit = parsed("ST_VOTO_EM_TRANSITO", _in_transit, "S or N")
            rows = rows[(ordinary == 1) & (parsed("NR_TURNO", parse_whole) == 1) & (transit == 0)]
        parsed("SG_UF", lambda uf: 1 if state_code(uf) or uf.upper() in (_ABROAD, _IN_TRANSIT) else None, "a state")
        office = parsed("CD_CARGO", parse_whole)
        zones = pd.DataFrame(
            {
                "year": parsed("ANO_ELEICAO", self._year, "a year; for 9999 give --year"),
                "state": [text(cell).upper() for cell in grid.cells[rows, columns["SG_UF"]]],
                "code": parsed("CD_MUNICIPIO", parse_whole),
                "rank": _PROFILE_RANK if is_profile else np.where(office == _PRESIDENT, _PRESIDENT_RANK, office),
                "zone": parsed("NR_ZONA", parse_whole),
                "section": parsed("NR_SECAO", parse_whole),
                "name": list(map(text, grid.cells[rows, columns["NM_MUNICIPIO"]])),
                "electorate": parsed("QT_ELEITORES" if is_profile else "QT_APTOS", _count),
                "turnout": parsed("QT_COMPARECIMENTO", _count),
                "day": parsed("DT_ELEICAO", lambda day: (parse_date(day[:10], "dmy") or date.min).toordinal()),
                "label": grid.label,
                "line": grid.lines[rows],
            }
        )
        zones = zones[(zones.electorate != 0) & (zones.year == (self.reading.options.year or zones.year))]
        if not is_profile:
            key = [*_TOWN, "rank", "zone", "section"]
            zones = _as_held(zones, key).drop_duplicates([*key, *_COUNTS])
            _refuse_repeats(zones, key, "has other figures for the same zone and office")
        if len(blank := zones[zones.electorate < 0]):
            cause = f"no number of voters, here or in {len(blank) - 1} more"
            self.reading.note(at(grid.label, blank.line.iloc[0], cause))
        counted = zones.assign(**{name: zones[name].where(zones[name] >= 0) for name in _COUNTS})
        groups = counted.groupby([*_TOWN, "rank"])
        towns = groups[["name", "label", "line", "day"]].first().join(groups[_COUNTS].sum(skipna=False))
        return towns.dropna(subset="electorate").reset_index()

    def _year(self, written: str) -> int | None:
        if written == _NO_YEAR:
            return self.reading.options.year
        return year if (year := parse_whole(written) or 0) in range(1900, 2100) else None

    def _once_each(self) -> pd.DataFrame:
        towns = _as_held(pd.concat(self.parts, ignore_index=True), [*_TOWN, "rank"])
        towns = towns.drop_duplicates([*_TOWN, "rank", *_COUNTS])
        _refuse_repeats(towns, [*_TOWN, "rank"], "has other figures for the same year and office")
        return towns.sort_values(["year", "rank"], kind="stable").drop_duplicates(_TOWN)


def _as_held(rows: pd.DataFrame, key: list[str]) -> pd.DataFrame:
    """A postponed election is also listed under its first date, when nobody voted."""
    merit = rows.day + (rows.turnout > 0) * date.max.toordinal()
    return rows[merit == merit.groupby([rows[name] for name in key]).transform("max")]


def _refuse_repeats(rows: pd.DataFrame, key: list[str], cause: str) -> None:
    if (repeated := rows.duplicated(key)).any():
        later = rows[repeated].iloc[0]
        first = rows[(rows[key] == later[key]).all(axis=1)].iloc[0]
        raise ImportFault(
            at(later.label, later.line, f"{shown(later['name'])} {cause} in {first.label}, row {first.line}")
        )


def _is_ordinary(kind: str) -> int | None:
    """`Extraordinária` and `Suplementar` are not."""
    return bool(re.search(r"\bordinaria", fold(kind))) if kind else None


def _in_transit(flag: str) -> int | None:
    return flag.upper() == "S" if flag else None


def _municipality(written: str) -> int | None:
    return code if is_municipal(str(code := parse_whole(written))) else None


def _count(written: str) -> int | None:
    """The TSE writes -1, -3, #NULO or #NE for no figure."""
    return -1 if written.strip("#") in ("", "NULO", "NE") else parse_whole(written)
