"""Areas, dates, sexes and ages as whole numbers, so that a million rows are quick to group."""

import re
from collections.abc import Callable, Iterable
from datetime import date
from itertools import pairwise

import numpy as np
import pandas as pd

from coorte.dataset.problems import at
from coorte.importer.areas.names import Place, normalise
from coorte.importer.areas.places import NameFault, PlaceFault
from coorte.importer.areas.resolving import join_short_codes, resolver
from coorte.importer.open.grid import Grid, Ints, text
from coorte.importer.options import ImportFault, Options, Reading, UnknownName
from coorte.text.dates import infer_date_order, parse_date, parse_year
from coorte.text.labels import AgeGroup, is_part_of_first_year, parse_age, parse_sex
from coorte.text.words import fold

Parser = Callable[[str], int | None]

SEX_NAMES = ("female", "male", "unknown", "both")
FEMALE, MALE, UNKNOWN_SEX, BOTH = range(4)
# An age group is first * SPAN + last; a date is YYYYMMDD, or YYYY0000 where only the year is given.
SPAN, OPEN = 1000, 999
UNKNOWN_AGE, MONTHS_OF_AGE, ALL_AGES = -1, -2, OPEN
YEAR = 10_000
_MOST_NAMES = 8


def age_key(group: AgeGroup) -> int:
    return UNKNOWN_AGE if group.first is None else group.first * SPAN + (OPEN if group.last is None else group.last)


def age_group(key: int) -> AgeGroup:
    first, last = divmod(int(key), SPAN)
    return AgeGroup(None, None) if key < 0 else AgeGroup(first, None if last == OPEN else last)


def age_columns(keys: np.ndarray) -> dict[str, pd.arrays.IntegerArray]:
    first, last = np.divmod(keys, SPAN)
    return {"age_from": pd.arrays.IntegerArray(first, keys < 0), "age_to": pd.arrays.IntegerArray(last, last == OPEN)}


def age_parser(labels: Iterable[str], reading: Reading) -> Parser:
    """Bare numbers are single ages, or the starts of groups if they go 0, 5, 10; an old age that ends them is open."""
    groups = {label: parse_age(label) for label in labels}
    known = {label: group for label, group in groups.items() if group and group.first is not None}
    known = {label: group for label, group in known.items() if age_key(group) != ALL_AGES}
    starts = sorted({group.first or 0 for group in known.values()})
    if len(starts) > 2 and all(group.last in (None, group.first) for group in known.values()):
        if all(start % 5 == 0 or start == 1 for start in starts):
            ends = {start: following - 1 for start, following in pairwise(starts)}
            groups |= {
                label: AgeGroup(g.first, ends.get(g.first or 0)) for label, g in known.items() if g.last is not None
            }
            reading.note("ages were read as the starts of groups, the last being open")
        elif starts[-1] >= 65 and all(group.last is not None for group in known.values()):
            groups |= {label: AgeGroup(g.first, None) for label, g in known.items() if g.first == starts[-1]}
            reading.note(f"the last age, {starts[-1]}, was read as {starts[-1]} and over")

    # `Mais de 80 anos` starts at 81 only where another group ends at 80.
    ends_at = {group.last for group in known.values()}
    for label, group in known.items():
        is_above = re.match(r"(mais|acima|maior|over|above|>(?!=))", fold(label))
        if is_above and group.last is None and group.first in ends_at:
            groups[label] = AgeGroup((group.first or 0) + 1, None)

    # In `0-1, 1-4` and `0-5, 5-10`, a group ends before the round age at which the next one starts.
    for label, (first, last) in known.items():
        if last and first != last and (last == 1 or last % 5 == 0) and last in starts and last + 1 not in starts:
            groups[label] = AgeGroup(first, last - 1)
            reading.note("an age that ends one group and starts the next was read as of the next")

    def parse(label: str) -> int | None:
        group = groups.get(label)
        return age_key(group) if group else MONTHS_OF_AGE if is_part_of_first_year(label) else None

    return parse


def sex_parser(labels: Iterable[str]) -> Parser:
    m_is_female = "h" in map(fold, labels)

    def parse(label: str) -> int | None:
        sex = parse_sex(label, m_is_female=m_is_female)
        return SEX_NAMES.index(sex) if sex else None

    return parse


def date_key(day: date) -> int:
    return day.year * YEAR + day.month * 100 + day.day


def when_parser(labels: Iterable[str], label: str, options: Options) -> Parser:
    order = options.date_order or infer_date_order(labels)
    if not order:
        raise ImportFault(f"{label}: the dates do not settle whether day or month comes first; give --date-order")

    def parse(written: str) -> int | None:
        if year := parse_year(written):
            return year * YEAR
        day = parse_date(written, order)
        return date_key(day) if day else None

    return parse


def written_places(grid: Grid, rows: Ints, columns: dict[str, int]) -> tuple[list[Place], Ints, Ints]:
    """The distinct areas as they are written, the first row of each, and each row's position among them."""
    used = {role: columns[role] for role in Place._fields if role in columns}
    positions = grid.combinations(rows, used.values())
    firsts = rows[np.unique(positions, return_index=True)[1]]
    return [Place(**{role: text(grid.cells[row, c]) for role, c in used.items()}) for row in firsts], firsts, positions


def area_numbers(grid: Grid, rows: Ints, columns: dict[str, int], municipal: bool, reading: Reading) -> Ints:
    """The area of each row, from whichever of code, name, state, parent and level the table has."""
    table, firsts, positions = written_places(grid, rows, columns)
    table = list(map(normalise, join_short_codes(table, reading.places, reading.note)))
    return resolve(grid, firsts.tolist(), table, municipal, reading)[positions]


def named_areas(grid: Grid, row: int, names: list[str], municipal: bool, reading: Reading) -> Ints:
    table = [normalise(Place(name=name)) for name in names]
    return resolve(grid, [row] * len(names), table, municipal, reading)


def resolve(grid: Grid, rows: list[int], table: list[Place], municipal: bool, reading: Reading) -> Ints:
    places = reading.places
    resolve = resolver(places, table, municipal, reading.note)
    numbers, unknown, swapped = [], [], []
    for row, place in zip(rows, table, strict=True):
        try:
            numbers.append(places.number(code := resolve(place)))
            swapped += [(row, code, other)] if (other := places.namesake(code, place.name)) else []
        except PlaceFault as fault:
            raise grid.fault(row, str(fault)) from None
        except NameFault as fault:
            unknown.append((row, fault))
    if swapped:
        row, code, other = swapped[0]
        cause = f"the code of {places.describe(code)} stands beside the name of {places.describe(other)}"
        cause += f" ({len(swapped) - 1:,} more like it)" if len(swapped) > 1 else ""
        # A few are towns that have changed their name, though no two have taken each other's.
        pairs = {frozenset(pair) for _, *pair in swapped}
        mutual = len(pairs) < len({tuple(pair) for _, *pair in swapped})
        if mutual or len(swapped) > max(len(table) / 10, other[:2] != code[:2]):
            raise grid.fault(row, f"{cause}; mend the table, or leave the wrong column out with --column NAME=ignore")
        reading.note(f"{at(grid.label, int(grid.lines[row]), cause)}; the code was followed")
    if unknown:
        listed = ", ".join(places.with_suggestion(fault.place) for _, fault in unknown[:_MOST_NAMES])
        more = f" and {len(unknown) - _MOST_NAMES:,} more" if len(unknown) > _MOST_NAMES else ""
        cause = (
            f"the table lacks codes, and areas.csv lacks these names: {listed}{more}. Import with it a file that has "
            "codes and names, such as IBGE's estimate workbook, or give --match NAME=CODE"
        )
        raise UnknownName(at(grid.label, int(grid.lines[unknown[0][0]]), cause))
    return np.array(numbers, dtype=np.int64)
