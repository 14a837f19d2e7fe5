"""Tell what each column is from its values. Its name is a hint, and a flag outranks both."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from coorte.ibge import is_municipal, state_code, upper_area, with_check_digit
from coorte.importer.areas.names import Place, level_name, normalise
from coorte.importer.areas.places import Places
from coorte.importer.lay_out.blocks import Block
from coorte.importer.open.grid import Cells, text
from coorte.importer.options import Reading, quoted
from coorte.text.codes import clean_code
from coorte.text.dates import parse_date, parse_year
from coorte.text.headers import UNREAD, Hint, Level, hint_of
from coorte.text.labels import gap_of, is_part_of_first_year, is_total, parse_age, parse_sex
from coorte.text.numbers import looks_like_number, parse_whole
from coorte.text.phrases import is_whole_classification, read_heading, read_prose
from coorte.text.words import fold

AREA_ROLES = ("code", "name", "state")
# What --column may say, besides a heading such as `male 0-4`.
FLAG_ROLES = {role: role for role in (*AREA_ROLES, "parent", "level", "sex", "age", "age_to", "sum", "ignore")} | {
    "year": "when",
    "date": "when",
}
_SAMPLE = 150
_MOST_CLASSES = 12


@dataclass(eq=False)
class Column:
    index: int
    name: str
    cells: Cells
    flag: str | None = None
    role: str | None = None  # `figure` for any numbers that are no labels; None for other text.
    hint: Hint = field(default_factory=Hint)

    @cached_property
    def _distinct(self) -> Cells:
        distinct: Cells = pd.unique(self.cells)
        return distinct

    @cached_property
    def count(self) -> int:
        """Of distinct values."""
        return len(self._distinct) - int((self._distinct == "").any())

    @cached_property
    def is_full(self) -> bool:
        return self.count == len(self._distinct) and not any(gap_of(value) or value == "-" for value in self.values)

    @cached_property
    def values(self) -> list[str]:
        """The distinct ones, or an even sample of them."""
        return [text(cell) for cell in self._distinct[:: len(self._distinct) // _SAMPLE + 1] if cell != ""]

    @cached_property
    def is_numeric(self) -> bool:
        return self.mostly(lambda value: value.isdecimal() or looks_like_number(value) or fold(value) == "-", 0.5, True)

    @cached_property
    def is_index(self) -> bool:
        """It numbers the rows, or did before some were dropped."""
        if self.count != len(self.cells) or not all(value.isdecimal() for value in self.values):
            return False
        numbers = list(map(int, self.values))
        counting = numbers[0] <= 1 and parse_whole(text(self.cells[-1])) == numbers[0] + self.count - 1
        unnamed = not self.index and fold(self.name) in ("", "unnamed: 0", "x", "...1", "index", "#")
        return numbers == sorted(numbers) and (counting or (unnamed and not self.holds_codes and not self.holds_years))

    @cached_property
    def holds_codes(self) -> bool:
        """Of municipalities or their parts."""
        return self.mostly(lambda value: is_municipal(clean_code(value)), 0.6, True)

    @cached_property
    def holds_years(self) -> bool:
        return self.mostly(lambda value: parse_year(value) or (len(value) > 7 and parse_date(value, "dmy")), 0.9)

    @cached_property
    def _telling(self) -> list[str]:
        return [value for value in self.values if value[-1].isdecimal() or not (gap_of(value) or is_total(value))]

    def mostly(self, test: Callable[[str], object], share: float = 0.75, if_only_gaps: bool = False) -> bool:
        """Totals and cells without a value count neither way."""
        if not (values := self._telling):
            return if_only_gaps and self.role is None and all(map(gap_of, self.values))
        return sum(bool(test(value)) for value in values) >= share * len(values)

    @property
    def label(self) -> str:
        return self.name or str(self.index + 1)

    @property
    def title(self) -> str:
        return quoted(self.name) if self.name else str(self.index + 1)

    def advice(self, meaning: str, flag: str = "--column") -> str:
        return f"{flag} {quoted(f'{self.label}={meaning}')}"


def flag_for(column: Column, flags: Mapping[str, str], reading: Reading) -> str | None:
    """The value of a flag that names this column, or gives its number."""
    for name, value in flags.items():
        if fold(name) == fold(column.name) or name == str(column.index + 1):
            reading.flags_used.add(name)
            return value
    return None


def read_columns(block: Block, reading: Reading) -> list[Column]:
    """The columns that hold anything, each with the role that its own name and values suggest."""
    cells = block.grid.cells[block.rows[0] : block.rows[-1] + 1]
    columns = [Column(index, block.header.names[index], cells[:, index]) for index in range(cells.shape[1])]
    last_named = max((column.index for column in columns if column.name), default=len(columns))
    columns = [column for column in columns if column.count]
    for column in columns:
        column.flag, column.hint = flag_for(column, reading.options.columns, reading), hint_of(column.name)
        if column.flag:
            column.role = FLAG_ROLES.get(column.flag, "figure")
            if column.hint.levels & UNREAD or column.role not in AREA_ROLES:
                column.hint = Hint()
        elif column.index >= block.header.spanned and block.header.dimensions:
            column.role, column.hint = "figure" if column.is_numeric else "ignore", Hint()
        elif column.index > last_named:
            column.role = "figure" if column.is_numeric else None  # Somebody's arithmetic, or SIDRA's figures.
        else:
            column.role = _role(column, block.sidra, reading.places)
    return columns


def _role(column: Column, sidra: bool, places: Places) -> str | None:
    hint = column.hint.role
    # The corner of a table often names its columns, as `Indicador` above years or ages does.
    corner = hint in ("variable", "kind", "unit", "age", "sex") or (hint in ("name", "state") and not column.index)
    if corner and not column.hint.levels & UNREAD and (column.count > 1 or not column.index):
        if column.holds_years:
            column.hint = Hint("when")
            return "when"
        if hint == "variable" and not column.is_numeric and _plain_role(column, hint) == "age":
            return "age"
    if hint in ("basis", "source", "parent", "age_to", "variable"):
        return hint
    if hint == "edition":
        return "remark"
    if column.is_numeric:
        return _role_of_numbers(column)
    if hint in ("part", "remark"):
        return hint
    # SIDRA names sex and age in known ways; its other classifications may look like them, as years of study do.
    if not (sidra and hint in (None, "kind") and len(column.name) > 3) and (role := _plain_role(column, hint)):
        return role
    if hint in (None, "kind", "unit") or column.hint.levels == {Level.ANY}:
        if column.mostly(upper_area, 0.9):
            if hint not in AREA_ROLES:
                states = column.mostly(state_code, 1)
                column.hint = Hint(None, frozenset({Level.STATE if states else Level.REGION}))
                return "state" if states else "name"
        elif hint not in AREA_ROLES and column.mostly(lambda value: _is_town(value, places)):
            column.hint = Hint(None, frozenset({Level.MUNICIPALITY}))
            return "name"
    heading = read_heading(column.name)
    if hint is None and heading.people and not heading.rest and not column.mostly(_is_class):
        return "figure"  # Its cells will be reported as no numbers.
    return hint


def _plain_role(column: Column, hint: str | None) -> str | None:
    """Labels that mean the same under any name."""
    sexes = {parse_sex(value, m_is_female="h" in map(fold, column.values)) for value in column.values}
    spelled = any(len(value) > 2 and parse_sex(value) in ("male", "female") for value in column.values)
    if column.mostly(parse_sex) and ({"male", "female"} <= sexes or spelled):
        return "sex"
    ages = [value for value in column.values if not is_total(value) and _is_age(value)]
    if len(ages) > 1 and column.mostly(lambda value: _is_age(value) or parse_sex(value)):
        return None if read_prose(column.name).other_subjects else "age"
    if column.holds_years and hint is None:
        return "when"
    if column.mostly(_is_level, 1) and not column.mostly(upper_area, 1):
        return "level"
    classes = [value for value in column.values if not is_total(value)]
    return "part" if is_whole_classification(classes) else None


def _role_of_numbers(column: Column) -> str | None:
    hint, heading = column.hint.role, read_heading(column.name)
    if hint is None and heading.counts_everybody and (heading.people or heading.facts):
        return "figure"
    whole = column.mostly(lambda value: clean_code(value).isdecimal(), 0.5, True)
    if hint in ("sex", "age", "level", "code", "state") or (hint == "when" and column.mostly(_is_when, 0.3, True)):
        return hint
    if hint == "name" and whole and column.name.lower() != "no":
        return "code" if column.hint.levels != {Level.ANY} or column.holds_codes else "figure"
    if hint == "part" and whole and column.count <= _MOST_CLASSES and max(map(len, column.values)) <= 2:
        return hint
    measure = heading.counts or not read_prose(column.name).is_about_nothing
    if not measure and any(map(looks_like_number, column.values)) and _holds_only_codes(column):
        return "code"
    if not heading.counts_everybody and column.holds_years:
        return "when"
    if not heading.counts_everybody and _holds_bare_ages(column):
        return "age"
    return "ignore" if column.is_index and not (heading.people or heading.facts) and column.count > 2 else "figure"


def _holds_only_codes(column: Column) -> bool:
    """Half of all six-digit numbers start like a code, so a few of them are taken for codes only where labels stand."""

    def is_code(value: str) -> bool:
        code = clean_code(value)
        return is_municipal(code) and (len(code) == 6 or code[:7] == with_check_digit(code[:6]))

    plain = column.count > 7 or column.index < 3 or len(clean_code(column.values[0])) > 6
    return plain and column.mostly(is_code, 0.75)


def _holds_bare_ages(column: Column) -> bool:
    """Single years up to old age, or the starts of groups."""
    groups = [parse_age(value) for value in column.values if not is_total(value)]
    starts = sorted({group.first for group in groups if group and group.first is not None})
    if not all(groups) or len(starts) < 3 or starts[0]:
        return False
    steps = set(np.diff(starts).tolist())
    return (steps == {1} and starts[-1] >= 60) or (5 in steps and steps <= {1, 4, 5, 10}) or steps == {1, 4}


def _is_when(value: str) -> bool:
    return bool(parse_year(value) or parse_date(value, "dmy") or parse_date(value, "mdy"))


def _is_age(value: str) -> bool:
    return bool(parse_age(value)) or is_part_of_first_year(value)


def _is_class(value: str) -> bool:
    return read_heading(value).counts or bool(read_prose(value).some_people)


def _is_level(value: str) -> bool:
    hint = hint_of(value)
    return bool(level_name(value) or (hint.levels and hint.levels <= UNREAD and not read_prose(value).strange))


def _is_town(value: str, places: Places) -> bool:
    place = normalise(Place(name=value))
    known = any(places.areas[code].level == "municipality" for code in places.named(place.name))
    return known or bool(place.state) or is_municipal(place.code)
