"""Settle what a block means, before any figure is read: the role of every column, and the weight of every title."""

import re
from dataclasses import dataclass

from coorte.ibge import upper_area
from coorte.importer.areas.names import Place, normalise
from coorte.importer.interpret import aggregates, subjects
from coorte.importer.interpret.classes import Chosen, whole_rows
from coorte.importer.interpret.columns import AREA_ROLES, Column, read_columns
from coorte.importer.interpret.families import AGGREGATES, Family, is_sidra, recognise, spell_out_age_codes
from coorte.importer.interpret.headings import Headed, whole_columns
from coorte.importer.interpret.levels import readable_rows
from coorte.importer.interpret.roles import Labels, choose_labels
from coorte.importer.interpret.scope import file_name
from coorte.importer.interpret.stubs import tidy_stubs
from coorte.importer.interpret.titles import Shape, Statement, TitleReader
from coorte.importer.lay_out.blocks import Block
from coorte.importer.open.grid import Cells
from coorte.importer.options import NotEverybody, Reading, quoted, some
from coorte.text import vocabulary as v
from coorte.text.headers import UNREAD
from coorte.text.numbers import looks_like_number
from coorte.text.phrases import Prose, event_of, read_heading, read_prose, whole_classification, without_event
from coorte.text.rows import count_filled
from coorte.text.subjects import URBAN
from coorte.text.words import fold, split_words

_MEANINGS = {"code": "the area's code", "name": "the area's name", "when": "the year or date", "age_to": "the last age"}
_MOST_EXPLAINED = 40


@dataclass
class Meaning:
    block: Block
    columns: list[Column]
    labels: Labels
    sections: dict[str, Cells]
    headed: Headed
    chosen: Chosen
    said: Statement
    family: Family


def understand(block: Block, reading: Reading) -> Meaning | None:
    """None if the block is no table of areas, years, sexes or ages. Raises NotEverybody if it is not the population."""
    block.sidra = is_sidra(block)
    spell_out_age_codes(block)
    subjects.plain_labels(block, reading)
    if not (columns := read_columns(block, reading)):
        return None
    labels = choose_labels(block, columns, reading.places, reading.options)
    if not (labels or block.header.dimensions or any(read_heading(column.name).facts for column in columns)):
        return None
    for role, column in labels.items():
        how = "--column" if column.flag else "its name and values" if column.hint.role else "its values"
        reading.explain("column", column.label, f"{_MEANINGS.get(role, f'the {role}')}, by {how}")
    for column in (column for column in columns if reading.subject is URBAN and fold(column.name) == "definition"):
        column.role = "definition"
    sections = tidy_stubs(block, columns, labels, reading)
    variables = aggregates.find_variables(columns, reading)
    try:
        headed = variables or whole_columns(block, columns, labels, reading)
    except NotEverybody:
        _read_titles(block, columns, labels, Headed(), reading)  # A title says it better.
        raise
    said = _read_titles(block, columns, labels, headed, reading)
    chosen = whole_rows(block, columns, labels, headed.people or said.people, reading)
    chosen.rows = readable_rows(block, chosen.rows, labels, reading)
    _check_subject(block, columns, labels, headed, chosen, reading)
    subjects.check_named(block, headed, headed.named + said.named + chosen.named, chosen.people, reading)
    _explain_the_rest(columns, headed, bool(variables) or block.sidra, reading)
    _report_rows_below_notes(block, next(iter(headed.facts)), len(columns), reading)
    year = reading.options.year
    of_year = [column for column, facts in headed.facts.items() if not year or facts.get("when") in (None, str(year))]
    about = [*(column.name for column in (*of_year, *labels.values())), *chosen.texts]
    for title in (text for text in said.texts if re.search("prelimin|provisori", fold(text))):
        reading.note(f"{quoted(title)} calls the figures preliminary")
    family = AGGREGATES if variables else recognise(block, said.texts, about)
    return Meaning(block, columns, labels, sections, headed, chosen, said, family)


def _read_titles(block: Block, columns: list[Column], labels: Labels, headed: Headed, reading: Reading) -> Statement:
    classifying = (column for column in columns if column.role in ("part", "variable", "kind", None))
    classes = [value for column in classifying for value in column.values]
    words = {word for text in (*(column.name for column in columns), *classes[:50]) for word in split_words(text)}
    words |= {"%"} if any(read_prose(word).other_units for word in words) else set()
    roles = {*labels, *(role for facts in headed.facts.values() for role in facts)}
    if any(column.role == "variable" for column in columns) or "Variável" in block.header.dimensions:
        roles.add("variable")
    areas = [column.values for column in columns if column.hint.levels and not column.is_numeric]
    names = frozenset(
        " ".join(split_words(normalise(Place(name=name)).name)) for own in areas for name in own if block.titles
    )
    shape = Shape(headed.people or "variable" in roles, frozenset(roles), frozenset(words), names)
    return TitleReader(block.grid, shape, reading).read(block.titles, block.subtitles, block.notes)


def _check_subject(
    block: Block, columns: list[Column], labels: Labels, headed: Headed, chosen: Chosen, reading: Reading
) -> None:
    """Where nothing in the table says what it counts, what stands around it must not suggest something else."""
    name, first = file_name(reading), next(iter(headed.facts))
    unknown = [word for role, column in labels.items() for word in _check_heading(block, role, column, reading)]
    if reading.event:
        return _check_event(block, columns, name, reading)
    if reading.subject:
        name = reading.subject.without_words(name)
    elif not chosen.people:
        reading.doubt = "nothing says that the figures are people"
        reading.doubt += f", and {unknown[0]!r} in the header is not understood" if unknown else ""
        if doubt := headed.doubt or (name.other_subjects and f"the file's name has {name.other_subjects[0]!r}"):
            cause = (
                f"nothing says that the figures are people, and {doubt}; if they are, give {first.advice('population')}"
            )
            raise block.fault(cause, NotEverybody)
        if "sex" not in labels and not any("sex" in facts for facts in headed.facts.values()):
            reading.note("no title or heading says what the figures count; they were taken for the population")
    if "previa" in name.words and not block.titles:
        reading.note("the file's name has 'previa'; if these are the figures of a census's preview, give --as estimate")
    if not name.some_people or block.titles or first.flag:
        return
    if not any(column.role == "class" or read_prose(column.name).some_people for column in columns):
        cause = f"the file's name has {name.some_people[0]!r}"
        if (name.speaks_of_people and "age" not in labels) or (reading.subject and not reading.options.subject):
            flag = f"--as {reading.subject.name}" if reading.subject else first.advice("population")
            advice = f"if the figures are {reading.counted}, give {flag}"
            raise block.fault(f"{cause}, and no title says who is counted; {advice}", NotEverybody)
        reading.note(f"{cause}, but its figures were taken for everybody")


def _check_heading(block: Block, role: str, column: Column, reading: Reading) -> list[str]:
    """The heading of a column of labels may serve as the table's title. Returns its unknown words."""
    if column.flag or column.hint.role or column.hint.levels & UNREAD:
        return []
    prose, words = read_prose(column.name), split_words(column.name)
    classes = [word for word in words for own in v.WHOLE_CLASSIFICATIONS if re.fullmatch("|".join(own), word)]
    limits = [] if role == "code" or whole_classification(classes) else prose.some_people + classes
    if role in AREA_ROLES:  # The place of a birth or a death is not that of residence.
        limits += re.findall(r"ocorr?(?:encia)?\b|occurrence|nasc\w*", " ".join(words))
    elif role == "when" and reading.event:
        limits = prose.some_people
    for word in limits[:1]:
        cause = f"the heading {column.title} may name only some people ({word!r})"
        raise block.fault(f"{cause}; if it does not, give {column.advice(role.replace('when', 'year'))}", NotEverybody)
    unknown = [word for word in prose.strange + prose.qualifiers if len(word) > 4]
    if unknown and role == "age":
        reading.note(f"{unknown[0]!r}, above the ages, is not understood, and was taken to leave nobody out")
    return unknown


def _check_event(block: Block, columns: list[Column], name: Prose, reading: Reading) -> None:
    """Births and deaths are often of one cause or kind, and their size does not show it."""
    for column in (column for column in columns if column.role in (None, "kind") and column.count == 1):
        cause = f"column {column.title} says {quoted(column.values[0])}, so these may not be all {reading.event}"
        raise block.fault(f"{cause}; if they are, give {column.advice('ignore')}", NotEverybody)
    rest = without_event(name, reading.event)
    words = rest.some_people + [word for word in rest.other_subjects if not event_of(word) and word != "mortalidade"]
    words += [w for w in rest.strange if name.other_subjects and not (upper_area(w) or reading.places.named(w))]
    for word in words[:1]:
        cause = f"the file's name has {word!r}, so these may not be all {reading.event}; if they are, rename it"
        raise block.fault(cause, NotEverybody)


def _explain_the_rest(columns: list[Column], headed: Headed, known: bool, reading: Reading) -> None:
    what = reading.subject.title if reading.subject else "the population"
    meanings = {c: ", ".join([what, *facts.values()]) for c, facts in headed.facts.items()}
    if len(meanings) > _MOST_EXPLAINED:
        first, *_, last = meanings
        reading.explain("column", first.name, f"{meanings[first]}; likewise {len(meanings) - 1} more, to {last.title}")
    for column, meaning in meanings.items() if len(meanings) <= _MOST_EXPLAINED else ():
        reading.explain("column", column.label, meaning)
    ignored = []
    for column in columns:
        if column.role in (None, "kind", "unit", "remark", "ignore", "figure") and column not in meanings:
            reading.explain("column", column.label, f"ignored: {_why_ignored(column)}")
            other = bool(reading.event and event_of(read_heading(column.name).rest))
            other = other or any(subject.is_named_by(column.name) for subject in reading.beside)
            ignored += [column.title] if column.name and column.role != "ignore" and not other else []
    if ignored and not known:
        reading.note(
            f"column {ignored[0]} was ignored" if len(ignored) == 1 else f"columns {some(ignored)} were ignored"
        )


def _why_ignored(column: Column) -> str:
    if column.flag:
        return "by --column"
    if column.is_index:
        return "the number of the row"
    return "other figures" if column.role == "figure" else "it tells no rows apart"


def _report_rows_below_notes(block: Block, figures: Column, width: int, reading: Reading) -> None:
    for line in block.notes:
        row = block.grid.row(line.row)
        if count_filled(row) > width / 2 and looks_like_number(row[figures.index]):
            reading.note(
                f"row {block.grid.lines[line.row]} has figures but stands below the notes; from there none were read"
            )
            break
