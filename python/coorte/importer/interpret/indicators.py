"""The indicators of IBGE's projections: births, deaths, migration, mortality and fertility by area and year."""

import re

import numpy as np
import pandas as pd

from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.numbers import read_numbers
from coorte.importer.interpret.rates import rate_areas, rate_titles
from coorte.importer.interpret.scope import needs_source, revision
from coorte.importer.open.grid import Grid
from coorte.importer.options import Reading
from coorte.text.headers import role_of
from coorte.text.words import fold

# The revision of 2024 has codes; earlier ones have a heading and, after the bar, a subheading.
_INDICATORS = {
    ("births", "both"): r"nasc_t\||nascimentos[^|]*\|(total)?",
    ("deaths", "both"): r"obt_t\||obitos[^|]*\|(total)?",
    ("net_migrants", "both"): r"saldo migratorio[^|]*\|(total)?",
    ("tfr", "both"): r"(tft|taxa de fecundidade total)[^|]*\|",
    ("e0", "male"): r"e0_h\||esperanca de vida ao nascer.*\|homens",
    ("e0", "female"): r"e0_m\||esperanca de vida ao nascer.*\|mulheres",
    ("imr_per_1000", "male"): r"tmi_h\||taxa de mortalidade infantil.*\|homens",
    ("imr_per_1000", "female"): r"tmi_m\||taxa de mortalidade infantil.*\|mulheres",
}
_FERTILITY = re.compile(r"(?:tef_|taxas especificas de fecundidade.*\|)(\d\d)(?:\+|(?:-| a )(\d\d))\|?")


def find_indicators(grid: Grid) -> tuple[int, list[str]] | None:
    """The row of the header, and the full name of each column."""
    for index, row in enumerate(grid.head[:-1]):
        years = [column for column, cell in enumerate(row) if fold(cell) in ("ano", "anos")]
        if not years:
            continue
        below = [""] * len(row) if grid.head[index + 1][years[0]] else grid.head[index + 1]
        names, heading = [], ""
        for cell, sub in zip(row, below, strict=True):
            heading = cell or (heading if sub else "")
            names.append(f"{fold(heading)}|{fold(sub)}")
        if sum(any(re.fullmatch(pattern, name) for name in names) for pattern in _INDICATORS.values()) > 2:
            return index, names
    return None


def read_indicators(grids: list[Grid], reading: Reading) -> None:
    places, options = reading.places, reading.options
    reading.family = "indicators of IBGE's projection"
    indicators, rates = [], []
    for grid in grids:
        if not (found := find_indicators(grid)):
            continue
        top, names = found
        titles = grid.titles(0, top)
        labels = {role: column for column, cell in enumerate(grid.head[top]) if (role := role_of(cell))}
        rows = top + 1 + np.flatnonzero((grid.cells[top + 1 :] != "").sum(axis=1) > 2)
        rows = rows[grid.cells[rows, labels["when"]] != ""]
        years = grid.parse(rows, labels["when"], dim.when_parser([], grid.label, options), "a year") // dim.YEAR
        if not len(rows):
            raise grid.fault(top, "there are no rows below the header")
        if not (source := options.source or revision(titles, (years.min(), years.max()))):
            raise needs_source(grid.label, titles)
        said = rate_titles(grid, top, reading)
        areas = rate_areas(grid, top, rows, labels, said, reading)
        wanted = {c: key for c, name in enumerate(names) for key, p in _INDICATORS.items() if re.fullmatch(p, name)}
        ages = {column: match for column, name in enumerate(names) if (match := _FERTILITY.fullmatch(name))}
        meanings = {column: role.replace("when", "year") for role, column in labels.items()}
        meanings |= dict.fromkeys(ages, "a fertility rate") | {column: ", ".join(key) for column, key in wanted.items()}
        for column, name in enumerate(names):
            reading.explain("column", name.strip("|"), meanings.get(column, "ignored: other figures"))
        keys = pd.DataFrame({"source": source, "area_code": [places.codes[area] for area in areas], "year": years})
        if keys.duplicated().any():
            raise grid.fault(rows[keys.duplicated().argmax()], "this area and year are listed twice")
        columns = [*wanted, *ages]
        values = dict(zip(columns, read_numbers(grid, rows, columns, reading, counts=False)[0].T, strict=True))
        indicators += [keys.assign(indicator=name, sex=sex, value=values[c]) for c, (name, sex) in wanted.items()]
        for column, match in ages.items():
            # Childbearing ends, so `50+` is one more five-year group.
            first, last = int(match[1]), int(match[2] or int(match[1]) + 4)
            rates.append(keys.assign(age_from=first, age_to=last, asfr=values[column]))
    for name, parts in (("reference_indicators", indicators), ("fertility_rates", rates)):
        if parts:
            table = pd.concat(parts, ignore_index=True).dropna()
            reading.tables[name] = table[table.year == options.year] if options.year else table
