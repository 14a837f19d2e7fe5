"""Add the areas that a table's own parent column describes."""

from collections import defaultdict

from coorte.dataset.problems import shown
from coorte.ibge import Area, is_municipal
from coorte.importer.areas.names import Place
from coorte.importer.areas.places import PlaceFault, Places


class Tree:
    """Areas that are not IBGE's, from a parent column. Levels are named upwards from the smallest."""

    def __init__(self, places: Places, table: list[Place]) -> None:
        self._places = places
        self._rows = {place.code or place.name: place for place in reversed(table)}
        self._children = defaultdict(list)
        for code, place in self._rows.items():
            self._children[place.parent].append(code)
        self._open: set[str] = set()

    def has(self, name: str) -> bool:
        return bool(name) and name in self._children

    def add(self, place: Place) -> str:
        code, areas = place.code or place.name, self._places.areas
        if code in areas:
            return code
        if code in self._open:
            raise PlaceFault(f"the parents of area {shown(code)} form a cycle")
        self._open.add(code)
        if not place.parent and not self.has(code):
            raise PlaceFault(
                f"{shown(code)} is neither one of IBGE's codes nor in areas.csv; "
                "add a parent column (parent_code) to the table, or write areas.csv first"
            )
        parent = self._parent(place.parent) if place.parent else None
        level = place.level or self._level(code, parent)
        self._places.add(Area(code, place.name or code, level, parent))
        return code

    def _parent(self, code: str) -> str:
        if code in self._places.areas:
            return code
        if code in self._rows:
            return self.add(self._rows[code])
        if len(named := self._places.named(code)) == 1:
            return named[0]
        if is_municipal(code):
            return self._places.add_brazilian(code, lambda _: None)
        return self.add(Place(code))

    def _level(self, code: str, parent: str | None) -> str:
        areas = self._places.areas
        if parent and areas[parent].level == "municipality":
            return "district"
        roots = {c for c in self._children if c and not self._rows.get(c, Place()).parent}
        if not parent and len(roots) == 1:
            return "country"
        height = 0
        while self.has(code) and height < 2:
            code, height = self._children[code][0], height + 1
        return ("municipality", "state", "region")[height]
