"""Unfold a block, long or wide, into one row per figure: line, area, when, sex, age and value."""

import re
from collections.abc import Callable

import numpy as np
import pandas as pd

from coorte.dataset.problems import shown
from coorte.importer.areas.places import Places
from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.titles import stated, title_area, title_year
from coorte.importer.lay_out.blocks import Block
from coorte.importer.open.grid import Ints, Mask, text
from coorte.importer.options import Options, Reading
from coorte.text.words import fold

KEY = ["area", "when", "sex", "age"]
_WHAT = {"when": "a year or a date", "sex": "a sex", "age": "an age group"}
_AREA_ROLES = ("code", "name", "state")
_URBAN_AND_RURAL = ({"urbana", "rural"}, {"urbano", "rural"}, {"urban", "rural"})


def is_population(variable: str) -> bool:
    name = fold(variable)
    counted = re.match(r"(populacao|population|pessoas residentes)", name)
    return bool(counted) and not re.search(r"percent|%|coeficiente|mil pessoas|indigena|quilombola|anos ou mais", name)


def unfold(block: Block, strict: bool, places: Places, options: Options, reading: Reading) -> pd.DataFrame | None:
    """None if the block holds another variable. In a `strict` family every unknown column is a classification."""
    grid, titles = block.grid, stated(block.titles)
    if not is_population(titles.get("variable", "population")):
        return None
    if not block.figures:
        found = ", ".join(shown(cell) for cell in block.header if cell)
        raise grid.fault(block.header_row, f"no column holds the population (População); the header has {found}")
    if strict or grid.container == "workbook":
        _fill_merged_cells(block, strict)
    _join_age_columns(block)
    rows, columns, summed = _whole_population(block, titles, strict, reading)
    if not len(rows) or not columns:
        return None
    values = grid.numbers(rows, columns, options, reading, counts=True)
    peopled = _of_areas_with_figures(block, rows, np.isfinite(values).sum(axis=1) > 0, reading)
    rows, values = rows[peopled], values[peopled]
    if not len(rows):
        return None

    def spread(role: str, default: str, make: Callable[[list[str]], dim.Parser]) -> Ints:
        if role in block.labels:
            column = block.labels[role]
            parsed = grid.parse(rows, column, make(dim.distinct(grid, rows, column)), _WHAT[role])
            return np.repeat(parsed, len(columns))
        headings = [block.figures[column].get(role) or titles.get(role) or default for column in columns]
        values = list(map(make(headings), headings))
        if None in values:
            heading = headings[values.index(None)]
            cause = f"{shown(heading)} is not {_WHAT[role]}" if heading else "no column or title gives the year"
            raise grid.fault(block.header_row, cause + ("; give --year" if role == "when" and not heading else ""))
        return np.tile(np.array(values, dtype=np.int64), len(rows))

    if set(_AREA_ROLES) & set(block.labels):
        areas = np.repeat(dim.area_numbers(grid, rows, block.labels, block.header, places, reading), len(columns))
    else:
        names = [block.figures[c].get("name") or title_area(grid, block.titles, options) for c in columns]
        areas = np.tile([dim.named_area(grid, block.header_row, name, places, reading) for name in names], len(rows))
    year = str(options.year or options.reference_date or title_year(block.titles + block.header) or "")
    figures = pd.DataFrame(
        {
            "line": np.repeat(grid.lines[rows], len(columns)),
            "area": areas,
            "when": spread("when", year, lambda labels: dim.when_parser(labels, grid.label, options)),
            "sex": spread("sex", "total", dim.sex_parser),
            "age": spread("age", "total", lambda labels: dim.age_parser(labels, reading)),
            "value": values.ravel(),
        }
    )
    figures = figures[figures.age != dim.MONTHS_OF_AGE]
    if options.year:
        figures = figures[figures.when // dim.YEAR == options.year]
    if summed:
        groups = figures.groupby(KEY, sort=False)
        figures = pd.DataFrame({"line": groups.line.min(), "value": groups.value.sum(skipna=False)}).reset_index()
    return figures


def _of_areas_with_figures(block: Block, rows: Ints, has_figure: Mask, reading: Reading) -> Mask:
    """SIDRA lists extinct areas, such as Guanabara and Cococi, with nothing but signs."""
    columns = [block.labels[role] for role in _AREA_ROLES if role in block.labels]
    if has_figure.all() or not columns:
        return np.ones(len(rows), dtype=bool)
    areas = block.grid.combinations(rows, columns)
    kept = np.isin(areas, areas[has_figure])
    firsts = rows[~kept][np.unique(areas[~kept], return_index=True)[1]]
    if len(firsts):
        names = [shown(" ".join(block.grid.row(row)[c] for c in columns).strip()) for row in firsts[:5]]
        more = f" and {len(firsts) - 5:,} more" if len(firsts) > 5 else ""
        reading.note(f"left out for having no figure at all: {', '.join(names)}{more}")
    return kept


def _fill_merged_cells(block: Block, strict: bool) -> None:
    """A label that spans several rows stands only in the first."""
    cells, rows = block.grid.cells, block.rows
    area = [block.labels[role] for role in (*_AREA_ROLES, "level") if role in block.labels]
    roles = ("when", "sex", "variable", "part", *(("age",) if strict else ()))
    others = [block.labels[role] for role in roles if role in block.labels] + (block.unknown if strict else [])
    for columns in filter(None, [area, *([column] for column in others)]):
        filled = (cells[rows[:, None], columns] != "").any(axis=1)
        above = rows[np.maximum.accumulate(np.where(filled, np.arange(len(rows)), 0))]
        cells[rows[:, None], columns] = cells[above[:, None], columns]


def _join_age_columns(block: Block) -> None:
    """`age_from` and `age_to`, as in a data set, become one label."""
    if "age_to" in block.labels and "age" in block.labels:
        cells, first, last = block.grid.cells, block.labels["age"], block.labels.pop("age_to")
        cells[block.rows, first] = [
            f"{text(a)}-{text(b)}" if b != "" else f"{text(a)}+" if a != "" else "unknown"
            for a, b in cells[block.rows[:, None], [first, last]]
        ]


def _whole_population(
    block: Block, titles: dict[str, str], strict: bool, reading: Reading
) -> tuple[Ints, list[int], bool]:
    """The rows and columns for everybody, not for a part such as the urban, and whether parts must be added up."""
    grid, rows, columns, summed = block.grid, block.rows, list(block.figures), False

    def wanted(role: str, labels: list[str]) -> list[str]:
        nonlocal summed
        if role == "variable":
            return [label for label in labels if is_population(label)]
        if totals := [label for label in labels if fold(label) in ("total", "todos", "todas")]:
            return totals
        folded = set(map(fold, labels))
        # DATASUS codes urban, rural and not surveyed as 1, 2 and 3.
        if folded in _URBAN_AND_RURAL or (grid.container == "dbf" and folded <= {"1", "2", "3"}):
            summed = True
            return labels
        listed = ", ".join(map(shown, labels[:5]))
        raise grid.fault(block.header_row, f"the table covers only {listed}; it lacks the Total of that classification")

    for role, label in titles.items():
        if role.startswith("part"):
            wanted(role, [label])
    classifications = [(role, block.labels[role]) for role in ("variable", "part") if role in block.labels]
    for column in block.unknown:
        name = block.header[column]
        if not strict:
            reading.note(f"column {shown(name)} was ignored")
        elif not re.search(r"\(codigo\)|unidade de medida", fold(name)):
            classifications.append(("part", column))
    for role, column in classifications:
        labels = wanted(role, dim.distinct(grid, rows, column)) if len(rows) else []
        rows = rows[grid.parse(rows, column, labels.__contains__, "") > 0]
    for role in sorted({role for found in block.figures.values() for role in found}):
        if columns and (role == "variable" or role.startswith("part")):
            labels = wanted(role, list(dict.fromkeys(block.figures[c].get(role, "total") for c in columns)))
            columns = [column for column in columns if block.figures[column].get(role, "total") in labels]
    return rows, columns, summed
