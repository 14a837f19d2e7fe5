"""Account for the lines around a table. Each is understood, is harmless, or stops the import."""

import re
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from coorte.ibge import state_code, upper_area
from coorte.importer.interpret.columns import AREA_ROLES
from coorte.importer.lay_out.blocks import Line
from coorte.importer.lay_out.header import SIDRA_KEY
from coorte.importer.open.grid import Grid
from coorte.importer.options import ImportFault, NotEverybody, Reading, quoted
from coorte.text import vocabulary as v
from coorte.text.dates import parse_year
from coorte.text.headers import Hint, Level, hint_of, plain_words, split_levels
from coorte.text.labels import covers_all_ages, is_total, parse_age, parse_sex
from coorte.text.phrases import Prose, is_vocabulary, is_whole_classification, read_heading, read_prose, without_event
from coorte.text.words import fold, split_words

_SELECTION = re.compile(r"(.{2,80}?)(\s*[:=]\s*| - )(.+)", re.DOTALL)
_WITHIN_A_STATE = re.compile(r"\b((municipio|cidade|distrito|bairro|zona) d[eoa]|zona|capital|interior|city of)\b")
_OF_THE_CENSUS = re.compile(r"\b(censos?|census)( demografico\w*| \d{4}|$)|\bpiramide\b")
_ONLY = re.compile(
    r"\b(apenas|somente|exclu\w+|nao inclu\w+|only|refere\w* se|valores|figures|values|dados|em|in)\b(.*)"
)
_LONGEST_NAME = 6


@dataclass(frozen=True)
class Shape:
    """What the table itself shows, against which its titles are read."""

    named: bool = False  # Its figures are headed as population.
    roles: frozenset[str] = frozenset()
    words: frozenset[str] = frozenset()  # Of its headings and classes.
    names: frozenset[str] = frozenset()  # Of its areas, as folded words.
    rates: bool = False  # It is a table of rates, so that only a choice of people or of an area matters.


class Selection(NamedTuple):
    line: Line
    level: Level
    chosen: str


@dataclass
class Statement:
    """What the titles say of all the figures."""

    when: Line | None = None  # With the value of a line such as `Período:2010` as its text.
    years: set[str] = field(default_factory=set)
    sex: str | None = None
    people: bool = False
    selections: list[Selection] = field(default_factory=list)
    areas: list[tuple[bool, str]] = field(default_factory=list)  # Upper areas, and whether each stood by itself.
    local: list[Line] = field(default_factory=list)  # Lines that may name a place within a state.
    some_towns: list[Line] = field(default_factory=list)  # Lines such as `População das capitais`.
    texts: list[str] = field(default_factory=list)
    named: list[str] = field(default_factory=list)  # The selections that name the reading's subject.


class TitleReader:
    def __init__(self, grid: Grid, shape: Shape, reading: Reading) -> None:
        self._grid, self._shape, self._reading = grid, shape, reading
        self._said = Statement()
        self._faults: dict[str, ImportFault] = {}  # By what a line selects, so that a later line overrides it.
        self._strange: list[tuple[Line, Prose]] = []
        self._sidra = self._has_variable = self._titled = False

    def read(self, titles: list[Line], subtitles: list[Line], notes: list[Line]) -> Statement:
        texts = [fold(line.text) for line in titles]
        self._has_variable = any(text.startswith("variavel - ") for text in texts)
        self._sidra = self._has_variable or any(re.match(r"tabela \d+ - popul", text) for text in texts[:1])
        self._titled = bool(titles)
        self._sheet()
        for line in titles:
            self._title(line)
        for line in subtitles:
            if "total" in split_words(line.text) or "ambos" in split_words(line.text):
                self._said.sex = None
            self._title(line)
        for line in notes:
            self._note(line)
        for line, prose in self._strange:
            self._judge_strange(line, prose)
        if self._faults:
            raise next(iter(self._faults.values()))
        return self._said

    def _refuse(self, line: Line, cause: str, key: str = "") -> str | None:
        start = " ".join(line.text.split()[:6])
        advice = f"if the figures are {self._reading.counted} all the same, give --ignore-title {quoted(start)}"
        fault = self._grid.fault(line.row, f"{quoted(line.text)} {cause}; {advice}", NotEverybody)
        self._faults[key or line.text] = fault
        self._reading.explain("title", line.text, cause)
        return None

    def _is_ignored(self, line: Line) -> bool:
        flags = [text for text in self._reading.options.ignored_titles if fold(text) in fold(line.text)]
        self._reading.flags_used.update(flags)
        return bool(flags)

    def _sheet(self) -> None:
        """A sheet's name is free text, so only what it plainly says counts."""
        line = Line(0, self._grid.sheet)
        if not line.text or self._is_ignored(line):
            return
        prose = read_prose(line.text, self._names(line.text))
        prose = self._reading.subject.without_words(prose) if self._reading.subject else prose
        if area := upper_area(line.text) if not line.text.isdecimal() else None:
            self._said.areas.append((True, area.name))
        if parse_year(line.text):
            self._said.when = line
        if len(prose.sexes) == 1:
            self._said.sex = min(prose.sexes)
        if limits := [word for word in prose.some_people if word not in self._shape.words]:
            self._refuse(line, f"names a sheet of only some people ({limits[0]!r})")
        elif prose.other_subjects and not self._titled:
            self._strange.append((line, prose))

    def _title(self, line: Line) -> None:
        found = _SELECTION.fullmatch(line.text)
        if self._is_ignored(line):
            self._said.years |= read_prose(line.text).years
            self._said.texts.append(line.text)
            self._said.people = True
            meaning: str | None = "taken as harmless, by --ignore-title"
        elif v.NOTES.match(fold(line.text)) or (found and v.CREDITS.fullmatch(plain_words(found[1]))):
            self._said.texts.append(line.text)
            meaning = None if self._note(line) else "a source or a note"
        elif all(SIDRA_KEY.fullmatch(word) for word in line.text.split()):
            meaning = "the keys of SIDRA's columns"
        else:
            self._said.texts.append(line.text)
            meaning = self._selection(line, *found.groups()) if found and not upper_area(found[1]) else ""
            meaning = self._prose(line) if meaning == "" else meaning
        if meaning:
            self._reading.explain("title", line.text, meaning)

    def _selection(self, line: Line, name: str, separator: str, value: str) -> str | None:
        """A line such as `Sexo: Masculino`. Returns its meaning, None if it is refused, or nothing if it is prose."""
        said, key = self._said, plain_words(name)
        hint = Hint("name", frozenset({Level.MUNICIPALITY})) if key == "capital" else hint_of(name)
        chosen = [part.strip() for part in value.split(",")]
        self._faults.pop(key, None)
        subject, heading = self._reading.subject, read_heading(value)
        selects = hint.role or (self._sidra and not key.startswith("tabela"))
        if subject and selects and subject.is_named_by(value) and not heading.facts:
            said.people |= subject.is_surely_named_by(value)
            said.named.append(value)
            return subject.title
        if hint.role == "variable":
            if subject and "percent" in heading.rest:
                cause = "its figures are rounded shares; get the table again with the variable that counts"
                raise self._grid.fault(line.row, cause, NotEverybody)
            if heading.rest or not heading.people or "age" in heading.facts or (subject and not subject.is_people):
                return self._refuse(line, f"is not {self._reading.counted}", key)
            said.people, said.sex = True, heading.facts.get("sex", said.sex)
            return "the population"
        if hint.role == "when" and re.fullmatch(r"[\d\s/.,:;a-]+", fold(value)):
            if key in ("data", "date") and (self._reading.options.year or said.years):
                return "a date, which is not that of the figures"
            said.when = Line(line.row, value.strip())
            return "the year"
        if hint.role == "sex" and (sexes := set(map(parse_sex, chosen))) and None not in sexes:
            said.sex = sexes.pop() if len(sexes) == 1 and sexes <= {"male", "female"} else None
            if sexes and not (sexes == {"both"} or {"male", "female"} <= sexes):
                return self._refuse(line, "selects only some people", key)
            return f"only {said.sex}s" if said.sex else "both sexes"
        if is_total(value) and not read_prose(name).people and not any(read_prose(name).some_people):
            return "everybody"
        if hint.role == "age" and any(ages := list(map(parse_age, chosen))):
            return "all ages" if covers_all_ages(ages) else self._refuse(line, "covers only some ages", key)
        if hint.levels and not (read_prose(value).people or parse_year(value)):
            said.selections.append(Selection(line, max(hint.levels), value.strip()))
            return "a choice of areas"
        if hint.role == "part" and is_whole_classification(chosen):
            return "everybody"
        own, other = read_prose(name, self._names(name)), read_prose(value, self._names(value))
        unknown = not (own.people or other.people or self._shape.rates) and not own.is_plain
        if hint.role == "part" or (hint.role == "kind" and not other.is_plain):
            return self._refuse(line, f"covers only {quoted(value)}", key)
        if unknown and (self._sidra or (":" in separator and len(key.split()) <= 5)) and not key.startswith("tabela"):
            return self._refuse(line, "is a selection that is not understood, and may leave people out", key)
        return ""

    def _prose(self, line: Line) -> str | None:
        said, shape, names = self._said, self._shape, self._names(line.text)
        prose = read_prose(line.text, names)
        prose, subject = without_event(prose, self._reading.event), self._reading.subject
        prose = subject.without_words(prose) if subject else prose
        self._take_areas(line, prose, names)
        said.years |= prose.years
        # SIDRA's title lists every variable of the table; the one that was chosen has a line of its own.
        listing = (self._has_variable or "variable" in shape.roles) and fold(line.text).startswith("tabela")
        if listing and (prose.people or not (prose.some_people if subject else prose.speaks_of_people)):
            return "the name of SIDRA's table"
        if len(prose.sexes) == 1:
            said.sex = min(prose.sexes)
        # A title may list the columns: `População total e urbana`.
        shown = shape.words if {"total", "por", "segundo", "by"} & set(prose.words[:-1]) or listing else frozenset()
        shown = shown if prose.people or "total" in prose.words else frozenset()
        if limits := [word for word in prose.some_people if word not in shown]:
            return self._refuse(line, f"is of only some people ({limits[0]!r})")
        if shape.rates:
            return "the name of the table"
        if prose.some_ages and "age" not in shape.roles:
            return self._refuse(line, f"covers only some ages ({prose.some_ages!r})")
        if units := [word for word in prose.other_units if not (_is_share(word) and "%" in shape.words)]:
            return self._refuse(line, f"is not in single people ({units[0]!r})")
        # Where the rows have no areas, such a name may be the table's, and --area is asked for.
        doubtful = prose.doubtful if shape.roles.intersection(AREA_ROLES) else []
        if unknown := [word for word in prose.qualifiers + doubtful if word not in shown]:
            return self._refuse(line, f"may be of only some people: {unknown[0]!r} is not understood")
        named = shape.named or (prose.people and "sex" in shape.roles and "e" in prose.words)
        if not named and (others := [word for word in prose.other_subjects if word not in shape.words]):
            return self._refuse(line, f"counts something else ({others[0]!r}), not the population")
        said.people |= prose.people or bool(_OF_THE_CENSUS.search(" ".join(prose.words)))
        if prose.strange:
            self._strange.append((line, replace(prose, other_subjects=[])))
            return None
        facts = ["the population"] * prose.people + [f"{sex}s" for sex in sorted(prose.sexes)] + sorted(prose.years)
        return ", ".join(facts) or "says nothing of who is counted"

    def _judge_strange(self, line: Line, prose: Prose) -> None:
        """Unknown words away from `population` are harmless if something else says what the figures are."""
        words = prose.other_subjects + prose.strange
        only_a_name = "sex" in self._shape.roles and set(words) <= set(prose.names)
        if self._shape.named or self._shape.rates or self._said.people or only_a_name:
            listed = ", ".join(map(repr, dict.fromkeys(words)))
            self._reading.explain("title", line.text, f"taken as a name or a remark ({listed})")
            if not self._shape.rates and prose.strange:
                self._reading.note(f"in the title {quoted(line.text)}, {listed} was taken as a name or a remark")
        else:
            self._refuse(line, f"is not understood ({words[0]!r}), and nothing says that the figures are people")

    def _note(self, line: Line) -> bool:
        """Notes are long and mostly about method. True if one says that the figures are of some people only."""
        text = " ".join(split_words(line.text))
        found = _ONLY.search(" ".join(text.split()[:12]))
        if not found or self._sidra or self._shape.rates or self._is_ignored(line):
            return False
        prose = read_prose(" ".join(found[2].split()[:6]), self._names(line.text))
        limits = prose.some_people if found[1] not in ("em", "in", "dados") else []
        limits += [word for word in prose.other_units if not _is_share(word) and len(text.split()) <= 8]
        if limits := [word for word in limits if word not in self._shape.words]:
            self._refuse(line, f"says that the figures are not a count of everybody ({limits[0]!r})")
        return bool(limits)

    def _names(self, text: str) -> frozenset[str]:
        """The names of listed areas in a text, as folded words."""
        words = split_words(text)
        runs = {" ".join(words[i : i + n]) for i in range(len(words)) for n in range(1, _LONGEST_NAME + 1)}
        found = {run for run in runs if len(run) > 3 and run[0].isalpha() and not is_vocabulary(run)}
        found = {run for run in found if self._reading.places.named(run) or upper_area(run) or run in self._shape.names}
        return frozenset(found | ({"para"} if "pará" in text.lower() else set()))

    def _take_areas(self, line: Line, prose: Prose, names: frozenset[str]) -> None:
        parts = [part for part in re.split(r":| - |, |[()]", line.text) if not part.strip().isdecimal()]
        self._said.areas += [(True, area.name) for part in parts if (area := upper_area(part))]
        names = frozenset(name for name in names if not any(name != other and name in other for other in names))
        self._said.areas += [(False, area.name) for name in names if (area := upper_area(name))]
        self._said.areas += [(False, "Brasil")] if {"brasil", "brazil"} & set(prose.words) else []
        towns = [name for name in names if not upper_area(name)] and not any(map(v.PUBLISHERS.fullmatch, prose.words))
        grouped = Level.GROUP_OF_TOWNS in split_levels(plain_words(line.text))[0]
        text = " ".join(prose.words)
        if towns or grouped or prose.names or _WITHIN_A_STATE.search(text) or _names_part_of_state(prose, names):
            self._said.local.append(line)
        # `População dos estados e das capitais` lists what the table has.
        if prose.people and v.SOME_TOWNS.search(re.split(r"\b(?:segundo|by|estados e|federacao e)\b", text)[0]):
            self._said.some_towns.append(line)


def _names_part_of_state(prose: Prose, names: frozenset[str]) -> bool:
    """`norte do Paraná`, `região serrana do Rio de Janeiro`."""
    states = [name for name in names if state_code(name)] if prose.speaks_of_people else []
    heads = [head for name in states for head in re.findall(rf"(\w+) d[eoa] {name}\b", " ".join(prose.words))]
    return any(upper_area(head) or head in prose.strange for head in heads if len(head) > 2 and head != "brasil")


def _is_share(unit: str) -> bool:
    return not unit.startswith(("mil", "thousand"))
