"""Undo what typesetting does to the label columns: merged cells, subheadings and sums below the table."""

import re

import numpy as np

from coorte.dataset.problems import at
from coorte.importer.interpret.columns import AREA_ROLES, Column
from coorte.importer.interpret.roles import Labels
from coorte.importer.lay_out.blocks import Block
from coorte.importer.open.grid import Cells, text
from coorte.importer.options import NotEverybody, Reading, quoted
from coorte.text.codes import clean_code
from coorte.text.dates import parse_year
from coorte.text.labels import gap_of, is_total, parse_age, parse_sex
from coorte.text.phrases import read_prose


def tidy_stubs(block: Block, columns: list[Column], labels: Labels, reading: Reading) -> dict[str, Cells]:
    """Drops the rows that hold no figures of their own. Returns the labels that subheadings give, by role and row."""
    _join_age_columns(labels)
    _plain_totals(labels)
    _drop_sums_below(block, labels, reading)
    sections = _take_subheadings(block, labels, reading)
    if block.sidra or block.grid.container == "workbook":
        _fill_merged_cells(block, columns, labels)
    return sections


def _join_age_columns(labels: Labels) -> None:
    """`age_from` and `age_to`, as in a data set, become one label."""
    if "age_to" in labels and "age" in labels:
        first, last = labels["age"].cells, labels["age_to"].cells
        first[:] = [
            "unknown" if gap_of(a) else f"{a}+" if gap_of(b) or b.lower() == "inf" else f"{a}-{b}"
            for a, b in zip(*(map(clean_code, map(text, cells)) for cells in (first, last)), strict=True)
        ]


def _plain_totals(labels: Labels) -> None:
    """`Total 2000`, and among ages or sexes any other total, is a Total. Its parts must then add up to it."""
    for role in {"age", "sex", *AREA_ROLES}.intersection(labels):
        column = labels[role]
        for label in {*column.values, text(column.cells[-1])}:
            if not re.search(r"(?i)\btota(l|is)\b", label) or parse_age(label) or parse_sex(label):
                continue
            if role in ("age", "sex") or is_total(re.sub(r"(em |de |in )?\b\d{4}\b", "", label)):
                column.cells[column.cells == label] = "Total"


def _drop_sums_below(block: Block, labels: Labels, reading: Reading) -> None:
    """A last row with no labels, or with `Total` for only some of them, is somebody's arithmetic."""
    dimensions = [column for role, column in labels.items() if role in ("when", "sex", "age")]
    while len(block.rows) > 1 and labels:
        row = block.grid.row(block.rows[-1])
        written = [row[column.index] for column in labels.values() if row[column.index]]
        partial = len(written) == 1 and is_total(row[0]) and not all(row[column.index] for column in dimensions)
        if written and not partial:
            return
        reading.note(at(block.grid.label, block.grid.lines[block.rows[-1]], "a sum below the table was left out"))
        block.rows = block.rows[:-1]


def _take_subheadings(block: Block, labels: Labels, reading: Reading) -> dict[str, Cells]:
    """A row such as `Homens` or `2010` among the ages or areas stands over the rows below it."""
    first = min(labels.values(), key=lambda column: column.index, default=None)
    if first is None or first.role not in ("age", *AREA_ROLES) or (first.is_numeric and len(block.rows) > 10_000):
        return {}
    cells, dropped = block.grid.cells, []
    sections: dict[str, Cells] = {}
    alone = (cells[block.rows] != "").sum(axis=1) == 1
    headings = [value for value in first.values if len(value) > 3 and parse_sex(value) in ("male", "female")]
    for row in block.rows[alone | np.isin(cells[block.rows, first.index], headings)]:
        written, lone = next(filter(None, block.grid.row(row))), alone[row - block.rows[0]]
        prose = read_prose(written)
        sex = "total" if is_total(written) else min(prose.sexes) if len(prose.sexes) == 1 and prose.is_plain else None
        role, label = ("sex", sex) if sex else ("when", written if parse_year(written) else None)
        if label and role not in labels and (lone or first.role == "age"):
            sections.setdefault(role, np.full(len(cells), "", dtype=object))[row:] = label
            reading.explain("subheading", written, "the sex below it" if sex else "the year below it")
            cells[row, first.index] = "Total"
            dropped += [row] if lone else []
        elif lone and prose.some_people and not prose.strange:
            cause = f"the rows below {quoted(written)} are of only some people; give each part a file, or delete it"
            raise block.grid.fault(row, cause, NotEverybody)
    block.rows = np.setdiff1d(block.rows, dropped)
    return sections


def _fill_merged_cells(block: Block, columns: list[Column], labels: Labels) -> None:
    """A label that spans several rows stands only in the first."""
    cells, rows = block.grid.cells, block.rows
    area = [labels[role].index for role in (*AREA_ROLES, "level") if role in labels]
    roles = ("when", "sex", "age", "variable", "part", "sum", *((None, "kind", "unit") if block.sidra else ()))
    for group in filter(None, [area, *([column.index] for column in columns if column.role in roles)]):
        filled = (cells[rows[:, None], group] != "").any(axis=1)
        above = rows[np.maximum.accumulate(np.where(filled, np.arange(len(rows)), 0))]
        cells[rows[:, None], group] = cells[above[:, None], group]
