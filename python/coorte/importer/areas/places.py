"""The areas of the data set: found by code or name, and extended with those of IBGE's that it lacks."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from difflib import get_close_matches

from coorte.dataset.problems import shown
from coorte.ibge import (
    FORMER_NAMES,
    LAGOONS,
    PARTS_OF_TOWNS,
    Area,
    is_municipal,
    state_code,
    upper_area,
    with_check_digit,
)
from coorte.importer.areas.names import Place, sound_key
from coorte.text.areas import AreaIndex
from coorte.text.words import name_key, strip_marks

TOTAL = "*"  # A row that sums the others.
PART_OF_BRASILIA = "+"  # DATASUS's code of a region of the Federal District follows.
UNKNOWN = "?"  # People of unknown municipality; the code of their state, if known, follows.


class NameFault(Exception):
    """A name that no listed area has."""

    def __init__(self, place: Place) -> None:
        self.place = place


class PlaceFault(Exception):
    """The reader adds file and row."""


class Places:
    """The areas of the data set, as the import extends them. Tables refer to them by number."""

    def __init__(self, areas: Iterable[Area], matches: Mapping[str, str]) -> None:
        self.codes: list[str] = []
        self.states: set[str] | None = None  # Those that the data set keeps to, if it does.
        self._numbers: dict[str, int] = {}
        self._matches = {name_key(name): code for name, code in matches.items()}
        self.reset(areas)

    def reset(self, areas: Iterable[Area]) -> None:
        self.areas: dict[str, Area] = {}
        self._index = AreaIndex()
        self._levels: set[str] = set()
        self._levels_below: dict[str | None, set[str]] = defaultdict(set)
        for area in areas:
            self.add(area)

    def number(self, code: str) -> int:
        if code not in self._numbers:
            self._numbers[code] = len(self.codes)
            self.codes.append(code)
        return self._numbers[code]

    def ancestors(self, code: str) -> list[str]:
        found: list[str] = []
        while code in self.areas and (code := self.areas[code].parent_code or "") and code not in found:
            found.append(code)
        return found

    def in_brazil(self, code: str) -> bool:
        chain = [self.areas[c] for c in (code, *self.ancestors(code)) if c in self.areas]
        return any(upper_area(area.name) == (upper_area(area.area_code) or False) for area in chain)

    def describe(self, code: str) -> str:
        name = self.areas[code].name if code in self.areas else code
        return "the total" if code == TOTAL else code if name == code else f"{name} ({code})"

    def add_brazilian(self, code: str, note: Callable[[str], None]) -> str:
        if code in self.areas:
            return code
        if upper := upper_area(code):
            # A data set that lists its states without regions, or without the country, keeps that shape.
            peers = (area for area in self.areas.values() if area.level == upper.level)
            peer = next((area for area in peers if self.in_brazil(area.area_code)), None)
            parent = upper.parent_code
            if peer and len(self.ancestors(peer.area_code)) < len(code):
                parent = peer.parent_code
            self.add(upper._replace(parent_code=parent and self.add_brazilian(parent, note)))
            return upper.area_code
        if len(code) in PARTS_OF_TOWNS:
            self.add(Area(code, code, PARTS_OF_TOWNS[len(code)], self._above_part(code, note)))
            return code
        if len(code) == 6:
            listed = self._index.coded(code)
            return listed[0] if len(listed) == 1 else self.add_brazilian(with_check_digit(code), note)
        if code[:6] in self.areas:
            return code[:6]
        if code != with_check_digit(code[:6]) and code not in LAGOONS:
            right = with_check_digit(code[:6])
            if right in self.areas:
                cause = (
                    f"the check digit of {code} is wrong, and {self.describe(right)} starts with the same six digits"
                )
                raise PlaceFault(f"{cause}; mend it, or say which area it is with --match {code}=CODE")
            note(f"the check digit of {code} is wrong; IBGE's code would be {right}")
        self.add(Area(code, code, "municipality", self.add_brazilian(code[:2], note)))
        return code

    def _above_part(self, code: str, note: Callable[[str], None]) -> str:
        """Two ways of cutting up one municipality would count its people twice, unless one fits into the other."""
        town, level = self.add_brazilian(code[:7], note), PARTS_OF_TOWNS[len(code)]
        if level in ("subdistrict", "tract") and "district" in self._levels:
            return self.add_brazilian(code[:9], note)
        if others := self._levels_below[town] - {level}:
            order = ", or import the districts first" if level == "district" and "neighbourhood" not in others else ""
            raise PlaceFault(
                f"{code} is a {level}, and {self.describe(town)} is already divided by {min(others)}, "
                f"so its people would count twice; use another folder{order}"
            )
        if level == "neighbourhood":
            note("bairros need not cover their municipality, whose figures are their sum unless it has its own")
        return town

    def add(self, area: Area) -> None:
        self.areas[area.area_code] = area
        self._levels.add(area.level)
        self._levels_below[area.parent_code].add(area.level)
        self._index.add(area.area_code, strip_marks(area.name))

    def update(self, code: str, place: Place) -> None:
        if not (area := self.areas.get(code)):
            return
        parent = upper_area(place.parent) if place.parent not in self.areas else None
        given = parent.area_code if parent else place.parent or (state_code(place.state) if is_municipal(code) else "")
        above = self.ancestors(code)
        given = "" if given == code[:2] and not self.in_brazil(code) else given  # A city's data set has no state.
        if given and not any(given in (c, c[:6]) or name_key(given) == name_key(self.areas[c].name) for c in above):
            raise PlaceFault(f"{self.describe(code)} is under two parents: {area.parent_code} and {given}")
        if place.name and not self.namesake(code, place.name):
            self._index.add(code, strip_marks(place.name))
            if area.name == code or (area.name.isupper() and name_key(area.name) == name_key(place.name)):
                self.areas[code] = area._replace(name=place.name)

    def namesake(self, code: str, name: str) -> str | None:
        """The other municipality that has this name, if the code's own has another."""
        own = self.areas.get(code)
        if not own or own.level != "municipality" or own.name == code or not is_municipal(code):
            return None
        if code in self.named(name) or sound_key(name) == sound_key(own.name):
            return None
        others = [other for other in self.named(name) if self.areas[other].level == "municipality"]
        return min(others, key=lambda other: other[:2] != code[:2], default=None)

    def find(self, place: Place, municipal: bool, note: Callable[[str], None]) -> str:
        if place.name in self.areas:
            return place.name
        state = state_code(place.state)
        found = [code for code in self.named(place.name) if not state or state in self.ancestors(code)]
        if municipal or state:
            found = [code for code in found if self.areas[code].level == "municipality"] or found
        if len(found) == 1:
            return found[0]
        if not found and state and (code := self._respelled(place.name, state)):
            note(f"{shown(place.written)} was taken for {self.describe(code)}")
            return code
        if found:
            listed = ", ".join(f"{c} in {self.describe(self.areas[c].parent_code or c)}" for c in found)
            advice = "add its state, as in 'Bom Jesus (PI)', or give --match NAME=CODE"
            raise PlaceFault(f"{shown(place.written)} may be {listed}; {advice}")
        if not place.name:
            raise PlaceFault("the area's code or name is missing; fill it in, or delete the row")
        if (upper := upper_area(place.name)) and not state and not municipal:
            return self.add_brazilian(upper.area_code, note)
        raise NameFault(place)

    def _respelled(self, name: str, state: str) -> str | None:
        """The one municipality of the state that had this name, or whose name sounds the same."""
        sound = sound_key(name)
        names = [*FORMER_NAMES.items(), *((area.name, code) for code, area in self.areas.items())]
        found = {
            code for other, code in names if code[:2] == state and code in self.areas and sound_key(other) == sound
        }
        return found.pop() if len(found) == 1 else None

    def matched(self, place: Place) -> str | None:
        """The code that --match gives this name or code."""
        if place.code:
            return self._matches.get(name_key(place.code))
        return self._matches.get(name_key(place.name + place.state)) or self._matches.get(name_key(place.name))

    def with_suggestion(self, place: Place) -> str:
        state = state_code(place.state)
        codes = {area.name: code for code, area in self.areas.items() if not state or area.parent_code == state}
        near = get_close_matches(place.name, codes, n=1, cutoff=0.8)
        return shown(place.written) + (f" (did you mean {self.describe(codes[near[0]])}?)" if near else "")

    def named(self, name: str) -> list[str]:
        return sorted(self._index.named(strip_marks(name)))
