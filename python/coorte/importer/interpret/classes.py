"""Keep the rows that count everybody, and show that the columns left over are harmless."""

from dataclasses import dataclass, field

import numpy as np

from coorte.dataset.problems import shown
from coorte.importer.interpret.columns import Column, flag_for
from coorte.importer.interpret.roles import Labels, level_of
from coorte.importer.lay_out.blocks import Block
from coorte.importer.open.grid import Ints
from coorte.importer.options import NotEverybody, Reading, some
from coorte.text import vocabulary as v
from coorte.text.headers import Level, plain_words
from coorte.text.labels import is_total
from coorte.text.phrases import could_be_people, is_whole_classification, read_heading, read_prose
from coorte.text.subjects import Subject
from coorte.text.words import fold

_MOST_CLASSES = 12


@dataclass
class Chosen:
    rows: Ints
    added: list[Column] = field(default_factory=list)  # Their classes are added up.
    facts: dict[str, Column] = field(default_factory=dict)  # Their labels give a sex, an age or a year in passing.
    texts: list[str] = field(default_factory=list)  # What the rows say of themselves, such as `estimativa`.
    people: bool = False
    named: list[str] = field(default_factory=list)  # The classes that name the reading's subject.


def whole_rows(block: Block, columns: list[Column], labels: Labels, people: bool, reading: Reading) -> Chosen:
    """`people` is whether a title or a heading already says that the figures are the population."""
    grid, chosen, subject = block.grid, Chosen(block.rows, people=people), reading.subject
    spare = [c for c in columns if c.role in (None, "part", "variable", "kind", "unit", "remark", "sum")]

    def keep(column: Column, values: list[str]) -> None:
        chosen.rows = chosen.rows[grid.parse(chosen.rows, column.index, values.__contains__, "") > 0]
        reading.explain("column", column.name, f"only the rows of {some([shown(value) for value in values])}")
        column.role = "class"

    for column in columns:
        if (wanted := flag_for(column, reading.options.only, reading)) is not None:
            values = grid.distinct(chosen.rows, column.index)
            if not (same := [value for value in values if fold(value) == fold(wanted)]):
                cause = f"column {column.title} has no {shown(wanted)}, but {some(list(map(shown, values)))}"
                raise block.fault(cause, NotEverybody)
            role = column.role
            keep(column, same)
            column.role = column.role if column in spare else role
            chosen.texts += same
            chosen.people |= role == "variable"
    # The situation of a tract describes it, and does not divide it.
    tracts = "code" in labels and level_of(labels["code"]) == Level.TRACT
    key = [column.index for column in labels.values()]
    for column in sorted(spare, key=lambda column: column.role != "variable"):
        if column.role == "part" and tracts and not _tells_apart(block, chosen, key, column):
            column.role = "ignore"
        if column.role in ("class", "ignore"):
            continue
        values = grid.distinct(chosen.rows, column.index)
        classifies = block.sidra and column.role in (None, "kind") and len(column.name) > 3
        sure = classifies or column.role in ("part", "variable", "sum")
        if not sure and not (len(values) > 1 and column.role != "unit" and _tells_apart(block, chosen, key, column)):
            continue
        if subject and (named := list(filter(subject.is_named_by, values))):
            chosen.named += named
            chosen.people |= any(map(subject.is_surely_named_by, named))
            chosen.facts |= {role: column for value in named for role in read_heading(value).facts}
            keep(column, named)
        elif column.role == "variable" and subject and not subject.is_people:
            raise block.fault(f"column {column.title} has no {subject.title}", NotEverybody)
        elif whole := _whole_classes(column, values, chosen):
            keep(column, whole)
        elif column.role == "sum" or is_whole_classification(values) or _is_datasus_situation(column, values, labels):
            chosen.added.append(column)
            reading.explain("column", column.name, f"{some(list(map(shown, values)))} were added up")
            column.role = "class"
        elif sure:
            raise block.fault(_not_everybody(column, values), NotEverybody)
    for column in spare:
        if column.role not in ("class", "ignore"):
            _check_remark(block, column, chosen, subject)
    return chosen


def _tells_apart(block: Block, chosen: Chosen, key: list[int], column: Column) -> bool:
    grid, rows = block.grid, chosen.rows
    return bool(np.max(grid.combinations(rows, [*key, column.index])) > np.max(grid.combinations(rows, key)))


def _whole_classes(column: Column, values: list[str], chosen: Chosen) -> list[str]:
    """The Total of a classification, or the variables that are the population, of one sex or age as it may be."""
    headings = {value: read_heading(value) for value in values}
    clean = {value: heading for value, heading in headings.items() if not heading.rest}
    if column.role not in ("part", "sum") and any(heading.people for heading in clean.values()):
        whole = [value for value, heading in clean.items() if heading.counts]
        chosen.facts |= {role: column for value in whole for role in clean[value].facts if role != "unknown"}
        chosen.texts += whole
        chosen.people = True
        return whole
    return [value for value in values if is_total(value)] if column.role != "variable" or chosen.people else []


def _is_datasus_situation(column: Column, values: list[str], labels: Labels) -> bool:
    """DATASUS codes urban, rural and not surveyed as 1, 2 and 3."""
    datasus = "age" in labels and fold(labels["age"].name) == "fxetaria"
    return datasus and fold(column.name) == "situacao" and set(values) <= {"1", "2", "3"}


def _not_everybody(column: Column, values: list[str]) -> str:
    listed = some(list(map(shown, values)))
    if column.role == "variable":
        offers = [f"; if one of them is, give it as in {column.advice(x, '--only')}" for x in could_be_people(values)]
        return f"column {column.title} has {listed}, and not the population{''.join(offers[:1])}"
    return (
        f"the table covers only {listed}: column {column.title} lacks its Total. "
        f"If they leave nobody out, give {column.advice('sum')}"
    )


def _check_remark(block: Block, column: Column, chosen: Chosen, subject: Subject | None) -> None:
    """A column that tells no rows apart changes nothing, unless it says the same thing of all of them."""
    values = block.grid.distinct(chosen.rows, column.index)
    name = plain_words(column.name)
    if "" in values or len(values) > _MOST_CLASSES:
        return
    chosen.texts += values if len(values) == 1 else []
    if v.CREDITS.fullmatch(name) and chosen.people:
        return
    remarks = [read_prose(value) for value in values]
    chosen.people |= all(remark.people for remark in remarks)
    if column.role == "unit":
        remarks = list(map(subject.without_words, remarks)) if subject and not subject.is_people else remarks
        wrong = any(remark.other_units or remark.other_subjects or remark.strange for remark in remarks)
    elif all(r.some_people or r.some_ages or r.other_units or r.qualifiers for r in remarks):
        wrong = len(values) == 1 or column.role == "kind"
    elif len(values) == 1 and len(values[0]) > 2 and not remarks[0].is_plain:
        strange = column.role != "remark" and not remarks[0].names
        wrong = column.role == "kind" or (not chosen.people and (strange or bool(remarks[0].other_subjects)))
    else:
        wrong = False
    if wrong:
        cause = f"column {column.title} says {some(list(map(shown, values)))}, which may not be a count of everybody"
        raise block.fault(f"{cause}; if it is, give {column.advice('ignore')}", NotEverybody)
