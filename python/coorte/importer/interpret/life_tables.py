"""Life tables: IBGE's complete and abridged workbooks, and long tables with a column for qx or mx."""

import re
from collections.abc import Collection

import numpy as np
import pandas as pd

from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.columns import Column, flag_for
from coorte.importer.interpret.numbers import read_numbers
from coorte.importer.interpret.rates import rate_areas, rate_columns, rate_titles
from coorte.importer.interpret.scope import revision, stated_when
from coorte.importer.open.grid import Grid, text
from coorte.importer.options import ImportFault, Reading, some
from coorte.text.headers import role_of
from coorte.text.labels import parse_age
from coorte.text.rows import count_filled
from coorte.text.words import SEXES, fold, letters_of, split_words

_FUNCTION = re.compile(rf"(?:1000)?(n?)([qmadl])x(n?)(?:pormil|per1000|x?1000|\d|m|{'|'.join(SEXES)})?")
_HIGHEST_RATE = 10  # Above it, death rates are per thousand.
_SERIES = ["area", "year", "sex"]


def find_functions(grid: Grid, ignored: Collection[int] = ()) -> dict[str, tuple[int, int]]:
    """The row and column that name each of qx, mx, ax, dx and Lx; nothing if the sheet is no life table."""
    found: dict[str, tuple[int, int]] = {}
    for index, row in enumerate(grid.head):
        for column, cell in enumerate(row if count_filled(row) > 1 else ()):
            match = column not in ignored and _FUNCTION.fullmatch(letters_of(cell))
            # lx, the survivors, differs from Lx, the years lived, by its case or by the n.
            if match and (match[2] != "l" or match[1] or match[3] or re.match(r"L[\W_]?x", cell)):
                found.setdefault(f"{match[2]}x", (index, column))
    return found if {"qx", "mx"} & set(found) else {}


def _only_table(grid: Grid, reading: Reading) -> dict[str, tuple[int, int]]:
    """Another column of qx or mx is another table, and nothing says whose."""
    top = min(row for name, (row, _) in find_functions(grid).items() if name in ("qx", "mx"))
    columns = [Column(index, name, grid.cells[:0, index]) for index, name in enumerate(grid.head[top])]
    ignored = [column.index for column in columns if flag_for(column, reading.options.columns, reading) == "ignore"]
    if not (functions := find_functions(grid, ignored)):
        raise grid.fault(top, "no column of qx or mx is left")
    known = {*ignored, *(column for _, column in functions.values())}
    rates = re.compile(r"\bn? ?[qm] ?x(n|\b)")
    if others := [c for c in columns if c.index not in known and rates.search(" ".join(split_words(c.name.lower())))]:
        flags = " ".join(f"--column {column.index + 1}=ignore" for column in others)
        cause = f"a second life table stands beside the first, in {some([column.title for column in others])}"
        raise grid.fault(top, f"{cause}; give each a file, or read only the first with {flags}")
    return functions


def read_life_tables(grids: list[Grid], reading: Reading) -> None:
    reading.family = "life table"
    table = pd.concat([_read(grid, reading) for grid in grids if find_functions(grid)])
    sexes = set(table.sex)
    table = table[table.sex <= dim.MALE]
    if not len(table):
        raise ImportFault(f"{reading.label}: the life table is for both sexes together; one for each sex is needed")
    if dim.BOTH in sexes:
        reading.note("the tables for both sexes together were left out")
    for sex in {dim.FEMALE, dim.MALE} - sexes:
        reading.note(f"the file has no table for {dim.SEX_NAMES[sex]}s; a projection needs both sexes")
    reading.tables["life_tables"] = table.drop(columns=["area", "age", "row"]).assign(
        area_code=[reading.places.codes[area] for area in table.area],
        sex=[dim.SEX_NAMES[sex] for sex in table.sex],
        **dim.age_columns(table.age.to_numpy()),
    )


def _read(grid: Grid, reading: Reading) -> pd.DataFrame:
    options = reading.options
    functions = _only_table(grid, reading)
    bottom = max(row for row, _ in functions.values())
    top = next((i for i, row in enumerate(grid.head[: bottom + 1]) if "age" in map(role_of, row)), bottom)
    titles, said = grid.titles(0, top), rate_titles(grid, top, reading)
    rates = {column: name for name, (_, column) in functions.items()}
    labels = rate_columns(grid, top, bottom, rates, reading)
    if "age" not in labels:
        raise grid.fault(bottom, "the life table has no column for age; say which it is with --column NAME=age")
    headings = " ".join(grid.head[row][column] for row, column in functions.values())
    sex = _sex_of(headings) or _sex_of(" ".join(titles)) or _sex_of(grid.sheet) or options.sex
    rows, section_sexes = _body(grid, bottom + 1, labels["age"], sex)
    if not len(rows):
        raise grid.fault(bottom, "there are no ages below the header")
    values = read_numbers(grid, rows, [column for _, column in functions.values()], reading, counts=False)[0]
    table = pd.DataFrame(values, columns=list(functions)).assign(row=rows)
    table["age"] = grid.parse(rows, labels["age"], lambda label: (g := parse_age(label)) and dim.age_key(g), "an age")
    if "sex" in labels:
        table["sex"] = grid.parse(rows, labels["sex"], dim.sex_parser(grid.distinct(rows, labels["sex"])), "a sex")
    elif all(section_sexes):
        table["sex"] = [dim.SEX_NAMES.index(sex or "") for sex in section_sexes]
    else:
        raise grid.fault(top, "no column or title says which sex the life table is for; give --sex")
    if "when" in labels:
        table["year"] = grid.parse(rows, labels["when"], dim.when_parser([], grid.label, options), "a year") // dim.YEAR
    elif year := re.search(r"\d{4}", stated_when(grid, said, options)):
        table["year"] = int(year[0])
    else:
        raise grid.fault(top, "no column or title gives the year; give --year")
    table["area"] = rate_areas(grid, top, rows, labels, said, reading)
    # IBGE's yearly and census tables are not those of the projection revision of the same year.
    kind = re.search(r"tabua (completa|abreviada)", fold(" ".join(titles)))
    published = kind and ("ibge_complete" if kind[1] == "completa" else "ibge_abridged")
    table["source"] = (
        options.source or published or revision(titles, (table.year.min(), table.year.max())) or "imported"
    )
    if options.year:
        table = table[table.year == options.year]
    return _rates(grid, _age_groups(grid, table))


def _sex_of(title: str) -> str | None:
    sexes = {SEXES[word] for word in split_words(title) if len(word) > 2 and word in SEXES}
    return sexes.pop() if len(sexes) == 1 else None


def _body(grid: Grid, start: int, age_column: int, sex: str | None) -> tuple[np.ndarray, list[str | None]]:
    """The rows of ages, past the notes and headers between pages, and the sex of the section that each is in."""
    rows, sexes = [], []
    for index in range(start, len(grid.cells)):
        filled = [cell for cell in grid.cells[index] if cell != ""]
        if len(filled) == 1:
            label = fold(text(filled[0]))
            sex = SEXES.get(label) or (_sex_of(label) if "tabua" in label[:60] else None) or sex
        elif parse_age(text(grid.cells[index, age_column])):
            rows.append(index)
            sexes.append(sex)
    return np.array(rows, dtype=np.int64), sexes


def _age_groups(grid: Grid, table: pd.DataFrame) -> pd.DataFrame:
    """Each group ends where the next starts, and the last is open."""
    table = table.sort_values([*_SERIES, "age"])
    first, stated = table.age // dim.SPAN, table.age % dim.SPAN
    last = (first.groupby([table[name] for name in _SERIES]).shift(-1) - 1).fillna(dim.OPEN).astype(int)
    width = last - first + 1
    narrower = (width.shift(-1) < width) & (last != dim.OPEN)
    for wrong, cause in (
        (width == 0, "this age is listed twice"),
        (narrower | ((stated != first) & ~(stated - last).isin((0, 1))), "the age group after this one is missing"),
        (~table.duplicated(_SERIES) & (first > 0), "the life table does not start at age 0"),
    ):
        if wrong.any():
            raise grid.fault(table.row[wrong].iloc[0], cause)
    return table.assign(age=first * dim.SPAN + last)


def _rates(grid: Grid, table: pd.DataFrame) -> pd.DataFrame:
    if "qx" in table:
        # The open group's qx is 1, and so gives the unit.
        is_open = table.age % dim.SPAN == dim.OPEN
        last = (table.qx[is_open] if table.qx[is_open].notna().any() else table.qx).max()
        table = table.assign(qx=table.qx / 10 ** np.ceil(np.log10(max(last * 0.99, 1))))
        unclosed = is_open & (table.qx < 0.999)
        if unclosed.any():
            raise grid.fault(table.row[unclosed].iloc[0], "the life table ends without an open group, whose qx is 1")
    if "mx" in table and table.mx.max() > _HIGHEST_RATE:
        table = table.assign(mx=table.mx / 1000)
    if "mx" not in table and {"dx", "lx"} <= set(table):
        table = table.assign(mx=table.dx / table.lx.where(table.lx > 0))
    return table.drop(columns=["dx", "lx"], errors="ignore")
