"""Publishers' files cover all Brazil. A data set of a part of it keeps to that part."""

from collections import Counter
from collections.abc import Callable, Iterable
from itertools import takewhile

from coorte.ibge import BRAZIL, is_municipal, state_code
from coorte.importer.areas.places import Places
from coorte.importer.options import ImportFault, Reading, some

# Every census since 1970 has had more of today's states.
_ALL_STATES = 24
# So many towns may be new to a state, however few of its towns are listed.
_NEW_TOWNS = 5
_RATES = ("life_tables", "fertility_rates")


class Territory:
    """The areas that are listed now. They bound the data set if it has a census, or a top area other than Brazil."""

    def __init__(self, places: Places, has_census: bool, counted: Callable[[], Iterable[str]] = tuple) -> None:
        """`counted` gives the areas that have figures of their own."""
        self._listed, self._counted = set(places.areas), counted
        self._towns = Counter(code[:2] for code in self._listed if is_municipal(code) and len(code) <= 7)
        states = {code for code in self._listed if state_code(code) == code and places.in_brazil(code)} | {*self._towns}
        self._closed = BRAZIL not in self._listed
        foreign = any(area.level == "country" and not places.in_brazil(code) for code, area in places.areas.items())
        self._bounded = bool(states) and not foreign and (has_census or self._closed)
        # None if any state may come in.
        self.states = states if self._bounded and (self._closed or len(states) < _ALL_STATES) else None

    def keep_to(self, reading: Reading) -> None:
        """Leave out the rows of other areas, and say so."""
        places, codes = reading.places, reading.codes
        if not self._bounded or not (outside := self._outside(codes, reading)):
            return
        if outside == codes and "census" in reading.tables and not self._closed:
            return  # A data set of Brazil may be made of one state's census after another.
        larger = {above for code in outside for above in places.ancestors(code)} - set(self._counted())
        tables = {
            name: rows[~rows.area_code.isin(outside if name in _RATES else outside | larger)]
            for name, rows in reading.tables.items()
        }
        reading.tables = {name: rows for name, rows in tables.items() if len(rows)}
        gone = codes - reading.codes
        named = some([places.describe(code) for code in sorted(gone, key=lambda code: (len(code), code))])
        cause = f"left out {len(gone):,} of {len(codes):,} areas, which are outside the data set or larger: {named}"
        cause += "; to take one in, list it in areas.csv"
        if not reading.tables:
            raise ImportFault(f"{reading.label}: has no figure for the data set; {cause}")
        reading.note(cause)

    def _outside(self, codes: set[str], reading: Reading) -> set[str]:
        """Other states, and towns too many to be new ones. Only a census by sex and age brings so many in."""
        places, outside, towns = reading.places, set(), {}
        for code in codes - self._listed:
            *_, top = takewhile(lambda area: area not in self._listed, (code, *places.ancestors(code)))
            if places.areas[top].level in ("country", "region", "state"):
                outside |= {code} if self.states else set()
            elif is_municipal(top) and len(top) <= 7 and self._towns and "census" not in reading.tables:
                towns[code] = top
        added = Counter(town[:2] for town in set(towns.values()))
        return outside | {code for code in towns if added[code[:2]] > max(self._towns[code[:2]], _NEW_TOWNS)}

    def drop_unused(self, places: Places, readings: list[Reading]) -> None:
        """Forget the areas that only rows left out had brought."""
        if self._bounded:
            used = {code for reading in readings for code in reading.codes}
            used |= {above for code in used for above in places.ancestors(code)}
            places.reset([area for code, area in places.areas.items() if code in used or code in self._listed])
