"""Choose the columns of figures that count everybody, and read their year, sex and age from their headings."""

import re
from dataclasses import dataclass, field, replace

from coorte.dataset.problems import shown
from coorte.ibge import is_municipal, upper_area
from coorte.importer.areas.names import Place, normalise
from coorte.importer.areas.places import Places
from coorte.importer.interpret.columns import AREA_ROLES, Column
from coorte.importer.interpret.levels import looks_like
from coorte.importer.interpret.roles import UNREAD_LEVEL, Labels, level_of
from coorte.importer.lay_out.blocks import Block
from coorte.importer.options import NotEverybody, Reading, some
from coorte.text.headers import UNREAD, Level, hint_of
from coorte.text.labels import is_total
from coorte.text.numbers import parse_whole
from coorte.text.phrases import (
    Heading,
    could_be_people,
    event_of,
    is_whole_classification,
    read_heading,
    read_prose,
    whole_classification,
)
from coorte.text.subjects import Subject
from coorte.text.words import fold, split_words

Facts = dict[str, str]
Stacks = dict[Column, list[tuple[str, Heading]]]
# What programs call a column that has no name.
_PLACEHOLDER = re.compile(r"[a-z]|v\d|(c|col|coluna|column|campo|field|var|x)[ _]?\d\d?")


@dataclass
class Headed:
    facts: dict[Column, Facts] = field(default_factory=dict)
    added: bool = False  # Columns with the same facts are parts of one figure.
    people: bool = False
    doubt: str = ""  # Why the figures may be of something else, if nothing says that they are people.
    named: list[str] = field(default_factory=list)  # The headings that name the reading's subject.


def whole_columns(block: Block, columns: list[Column], labels: Labels, reading: Reading) -> Headed:
    figures = _named_or_last(block, [column for column in columns if column.role == "figure"], columns)
    m_is_female = any("h" in split_words(label) for headings in block.header.headings for label in headings)
    stacks = {column: _stack(block, column, m_is_female) for column in figures}
    if reading.event:
        stacks = {
            column: [(label, replace(h, rest="", counts=True) if event_of(h.rest) else h) for label, h in stack]
            for column, stack in stacks.items()
            if any(event_of(heading.rest) == reading.event for _, heading in stack)
        }
        figures = list(stacks)
    named = []
    if subject := reading.subject:
        named = [label for c in figures if not c.flag for label, _ in stacks[c] if subject.is_named_by(label)]
        stacks = _of_subject(stacks, named, subject)
        figures = list(stacks)
    lone = figures[0] if len(figures) == 1 and {"sex", "age"} <= set(labels) else None
    if lone and not lone.flag and _PLACEHOLDER.fullmatch(fold(lone.name)):
        stacks[lone] = [(lone.name, Heading(counts=True))]
    found = Headed({column: {} for column in figures}, named=named)
    for depth in range(max(map(len, stacks.values()), default=0)):
        row = {c: stacks[c][depth] if depth < len(stacks[c]) else ("", Heading()) for c in found.facts}
        row = _with_unknowns(row if set(AREA_ROLES) & set(labels) else _with_areas(row, reading.places))
        kept = [column for column, (_, heading) in row.items() if not heading.rest or _is_of_each_row(heading, labels)]
        if depth == 0:
            kept = [c for c in kept if not c.name or any(h.counts or h.rest for _, h in stacks[c]) or row[c][1].facts]
        if not kept:
            parts = whole_classification([heading.rest for _, heading in row.values()])
            kept, found.added = [column for column, (_, heading) in row.items() if heading.rest in parts], True
        if not kept:
            raise block.fault(_no_population(block, list(row), [label for label, _ in row.values()]), NotEverybody)
        for column in kept:
            above, own = found.facts[column].get("when"), row[column][1].facts.get("when")
            if above and own and above != own:
                cause = f"column {column.title} is headed by two years"
                raise block.fault(f"{cause}; delete the row of headings that is not the figures' year")
        found.facts = {column: found.facts[column] | row[column][1].facts for column in kept}
    if not found.facts:
        raise block.fault(_no_population(block, [], []), NotEverybody)
    people = {column for column in found.facts if column.flag or any(heading.people for _, heading in stacks[column])}
    found.facts = _without_rivals(block, found, labels, people)
    found.people = bool(people.intersection(found.facts))
    others = [column for column in figures if column not in found.facts and not read_prose(column.name).some_people]
    if others and not any(found.facts.values()) and not any(column.is_index for column in others):
        found.doubt = f"{next(iter(found.facts)).title} stands beside {some([column.title for column in others])}"
    return found


def _of_subject(stacks: Stacks, named: list[str], subject: Subject) -> Stacks:
    """The columns under a heading that names the subject, if any does. That heading then stands for everybody."""

    def read(label: str, heading: Heading) -> Heading:
        if label in named:
            return Heading(read_heading(label).facts, people=subject.is_surely_named_by(label), counts=True)
        if named and hint_of(label).role == "part":
            return Heading(counts=True)
        return replace(heading, rest=fold(label)) if heading.people and not subject.is_people else heading

    return {
        column: stack if column.flag else [(label, read(label, heading)) for label, heading in stack]
        for column, stack in stacks.items()
        if not named or any(label in named for label, _ in stack)
    }


def _is_of_each_row(heading: Heading, labels: Labels) -> bool:
    """`pop_uf` is the population in a table of states, and something else in a table of municipalities."""
    hint = hint_of(heading.rest)
    finest = max((level_of(labels[role]) for role in AREA_ROLES if role in labels), default=Level.ANY)
    return heading.people and bool(hint.levels) and not hint.levels & UNREAD and finest in (*hint.levels, Level.ANY)


def _named_or_last(block: Block, figures: list[Column], columns: list[Column]) -> list[Column]:
    """SIDRA's long CSV leaves its last column, the figure, without a name. Other such columns are somebody's notes."""
    named = [column for column in figures if column.name or column.flag]
    if not any(read_heading(column.name).counts or column.flag for column in named) and not block.header.dimensions:
        last = [column for column in figures if not column.name and column.index][-1:]
        named += last if any(column.name for column in columns) else []
    end = max(
        (column.index for column in columns if column.name or column in named), default=len(block.header.headings)
    )
    for column in columns if block.grid.container == "text" and any(column.name for column in columns) else ():
        for row in (
            block.rows[column.cells != ""] if column.index > end and not column.flag and column.role != "ignore" else ()
        ):
            if not re.fullmatch(r"\(.+\)|\*+", block.grid.cells[row, column.index]):
                raise block.grid.fault(row, "has more values than the header; put quotes around one with a separator")
    return named


def _stack(block: Block, column: Column, m_is_female: bool) -> list[tuple[str, Heading]]:
    """The headings over a column, top down, each with its meaning."""
    if column.flag:
        own = read_heading(column.name, m_is_female).facts if column.flag == "population" else {}
        if not (said := read_heading(column.flag)).counts_everybody:
            raise block.fault(f"{column.advice(column.flag)} is neither a role nor a heading such as 'male 0-4'")
        return [(column.name, Heading(own | said.facts, people=True, counts=True))]
    written = block.header.headings[column.index] or ("",)
    if column.index < block.header.spanned:
        written = (column.name,)
    dimensions = block.header.dimensions if column.index >= block.header.spanned else []
    declared = [(label, _declared(block, name, label)) for name, label in zip(dimensions, written, strict=False)]
    return declared + [(label, read_heading(label, m_is_female)) for label in written[len(dimensions) :]]


def _declared(block: Block, dimension: str, label: str) -> Heading:
    hint = hint_of(dimension)
    if hint.levels & UNREAD and not looks_like(Place(name=label), hint.levels):
        if hint.levels <= UNREAD:
            raise block.fault(f"{shown(dimension)} is {UNREAD_LEVEL}", NotEverybody)
        return Heading(rest=fold(label))
    if hint.role == "edition":
        return Heading(counts=True)
    if hint.role in ("when", "sex", "age", *AREA_ROLES):
        return Heading({"name" if hint.levels else hint.role: label}, counts=True)
    if hint.role == "variable":
        heading = read_heading(label)
        return heading if heading.people else Heading(rest=fold(label))
    return Heading(counts=True) if is_total(label) else Heading(rest=read_heading(label).rest or fold(label))


def _with_unknowns(row: dict[Column, tuple[str, Heading]]) -> dict[Column, tuple[str, Heading]]:
    """`Ignorado` is an age among ages and a sex among sexes."""
    roles = {role for _, heading in row.values() for role in heading.facts}
    role = next((role for role in ("age", "sex") if role in roles), None)
    return row | {
        column: (label, Heading({role: label}, counts=True) if role else Heading(rest=fold(label)))
        for column, (label, heading) in row.items()
        if "unknown" in heading.facts
    }


def _with_areas(row: dict[Column, tuple[str, Heading]], places: Places) -> dict[Column, tuple[str, Heading]]:
    """A table without a column of areas may have a column for each."""

    def is_area(label: str) -> bool:
        place = normalise(Place(name=label))
        coded = is_municipal(place.code) and place.name
        known = coded or upper_area(place.name) or place.state or places.named(place.name)
        return bool(known) and not label.isdecimal()

    labels = [label for label, _ in row.values() if not is_total(label)]
    if not labels or not all(map(is_area, labels)):
        return row
    return {column: (label, Heading({"name": label}, counts=True)) for column, (label, _) in row.items()}


def _without_rivals(block: Block, found: Headed, labels: Labels, people: set[Column]) -> dict[Column, Facts]:
    """Of columns that would give the same figure, the one that a flag or its own name calls the population."""
    facts = found.facts
    facts = {column: own for column, own in facts.items() if not set(own) & set(labels)} or facts
    if any("when" in own for own in facts.values()) and "when" not in labels:
        facts = {column: own for column, own in facts.items() if "when" in own or column in people}
    rivals: dict[object, list[Column]] = {}
    for column, own in facts.items():
        rivals.setdefault(frozenset(item for item in own.items() if item[0] not in labels), []).append(column)
    for group in rivals.values() if not found.added else ():
        group.sort(key=lambda column: (not column.flag, column not in people))
        if len(group) > 1 and (bool(group[0].flag), group[0] in people) == (bool(group[1].flag), group[1] in people):
            cause = f"columns {group[0].title} and {group[1].title} would give the same figure"
            raise block.fault(f"{cause}; leave one out, as with --column '{group[1].index + 1}=ignore'")
        facts = {column: own for column, own in facts.items() if column not in group[1:]}
    return facts


def _largest(column: Column) -> int:
    values = (value for value in column.values if not re.match("0[.,]", value))
    return max((parse_whole(value) or parse_whole(re.split("[.,]", value)[0]) or 0 for value in values), default=0)


def _no_population(block: Block, columns: list[Column], labels: list[str]) -> str:
    listed = some([shown(label) for label in dict.fromkeys(labels or filter(None, block.header.names))])
    if not columns:
        return (
            f"no column holds the population (População); name it, or give --column NUMBER=population. Found: {listed}"
        )
    likely = could_be_people([column.name for column in columns])
    sizes = {column: _largest(column) for column in columns if column.name in likely}
    # Beside people, their births, deaths and rates are small.
    offers = [c.advice("population") for c, size in sizes.items() if size > max(1, max(sizes.values()) / 10)]
    advice = f"; if one is everybody, give {some(offers, ' or ')}" if offers else ""
    if len(offers) > 1 and all(read_prose(name).sexes for name in likely):
        advice = f"; if these are everybody of their sex, give {some(offers, ' ')}"
    elif len(offers) > 2:
        advice = "; if a column is everybody, name it with --column NAME=population, or =male and =female"
    elif len(offers) > 1:
        advice += "; for a column of one sex, write =male or =female"
    if all(read_prose(label).some_people for label in labels) and not is_whole_classification(labels):
        return f"the table covers only {listed}, and lacks their Total{advice}"
    return f"the figures are of {listed}, not the population{advice}"
