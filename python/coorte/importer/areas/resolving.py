"""Decide which area each row of a table means."""

import re
from collections.abc import Callable

from coorte.dataset.problems import shown
from coorte.ibge import BRASILIA, BRAZIL, LAGOONS, Area, is_municipal, state_code, upper_area, with_check_digit
from coorte.importer.areas.names import Place, is_total
from coorte.importer.areas.places import PART_OF_BRASILIA, TOTAL, UNKNOWN, PlaceFault, Places
from coorte.importer.areas.tree import Tree
from coorte.text.codes import clean_code
from coorte.text.words import fold, name_key

_UNKNOWN_NAME = re.compile(r"\b(ignorad[oa]|unknown)\b")


def join_short_codes(table: list[Place], places: Places, note: Callable[[str], None]) -> list[Place]:
    """IBGE's older lists split a code without its check digit: 11 and 00020 are Porto Velho, 1100205."""
    tails = {
        place: (state_code(clean_code(place.state)), int(code))
        for place in table
        if (code := clean_code(place.code)).isdecimal() and len(code) <= 5 and int(code)
        if state_code(clean_code(place.state)) and upper_area(place.name or place.state) != (upper_area(code) or False)
    }
    if not tails or max(tail for _, tail in tails.values()) > 9999:
        return table
    short = {place: with_check_digit(f"{state}{tail:04}") for place, (state, tail) in tails.items()}
    full = {place: f"{state}{tail:05}" for place, (state, tail) in tails.items()}
    by_name = [sum(code in places.named(place.name) for place, code in codes.items()) for codes in (short, full)]
    failing = sum(code != with_check_digit(code[:6]) for code in full.values())
    if (by_name[0], 2 * failing) <= (by_name[1], len(full)):
        return table
    note("the municipal codes have no check digit, as in IBGE's lists of the 1990s; it was added")
    return [place._replace(code=short.get(place, place.code)) for place in table]


def resolver(
    places: Places, table: list[Place], municipal: bool, note: Callable[[str], None]
) -> Callable[[Place], str]:
    """A code means one thing or another by the company that it keeps, so the whole table is looked at first."""
    coded = [place for place in table if place.code and place.code not in places.areas and not is_total(place)]
    foreign = any(area.level == "country" and not places.in_brazil(code) for code, area in places.areas.items())
    fitting = sum(
        is_municipal(place.code) or bool(upper_area(place.code) and upper_area(place.name or place.code))
        for place in coded
    )
    foreign_parents = any(p.parent and not (upper_area(p.parent) or is_municipal(p.parent)) for p in table)
    brazilian = not foreign and not foreign_parents and 2 * fitting >= len(coded)
    bare = [place.name for place in table if not (place.code or place.state or is_total(place))]
    has_codes = any(is_municipal(place.code) for place in table)
    only_upper = not municipal and all(map(upper_area, bare))

    states = {state_code(place.state) for place in table} - {""}
    outside = states - places.states if places.states and states & places.states else set()

    def with_parent(place: Place) -> Place:
        return place if brazilian or place.parent else place._replace(parent=place.state, state="")

    tree = Tree(places, list(map(with_parent, table)))

    def resolve(place: Place) -> str:
        if is_total(place):
            return TOTAL
        place = with_parent(place)._replace(code=places.matched(place) or place.code)
        is_town = is_municipal(place.code) and len(place.code) <= 7
        if is_town and re.search(r"(?<!\d)\d{6,7}(?!\d)", place.name) and place.name != place.code:
            raise PlaceFault(f"{shown(f'{place.code} {place.name}')} adds several areas together; give each a row")
        if has_codes and not place.code and (own := upper_area(place.name)) and own == upper_area(place.state):
            place = Place(own.area_code, own.name)  # The subtotal of a state, in a list of its municipalities.
        code = _brazilian(places, place, only_upper, note) if brazilian else None
        if not code and not place.code and not (place.parent or tree.has(place.name)):
            if (state := state_code(place.state)) in outside:  # It needs no code, since it will be left out.
                town = Area(place.written, place.written, "municipality", places.add_brazilian(state, note))
                return places.areas.setdefault(town.area_code, town).area_code
            code = places.find(place, municipal, note)
        code = code or tree.add(place)
        places.update(code, place)
        return code

    return resolve


def _brazilian(places: Places, place: Place, only_upper: bool, note: Callable[[str], None]) -> str | None:
    code = place.code
    if re.fullmatch(r"\d\d0{4,5}", code) and state_code(place.name) == code[:2]:
        return places.add_brazilian(code[:2], note)
    if re.fullmatch(r"53(?!0000|0010)\d{4,5}", code) and code not in places.areas and not place.parent:
        places.update(places.add_brazilian(BRASILIA, note), Place(name="Brasília"))
        return PART_OF_BRASILIA + code
    if code not in places.areas and (re.fullmatch(r"\d\d0000\d?|9{6,7}", code) and not place.parent):
        if code not in LAGOONS and not fold(place.name).startswith("lagoa"):
            return UNKNOWN + state_code(code[:2])
    elif not code and _UNKNOWN_NAME.search(fold(place.name)):
        return UNKNOWN + state_code(place.state)
    if is_municipal(code):
        return places.add_brazilian(code, note)
    by_name = upper_area(place.name) if place.level != "municipality" else None
    if code:
        # SIDRA gives Brazil the code 1, which is also the North's.
        area = upper_area(BRAZIL if place.level == "country" else code)
        area = by_name if by_name and by_name.level == "country" and code in ("1", "76", "00") else area
        if area and place.parent and not upper_area(place.parent):
            return None
    else:
        area = by_name if not place.state and (only_upper or name_key(place.name) == "brasil") else None
    return places.add_brazilian(area.area_code, note) if area else None
