"""Find the columns of a user's table that stand for areas, and write them as the warehouse does."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import pyarrow as pa
import pyarrow.compute as pc

from coorte.dataset.problems import shown
from coorte.export.filters import Areas
from coorte.ibge import is_municipal
from coorte.text.codes import clean_code
from coorte.text.words import fold

NAMES_A_CODE = re.compile(r"cod|ibge|munic|(^|[\W_])(id|uf|co|cd|mun)($|[\W_])")
_NAMES_A_REGION = re.compile(r"rgi|regia|region|regsaud|im+ediat|concurb")
_CODE_AND_NAME = re.compile(r"(\d{6,7})[\s-]+\D")
_EXAMPLES = 3


@dataclass(eq=False)
class _Column:
    name: str
    texts: pa.Array
    codes: dict[str, str | None]  # The area of each distinct value.
    states: set[str]  # Those whose municipalities the warehouse has.

    @property
    def found(self) -> int:
        return sum(map(bool, self.codes.values()))

    @property
    def is_bare(self) -> bool:
        """Whether it holds codes alone, as against names."""
        found = (text for text, code in self.codes.items() if code)
        return self.name.lower() == "area_code" or all(clean_code(text).isdecimal() for text in found)

    @property
    def stands_for_areas(self) -> bool:
        if self.name.lower() == "area_code":
            return True
        if not self.is_bare:
            return 2 * self.found > len(self.codes)
        municipal = list(filter(_is_town, self.codes))
        if 2 * len(municipal) <= len(self.codes):
            # Two digits are as likely an age as a state.
            return 2 * self.found > len(self.codes) and bool(NAMES_A_CODE.search(fold(self.name)))
        # A file may list all Brazil beside a warehouse of one state. Some codes of regions are a municipality's too.
        at_hand = sum(text[:2] in self.states for text in municipal)
        return 2 * self.found > at_hand and not _NAMES_A_REGION.search(fold(self.name))

    def as_codes(self) -> pa.Array:
        """An unknown code stays as it is; an unknown name is null."""
        is_bare = self.is_bare
        codes = [code or (text if is_bare else None) for text, code in self.codes.items()]
        return pa.array(codes, pa.string()).take(pc.index_in(self.texts, pa.array(list(self.codes), pa.string())))


def with_area_codes(table: pa.Table, areas: Areas, notes: list[str]) -> pa.Table:
    """Columns of codes are rewritten. A table without `area_code` gains it, from the column that names most areas."""
    read = (_read(name, table.column(name), areas) for name in table.column_names)
    columns = [column for column in read if column and column.stands_for_areas]
    used = [column for column in columns if column.is_bare]
    for column in used:
        table = table.set_column(table.column_names.index(column.name), column.name, column.as_codes())
    if columns and "area_code" not in map(str.lower, table.column_names):
        candidates = columns + [column for column in _split_codes(table, used, areas) if column.stands_for_areas]
        best = max(candidates, key=lambda column: (column.found, column.is_bare))
        table = table.append_column("area_code", best.as_codes())
        notes.append(f"area_code comes from column {shown(best.name)}")
        used += [] if best in used else [best]
    for column in used:
        if lost := [text for text, code in column.codes.items() if not code]:
            examples = ", ".join(map(shown, lost[:_EXAMPLES])) + (" and others" if len(lost) > _EXAMPLES else "")
            notes.append(
                f"column {shown(column.name)}: {len(lost):,} of {len(column.codes):,} values stand for no single area"
                f" of dim_area, and will not join: {examples}"
            )
    return table


def _is_town(text: str) -> bool:
    return text[:1].isdecimal() and len(code := clean_code(text)) <= 7 and is_municipal(code)


def _split_codes(table: pa.Table, bare: list[_Column], areas: Areas) -> Iterator[_Column]:
    """IBGE's workbooks have a municipality's code in two columns: its state's, and the other five digits."""
    for state in (column for column in bare if all(len(text) == 2 for text in column.codes)):
        for name in table.column_names:
            if "mun" in fold(name) and (rest := _read(name, table.column(name), areas)) and not rest.found:
                joined = pc.binary_join_element_wise(state.texts, pc.utf8_lpad(rest.texts, 5, "0"), "")
                if column := _read(f"{state.name} + {name}", pa.chunked_array([joined]), areas):
                    yield column


def _read(name: str, values: pa.ChunkedArray, areas: Areas) -> _Column | None:
    if pa.types.is_dictionary(values.type):
        values = values.cast(values.type.value_type)
    if pa.types.is_floating(values.type) or pa.types.is_decimal(values.type):
        try:
            values = values.cast(pa.int64())
        except pa.ArrowInvalid:
            return None
    if not (pa.types.is_integer(values.type) or values.type in (pa.string(), pa.large_string(), pa.string_view())):
        return None
    texts = values.cast(pa.string()).combine_chunks()
    distinct = pc.unique(texts).drop_null()
    # An area has only a few spellings.
    if len(distinct) > 100_000 + 4 * len(areas.levels) and name.lower() != "area_code":
        return None
    if name.lower() != "area_code" and any(map(_is_town, distinct.to_pylist())):
        # Among municipalities, 0 stands for none, and not for the country.
        texts = pc.if_else(pc.equal(texts, "0"), None, texts)
        distinct = pc.unique(texts).drop_null()
    states = {code[:2] for code in areas.levels if len(code) == 7}
    return _Column(name, texts, _areas(distinct.to_pylist(), areas), states)


def _areas(texts: list[str], areas: Areas) -> dict[str, str | None]:
    """Among states alone, `Amapá` is the state and not the town."""
    candidates = {
        text: areas.candidates(leading[1] if (leading := _CODE_AND_NAME.match(text)) else text.strip())
        for text in texts
    }
    certain = {codes[0] for codes in candidates.values() if len(codes) == 1}
    levels = {areas.levels[code] for code in certain}
    found = {}
    for text, codes in candidates.items():
        likely = [code for code in codes if areas.levels[code] in levels]
        found[text] = likely[0] if len(likely) == 1 and (len(codes) == 1 or likely[0] not in certain) else None
    return found
