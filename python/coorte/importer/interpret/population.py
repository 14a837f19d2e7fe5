"""Read the tables of population in a file into figures. Those that are not of everybody are set aside."""

from dataclasses import dataclass

import pandas as pd

from coorte.dataset.problems import shown
from coorte.importer.interpret.families import Family
from coorte.importer.interpret.figures import unfold
from coorte.importer.interpret.meaning import Meaning, understand
from coorte.importer.lay_out.blocks import find_blocks
from coorte.importer.open.grid import Grid
from coorte.importer.options import ImportFault, NotEverybody, Reading
from coorte.text.phrases import Heading, event_of, read_heading
from coorte.text.words import fold


@dataclass
class Population:
    figures: pd.DataFrame  # With `sheet`, a position in `sheets`.
    sheets: list[str]
    family: Family
    titles: list[str]
    basis: str | None
    source: str | None


def read_population(grids: list[Grid], reading: Reading) -> Population:
    options = reading.options
    meanings = _meanings(grids, reading)
    first = meanings[0]
    reading.family = first.family.name
    sheets = list(dict.fromkeys(meaning.block.grid.label for meaning in meanings))
    unfolded = []
    for meaning in meanings:
        if (found := unfold(meaning, reading)) is not None:
            unfolded.append(found.assign(sheet=sheets.index(meaning.block.grid.label)))
    if not sum(figures.value.count() for figures in unfolded):
        year = f" for {options.year}" if options.year else ""
        what = reading.subject.title if reading.subject else "the resident population"
        raise ImportFault(f"{reading.label}: has no count of {what}{year}")
    basis, source = options.basis or _stated(first, "basis"), options.source or _stated(first, "source")
    return Population(pd.concat(unfolded, ignore_index=True), sheets, first.family, first.said.texts, basis, source)


def find_events(grids: list[Grid]) -> list[str]:
    """Which of `births` and `deaths` head a column."""
    return sorted({event for heading in _headings(grids) if (event := event_of(heading.rest))})


def heads_population(grids: list[Grid]) -> bool:
    return any(heading.people and not heading.rest for heading in _headings(grids))


def _headings(grids: list[Grid]) -> list[Heading]:
    stacks = (stack for grid in grids for block in find_blocks(grid) for stack in block.header.headings)
    return [read_heading(label) for stack in stacks for label in stack]


def _meanings(grids: list[Grid], reading: Reading) -> list[Meaning]:
    if not grids:
        raise ImportFault(f"{reading.label}: the file is empty")
    meanings: list[Meaning] = []
    refusals: list[ImportFault] = []
    ignored = []
    for grid in (grid for grid in grids if fold(grid.sheet) not in ("notas", "notes") or reading.options.sheets):
        found = len(meanings) + len(refusals)
        for block in find_blocks(grid):
            try:
                meanings += filter(None, [understand(block, reading)])
            except NotEverybody as refusal:
                refusals.append(refusal)
        ignored += [grid.sheet] if found == len(meanings) + len(refusals) else []
    if refusals and not meanings:
        raise refusals[0]
    if not meanings:
        raise ImportFault(
            f"{reading.label}: no table with rows of data was recognised; it starts with "
            f"{shown('; '.join(grids[0].head[0]))}. Give it a header such as 'Código do município; Ano; Sexo; "
            "Faixa etária; População', or say what its columns are with --column. Columns aligned by spaces are "
            "best saved as CSV"
        )
    for sheet in ignored:
        reading.note(f"sheet {shown(sheet)} holds no known table and was ignored")
    for left_out in refusals:
        reading.note(f"a table was left out: {str(left_out).partition('; if ')[0]}")
    return meanings


def _stated(meaning: Meaning, role: str) -> str | None:
    """The value of a `source` or `basis` column, which must be the same in every row."""
    if role not in meaning.labels:
        return None
    values = meaning.block.grid.distinct(meaning.chosen.rows, meaning.labels[role].index)
    if len(values) > 1:
        advice = f"choose one with --only {role}=VALUE, or give one for all with --{role}"
        raise meaning.block.fault(f"column {role} has several values; {advice}")
    return values[0]
