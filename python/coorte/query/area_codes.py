"""Find the columns of a user's table that stand for areas, and write them as the warehouse does."""

import re
from dataclasses import dataclass

import pyarrow as pa
import pyarrow.compute as pc

from coorte.dataset.problems import shown
from coorte.export.filters import Areas
from coorte.text.words import fold

NAMES_A_CODE = re.compile(r"cod|ibge|munic|(^|[\W_])(id|uf|co|cd|mun)($|[\W_])")
_DIGITS = re.compile(r"\d+(\.0)?")
# A state's code and four digits, with or without the check digit.
_MUNICIPAL = re.compile(r"(1[1-7]|2[1-9]|3[1235]|4[1-3]|5[0-3])\d{4,5}(\.0)?")
_CODE_AND_NAME = re.compile(r"(\d{6,7})[\s-]+\D")
_EXAMPLES = 3


@dataclass
class _Column:
    name: str
    texts: pa.Array
    codes: dict[str, str | None]  # The area of each distinct value.

    @property
    def found(self) -> int:
        return sum(map(bool, self.codes.values()))

    @property
    def is_bare(self) -> bool:
        """Whether it holds codes alone, as against names."""
        return self.name.lower() == "area_code" or all(
            _DIGITS.fullmatch(text) for text, code in self.codes.items() if code
        )

    @property
    def stands_for_areas(self) -> bool:
        if self.name.lower() == "area_code":
            return True
        if not self.is_bare:
            return 2 * self.found > len(self.codes)
        is_named = bool(NAMES_A_CODE.search(fold(self.name)))
        municipal = sum(bool(_MUNICIPAL.fullmatch(text)) for text in self.codes)
        # Two digits are as likely an age as a state. A file may list all Brazil beside a warehouse of one state.
        if 2 * self.found > len(self.codes):
            return is_named or 2 * municipal > len(self.codes)
        return municipal > 0.9 * len(self.codes) and self.found >= (1 if is_named else 3)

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
        best = max(columns, key=lambda column: (column.found, column.is_bare))
        table = table.append_column("area_code", best.as_codes())
        notes.append(f"area_code comes from column {shown(best.name)}")
        used += [] if best.is_bare else [best]
    for column in used:
        if lost := [text for text, code in column.codes.items() if not code]:
            examples = ", ".join(map(shown, lost[:_EXAMPLES])) + (" and others" if len(lost) > _EXAMPLES else "")
            notes.append(
                f"column {shown(column.name)}: {len(lost):,} of {len(column.codes):,} values stand for no single area"
                f" of dim_area, and will not join: {examples}"
            )
    return table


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
    return _Column(name, texts, {text: _area(text, areas) for text in distinct.to_pylist()})


def _area(text: str, areas: Areas) -> str | None:
    leading = _CODE_AND_NAME.match(text)
    codes = areas.candidates(leading[1] if leading else text.strip())
    return codes[0] if len(codes) == 1 else None
