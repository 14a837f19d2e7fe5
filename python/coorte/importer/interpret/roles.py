"""Give each role to one column, where several could have it."""

import re
from itertools import pairwise

import numpy as np

from coorte.ibge import PARTS_OF_TOWNS, state_code, with_check_digit
from coorte.importer.areas.places import Places
from coorte.importer.interpret.columns import AREA_ROLES, Column
from coorte.importer.lay_out.blocks import Block
from coorte.importer.open.grid import text
from coorte.importer.options import NotEverybody, Options, quoted
from coorte.text.codes import clean_code
from coorte.text.headers import UNREAD, Level
from coorte.text.phrases import read_heading
from coorte.text.words import fold

Labels = dict[str, Column]
_LEVELS_OF_PARTS = {length: Level[name.upper()] for length, name in PARTS_OF_TOWNS.items()}
UNREAD_LEVEL = "a territorial level that is not read; get the table by municipality or by state"


def choose_labels(block: Block, columns: list[Column], places: Places, options: Options) -> Labels:
    """A column that loses its role repeats another, or describes the area. Its role becomes `ignore`."""
    labels = _area_columns(block, columns, places, options)
    for role in ("parent", "level", "basis", "source", "age_to", "sex", "when", "age"):
        found = [column for column in columns if column.role == role]
        if sure := [column for column in found if column.flag or column.hint.role == role or role in ("sex", "level")]:
            best = max(sure, key=lambda column: (bool(column.flag), column.count, not column.is_numeric))
            labels.setdefault(role, best)
    _refuse_two_years(block, columns, labels)
    # Numbers that look like years or ages may be a year of founding or a row's number. They are not if they are needed.
    for role in ("when", "age"):
        for column in sorted((c for c in columns if c.role == role and role not in labels), key=lambda c: -c.count):
            others = [c for c in columns if c in labels.values() or (c.role in (None, "part") and not c.is_numeric)]
            others += [c for c in columns if c.role == "age" and role == "when" and not c.is_index]
            constant = role == "when" and column.count == 1 and column.is_numeric
            if constant or _combinations(block, [*others, column]) > _combinations(block, others):
                labels.setdefault(role, column)
    for column in columns:
        if column not in labels.values() and column.role in (*AREA_ROLES, "parent", "level", "sex", "when", "age"):
            unsure = column.role in ("when", "age") and not column.hint.role and column.role not in labels
            column.role = ("figure" if column.is_numeric else None) if unsure and not column.is_index else "ignore"
    return labels


def _refuse_two_years(block: Block, columns: list[Column], labels: Labels) -> None:
    """SIDRA's projections call both their edition and their year `Ano`. If each has one value, nothing tells which."""
    best = labels.get("when")
    if not best or best.flag or best.count != 1:
        return
    for other in columns:
        if other.role == "when" and fold(other.name) == fold(best.name) and other.values != best.values:
            cause = f"columns {best.index + 1} and {other.index + 1} are both {best.title}, and differ"
            raise block.fault(f"{cause}; choose the figures' year, as with --column {other.index + 1}=year")


def _combinations(block: Block, columns: list[Column]) -> int:
    return int(np.max(block.grid.combinations(block.rows, [column.index for column in columns]))) + 1


def level_of(column: Column) -> Level:
    """The smallest that it holds."""
    readable = column.hint.levels - UNREAD
    if column.hint.levels and not readable:
        return max(column.hint.levels)
    if column.role == "code" and column.holds_codes and (codes := [clean_code(value) for value in column.values]):
        return max(_LEVELS_OF_PARTS.get(len(code), Level.MUNICIPALITY) for code in codes)
    return Level.STATE if column.role == "state" else max(readable, default=Level.ANY)


def _area_columns(block: Block, columns: list[Column], places: Places, options: Options) -> Labels:
    for column in columns:
        if column.role == "code" and not (column.flag or column.hint.role) and _holds_counts(column, columns, places):
            column.role = "figure"
    _by_their_company(block, columns, places)
    found = [column for column in columns if column.role in AREA_ROLES]
    # SIDRA's long CSV leaves its first column, the area, without a name.
    if not found and columns and not columns[0].name and columns[0].role is None:
        found, columns[0].role = columns[:1], "name"
    unread = [c for c in found if level_of(c) in UNREAD and not _is_in_the_tree(c, columns, places)]
    found = [column for column in found if column not in unread]
    for column in list(found):
        if column.role == "code" and not column.flag and len(found) > 1 and level_of(column) == Level.ANY:
            if column.is_index and not _is_in_the_tree(column, columns, places):
                found.remove(column)
            elif column.mostly(state_code, 1) and any(level_of(other) == Level.MUNICIPALITY for other in found):
                column.role = "state"
    # In a table of states, names of towns that tell no rows apart are those of their capitals.
    named = [column for column in found if column.flag or column.hint.role]
    if named and named[0].count > 1 and all(level_of(column) < Level.ANY for column in named):
        rows = _combinations(block, named)
        found = [c for c in found if c in named or c.role != "name" or _combinations(block, [*named, c]) > rows]
    labels: Labels = {}
    for role in AREA_ROLES:
        if own := [column for column in found if column.role == role]:
            labels[role] = max(own, key=_merit)
    if "code" in labels:
        beside = [c for c in found if c.role == "name" and level_of(c) == level_of(labels["code"]) and c.hint.role]
        if beside and level_of(labels["code"]) > Level.MUNICIPALITY and not labels["name"].flag:
            labels["name"] = beside[0]
    _refuse_unread(block, unread, labels, options)
    _refuse_lost_parts(block, found, labels)
    return _without_larger_areas(labels, found)


def _by_their_company(block: Block, columns: list[Column], places: Places) -> None:
    """Codes and names that neither their headings nor their own values give away."""
    states = [column for column in columns if column.role == "state"]
    if any(column.role == "parent" for column in columns) or not all(state.mostly(state_code) for state in states):
        return  # The table has codes of its own.
    for column in (column for column in columns if column.role == "code" and not column.flag):
        if column.mostly(lambda value: not re.search(r"\d", value) and value not in places.areas):
            column.role = "name"
    for left, column in pairwise(columns):
        if column.flag or read_heading(column.name).counts_everybody:
            continue
        if block.sidra and (left.role, column.role) == ("code", None) and 1 < column.count == left.count:
            column.role = "name"  # No classification has a class for each area.
        elif column.role == "figure" and not any(other.role == "code" and other.holds_codes for other in columns):
            beside = left.is_numeric and left.mostly(state_code, 1)
            if (beside or states) and _ends_codes(left if beside else states[0], column, beside):
                column.role, left.role = "code", "state" if beside else left.role
                column.hint = column.hint._replace(levels=frozenset({Level.MUNICIPALITY}))


def _ends_codes(state: Column, column: Column, beside: bool) -> bool:
    """The second half of a code has a check digit that holds, or stands beside the first with zeros in front."""
    pairs = {(state_code(text(a)), text(b)) for a, b in zip(state.cells[:1000], column.cells, strict=False)}
    codes = [first + second.zfill(5) for first, second in pairs if first and re.fullmatch(r"\d{1,5}", second)]
    checked = sum(code == with_check_digit(code[:6]) for code in codes) >= 0.9 * len(pairs)
    padded = any(re.fullmatch(r"0\d{3,4}", second) for _, second in pairs)
    return (checked and (beside or padded or len(codes) > 2)) or (beside and padded)


def _holds_counts(column: Column, columns: list[Column], places: Places) -> bool:
    """Numbers may look like codes by chance. Then they change with age, or are not those of the areas named."""
    if column.count == len(column.cells) and any(other.role == "age" and other.count > 1 for other in columns):
        return True
    named = any(other.role == "name" and other.mostly(places.named) for other in columns)
    listed = {code[:6] for code in places.areas}
    return named and not column.mostly(lambda value: clean_code(value)[:6] in listed, 0.5)


def _merit(column: Column) -> tuple[object, ...]:
    if column.role == "state":
        return bool(column.flag), column.mostly(state_code), -column.index
    if column.role == "name":
        return bool(column.flag), column.is_full, level_of(column), -column.index
    fits = column.holds_codes and bool(column.hint.role)
    return bool(column.flag), fits, column.holds_codes, column.count, level_of(column), len(column.values[0])


def _is_in_the_tree(column: Column, columns: list[Column], places: Places) -> bool:
    """True if the table or the data set gives these areas a place of their own."""

    def is_listed(value: str) -> bool:
        codes = [value] if value in places.areas else places.named(value)
        return any(places.areas[code].level not in ("municipality", "state", "region", "country") for code in codes)

    return any(other.role == "parent" for other in columns) or column.mostly(is_listed, 1)


def _refuse_unread(block: Block, unread: list[Column], labels: Labels, options: Options) -> None:
    """A group of municipalities is harmless beside its members. Its code may look like one of theirs."""
    levels = {role: level_of(column) for role, column in labels.items()}
    for column in unread:
        if level_of(column) == Level.PART_OF_TOWN:
            harmless = max(levels.values(), default=Level.ANY) > Level.PART_OF_TOWN or not column.is_full
            # IBGE's aggregates start with the area's own code, and name one of its parts further on.
            harmless |= "code" in labels and labels["code"].index == 0 and ("v0001",) in block.header.headings
        elif (code := labels.get("code")) and code.hint.levels <= {Level.ANY} and "name" not in labels:
            lengths = {len(clean_code(value)) for value in code.values}
            alike = "imediat|immediate|rgi" if lengths == {6} else "concentr|conc|arranjo"
            its_own = block.sidra or not code.holds_codes or re.search(alike, fold(column.name))
            harmless = not (its_own and code.count == column.count)
        else:
            harmless = max(levels.values(), default=Level.COUNTRY) >= Level.ANY
        if not harmless and not (options.area and column.count == 1 and not labels):
            advice = f"if the rows are whole areas of the data set, give {column.advice('ignore')} or =name or =code"
            raise block.fault(f"column {column.title} is {UNREAD_LEVEL}; {advice}", NotEverybody)


def _refuse_lost_parts(block: Block, found: list[Column], labels: Labels) -> None:
    """A tract whose code a spreadsheet has spoilt must not pass for the municipality beside it."""
    if "code" not in labels or labels["code"].flag or max(map(level_of, labels.values())) > Level.MUNICIPALITY:
        return
    for column in found:
        describes = (
            not column.hint.role and column.index > labels["code"].index and column.count <= labels["code"].count
        )
        if column.role == "code" and column.is_full and level_of(column) > Level.MUNICIPALITY and not describes:
            cause = f"column {column.title} is of parts of towns, but {quoted(column.values[0])} is not IBGE's code"
            advice = f"to use such codes, give {column.advice('code')} and {labels['code'].advice('parent')}"
            raise block.fault(f"{cause}; {advice}")


def _without_larger_areas(labels: Labels, found: list[Column]) -> Labels:
    """In `Região; UF` or `Código do município; Bairro`, the first column does not name the row's own area."""
    levels = {role: level_of(column) for role, column in labels.items()}
    finest = max(levels.values(), default=Level.ANY)
    for role in ("code", "name"):
        if role not in labels or labels[role].flag or levels[role] == finest:
            continue
        own = levels[role]
        if own <= Level.REGION and ("state" in labels or finest > Level.ANY):
            del labels[role]
        elif own >= Level.MUNICIPALITY and role == "code":
            labels["parent"] = labels.pop(role)
        elif own >= Level.MUNICIPALITY:
            del labels[role]
    towns = [column for column in found if column.role == "name" and level_of(column) == Level.MUNICIPALITY]
    if towns and finest > Level.MUNICIPALITY and not {"code", "parent"} & set(labels):
        labels["parent"] = towns[0]
    return labels
