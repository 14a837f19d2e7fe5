"""Keep the rows of territorial levels that are read, where one column mixes them with others."""

import re

import numpy as np
import pandas as pd

from coorte.dataset.problems import shown
from coorte.ibge import PARTS_OF_TOWNS, is_municipal, upper_area
from coorte.importer.areas.names import Place, is_total, level_name, normalise
from coorte.importer.areas.places import Places
from coorte.importer.interpret.dimensions import written_places
from coorte.importer.interpret.roles import UNREAD_LEVEL, Labels
from coorte.importer.lay_out.blocks import Block
from coorte.importer.open.grid import Ints, text
from coorte.importer.options import NotEverybody, Reading, some
from coorte.text.codes import clean_code
from coorte.text.headers import UNREAD, Level, hint_of
from coorte.text.words import fold


def readable_rows(block: Block, rows: Ints, labels: Labels, reading: Reading) -> Ints:
    used = {role: labels[role].index for role in ("code", "name", "level") if role in labels}
    mixed = next(
        (labels[role] for role in ("name", "code") if role in labels and labels[role].hint.levels & UNREAD), None
    )
    _refuse_numbered_regions(block, labels)
    levels = mixed.hint.levels - UNREAD if mixed else frozenset()
    if "level" not in labels and not levels:
        return rows
    table, _, positions = written_places(block.grid, rows, used)
    if "level" in labels:
        kept = np.array([_has_readable_level(place, block.sidra, reading.places) for place in table])
    else:
        kept = np.array([looks_like(place, levels) for place in table])
        # Micro-regions are named like their main town, and urban concentrations have its code too.
        alike = "concentra|arranjo" if "code" in labels else ""
        if mixed and Level.MUNICIPALITY in levels and re.search(alike, fold(mixed.name)):
            reading.note(
                f"column {mixed.title} does not give each row's level; 'Name (UF)' was taken for a municipality"
            )
    left = [shown(" ".join(filter(None, place))) for place, keep in zip(table, kept, strict=True) if not keep]
    if not kept.any():
        raise block.grid.fault(rows[0], f"{left[0]} is of {UNREAD_LEVEL}", NotEverybody)
    if left:
        reading.note(f"left out for being of a territorial level that is not read: {some(left)}")
    readable: Ints = rows[kept[positions]]
    return readable


def _has_readable_level(place: Place, sidra: bool, places: Places) -> bool:
    if level_name(place.level) or not place.level or place.level.isdecimal():
        return True
    listed = places.areas.get(clean_code(place.code))
    if listed and fold(listed.level) == fold(place.level):
        return True
    # `BA` is SIDRA's sign for a bairro.
    return (
        len(clean_code(place.code)) == 10 if sidra and place.level == "BA" else not (sidra or _is_unread(place.level))
    )


def _is_unread(level: str) -> bool:
    return bool(hint_of(level).levels & UNREAD) or bool(re.search("metropol|imediata|intermedi", fold(level)))


def looks_like(place: Place, levels: frozenset[Level]) -> bool:
    """True if it is written as an area of one of these levels is. A city's region may be named as its state is."""
    code, named = clean_code(place.code), normalise(Place(name=place.name))
    if len(code) in PARTS_OF_TOWNS or is_total(named):
        return True
    if (upper := upper_area(place.name or code)) and len(code) <= 2:
        return Level[upper.level.upper()] in levels or (code == "1" and Level.COUNTRY in levels)
    if Level.MUNICIPALITY not in levels:
        return False
    if not code and is_municipal(named.code):
        return True  # TabNet writes a municipality's code before its name.
    # SIDRA gives it seven digits, and its state in brackets.
    bracketed = bool(named.state) and "/" not in place.name
    return (len(code or named.code) == 7 or not (code or named.code)) and (bracketed or not named.name)


def _refuse_numbered_regions(block: Block, labels: Labels) -> None:
    """Immediate regions are numbered 1, 2, 3 in each state. Municipalities are so only in the newer states."""
    column = labels.get("code")
    if not column or column.flag or not column.holds_codes:
        return
    codes = {code for cell in pd.unique(column.cells) if len(code := clean_code(text(cell))) == 6}
    older = {code for code in codes if code[:2] not in ("11", "14", "16", "17")}
    if any({f"{code[:2]}000{number}" for number in (1, 2, 3)} <= older for code in older) and len(codes) > 8:
        cause = f"column {column.title} holds the codes of immediate regions, {UNREAD_LEVEL}"
        raise block.fault(f"{cause}; if they are municipalities', give {column.advice('code')}", NotEverybody)
