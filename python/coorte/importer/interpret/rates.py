"""The titles, label columns and areas of tables of rates: life tables and a projection's indicators."""

import numpy as np

from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.columns import AREA_ROLES, read_columns
from coorte.importer.interpret.roles import choose_labels
from coorte.importer.interpret.scope import stated_area
from coorte.importer.interpret.titles import Shape, Statement, TitleReader
from coorte.importer.lay_out.blocks import Block, lines
from coorte.importer.lay_out.header import Header, holds_figures
from coorte.importer.open.grid import Grid, Ints
from coorte.importer.options import NotEverybody, Reading
from coorte.text.headers import Level, hint_of
from coorte.text.labels import is_total
from coorte.text.rows import count_filled


def rate_titles(grid: Grid, top: int, reading: Reading) -> Statement:
    titles = [line for line in lines(grid, 0, top) if count_filled(grid.head[line.row]) <= 2]  # Others are headings.
    return TitleReader(grid, Shape(rates=True), reading).read(titles, [], [])


def rate_columns(grid: Grid, top: int, bottom: int, rates: dict[int, str], reading: Reading) -> dict[str, int]:
    """The column of each role, under a header from row `top` to `bottom`. `rates` names the columns of figures."""
    names = grid.head[top]
    start = bottom + 1
    stop = next(
        (row for row in range(start + 1, len(grid.cells)) if grid.cells[row, min(rates)] == ""), len(grid.cells)
    )
    start += start + 1 < stop and not holds_figures(grid.row(start))
    header = Header(top, top, start, [(name,) for name in names], [], len(names))
    if start >= stop:
        raise grid.fault(bottom, "there are no ages below the header")
    block = Block(grid, header, np.arange(start, stop), [], [], [])
    columns = [column for column in read_columns(block, reading) if column.index not in rates]
    for column in columns:
        # Demographers call age x.
        column.role, column.hint = ("age", hint_of("age")) if column.name == "x" else (column.role, column.hint)
    labels = choose_labels(block, columns, reading.places, reading.options)
    for column in columns:
        if column.role == "part" and not all(map(is_total, column.values)):
            raise block.fault(f"column {column.title} gives the rates of only some people", NotEverybody)
        role = next((role for role, own in labels.items() if own is column), None)
        reading.explain("column", column.name, f"the {role}".replace("when", "year") if role else "ignored")
    for index, name in rates.items():
        reading.explain("column", names[index] or grid.head[bottom][index], name)
    return {role: column.index for role, column in labels.items()}


def rate_areas(grid: Grid, top: int, rows: Ints, labels: dict[str, int], said: Statement, reading: Reading) -> Ints:
    if set(AREA_ROLES) & set(labels):
        towns = "name" in labels and hint_of(grid.head[top][labels["name"]]).levels == {Level.MUNICIPALITY}
        return dim.area_numbers(grid, rows, labels, towns, reading)
    name, level = stated_area(grid, said, reading.options)
    return np.repeat(dim.named_areas(grid, top, [name], level == Level.MUNICIPALITY, reading), len(rows))
