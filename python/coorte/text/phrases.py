"""Read a heading such as `pop_2010_f_0_4`, or a title, word by word, so that what is left over is known."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache

from coorte.text import vocabulary as v
from coorte.text.dates import parse_date, parse_year
from coorte.text.headers import split_levels
from coorte.text.labels import AGE_WORDS, is_part_of_first_year, is_total, is_unknown, parse_age
from coorte.text.words import MONTHS, SEXES, fold, split_words, strip_marks, word_set

_YEAR = r"(?:1[89]|2[01])\d\d"
_MONTH = "|".join(MONTHS)
# Numbers that are neither the figures' year nor an age.
_ASIDES = re.compile(
    rf"\b(?:(?:malha(?: territorial)?|revisao|edicao|dou(?: em)?)(?: de)? {_YEAR}|(?:tabela|table|quadro)(?: \d+)+|"
    rf"\d\d? (?:o )?(?:de )?(?:{_MONTH})|(?:{_MONTH}) \d\d?|\d\d? \d\d?(?= {_YEAR}))\b"
)
_IN_THOUSANDS = re.compile(r"\b(?:1 000|x 1000|1000 (?=pessoas|hab)|em 1000|000s)\b ?")
_SOME_AGES = re.compile(
    r"\b\d{1,3} (?:anos?|years?)\b|\b\d{1,3} (?:\+|(?:e|ou|and|or) (?:mais|over|more|older))|"
    r"\b(?:aged?|ages|idades?|menores de|maiores de|acima de|under|over) \d{1,3}\b|"
    r"\b(?:(?:menores|maiores) de|terceira|mais) idade\b"
)
_HARMLESS = v.LINKS | v.QUALIFIERS | v.GEOGRAPHY | v.BOILERPLATE | v.AMOUNTS | v.PERSONS | set(MONTHS) | set(SEXES)
_HARMLESS |= v.ONLY
_AROUND_CLASSES = v.LINKS | {"zona", "area", "situacao", "populacao", "pop", "idade"}
_AREAS = word_set("municipios cidades estados capitais distritos bairros municipalities counties states")
_BEFORE_A_NAME = word_set("de do da dos das em no na para of in for")


@dataclass(frozen=True)
class Heading:
    """What a heading says of the figures under it."""

    facts: dict[str, str] = field(default_factory=dict)  # By role: `when`, `sex`, `age`; `unknown` is either of these.
    rest: str = ""  # The words that make it something other than everybody.
    people: bool = False
    counts: bool = False  # It could head figures, as `Total` or `2010` could and `IBGE` could not.

    @property
    def counts_everybody(self) -> bool:
        return self.counts and not self.rest


@lru_cache(maxsize=4096)
def read_heading(text: str, m_is_female: bool = False) -> Heading:
    label = strip_marks(text)
    if is_total(label):
        return Heading(counts=True)
    if is_unknown(label) and "idade" not in fold(label):
        return Heading({"unknown": label}, counts=True)
    if parse_age(label) or is_part_of_first_year(label):
        return Heading({"age": label}, counts=True)
    if year := parse_year(label):
        return Heading({"when": str(year)}, counts=True)
    if not label.isdecimal() and len(label) <= 19 and (day := parse_date(label, "dmy") or parse_date(label, "mdy")):
        return Heading({"when": str(day.year)}, counts=True)
    if re.fullmatch(rf"(?![fhm]{_YEAR}$)[a-z]?\d{{4,}}|v\d+|d\d[cn]", fold(label)):
        return Heading(rest=fold(label))
    words, facts = _plain(label).split(), {}
    if len(years := {word for word in words if re.fullmatch(_YEAR, word)}) == 1:
        facts["when"] = years.pop()
        words = [word for word in words if word != facts["when"]]
    sexes = {word: SEXES.get(word, "female" if m_is_female else "male") for word in words if word in (*SEXES, "m")}
    if len(named := set(sexes.values()) - {"both"}) == 1:
        facts["sex"] = named.pop()
    words = _without_age([word for word in words if word not in sexes], facts)
    people = any(map(v.POPULATION.fullmatch, words))
    counts = people or bool(facts or sexes or (v.PERSONS | v.AMOUNTS).intersection(words))
    known = v.LINKS | v.QUALIFIERS | v.PERSONS | v.AMOUNTS | ({"municipal", "base"} if people else set())
    rest = [word for word in words if word not in known and not v.POPULATION.fullmatch(word)]
    return Heading(facts, " ".join(rest), people, counts)


def _plain(text: str) -> str:
    return _IN_THOUSANDS.sub("mil ", _ASIDES.sub(" ", " ".join(split_words(text))))


def _without_age(words: list[str], facts: dict[str, str]) -> list[str]:
    """The longest run of words around the numbers that is an age goes into `facts`."""
    numbers = [index for index, word in enumerate(words) if word.isdecimal()]
    if not numbers:
        return words
    start, stop = numbers[0], numbers[-1] + 1
    while start and words[start - 1] in AGE_WORDS:
        start -= 1
    while stop < len(words) and words[stop] in (*AGE_WORDS, "oumais", "emais"):
        stop += 1
    label = re.sub(r"(?<=\d) (?=\d)", "-", " ".join(words[start:stop]))
    if not parse_age(label):
        return words
    facts["age"] = label
    return words[:start] + words[stop:]


@dataclass
class Prose:
    """What a title says. The lists hold folded words."""

    words: list[str]
    people: bool = False  # It speaks of the population, with no word that narrows it.
    years: set[str] = field(default_factory=set)
    sexes: set[str] = field(default_factory=set)
    some_ages: str = ""
    some_people: list[str] = field(default_factory=list)
    other_subjects: list[str] = field(default_factory=list)
    other_units: list[str] = field(default_factory=list)
    qualifiers: list[str] = field(default_factory=list)  # Unknown words that say which population it is.
    strange: list[str] = field(default_factory=list)  # Other unknown words.
    names: list[str] = field(default_factory=list)  # Those of them that are written as the name of a place is.
    doubtful: list[str] = field(default_factory=list)  # Those names that may as well be a kind of people.

    @property
    def speaks_of_people(self) -> bool:
        return any(v.POPULATION.fullmatch(word) or word in v.PERSONS for word in self.words)

    @property
    def is_about_nothing(self) -> bool:
        """It names no group of people, no other subject and no unit."""
        return not (self.some_ages or self.some_people or self.other_subjects or self.other_units or self.qualifiers)

    @property
    def is_plain(self) -> bool:
        return self.is_about_nothing and not self.strange


def is_vocabulary(word: str) -> bool:
    return word in _HARMLESS or bool(v.POPULATION.fullmatch(word)) or _restricts(word)


def unglued(word: str) -> str:
    """`mortalidadeinfantil` is two words, as it starts with a long known one, or is made of two."""
    for cut in () if is_vocabulary(word) else range(len(word) - 5, 2, -1):
        if is_vocabulary(word[:cut]) and (cut > 5 or is_vocabulary(word[cut:])):
            return f"{word[:cut]} {unglued(word[cut:])}"
    return word


def event_of(words: str) -> str | None:
    """`births` or `deaths`, if the folded words name all of them."""
    own = set(words.split()) - v.AROUND_EVENTS
    return next((event for event, names in v.EVENTS.items() if own and own <= names), None)


def without_event(prose: Prose, event: str | None) -> Prose:
    """What is left to doubt in the title of a table of births or deaths."""
    known = v.EVENTS[event] | v.AROUND_EVENTS if event else frozenset()
    subjects, strange = ([w for w in words if w not in known] for words in (prose.other_subjects, prose.strange))
    return replace(prose, other_subjects=subjects, strange=strange)


def _restricts(word: str) -> bool:
    return any(words.fullmatch(word) for words in (v.SOME_PEOPLE, v.OTHER_SUBJECTS, v.OTHER_UNITS))


def could_be_people(labels: Collection[str]) -> list[str]:
    """The headings that name no part, unit or other subject; of them, those that speak of people, if any do."""
    read = {label: read_prose(label) for label in labels}
    open_ = [label for label, prose in read.items() if not prose.some_ages and not any(map(_restricts, prose.words))]
    return [label for label in open_ if read[label].speaks_of_people or read[label].sexes] or open_


def whole_classification(labels: Collection[str]) -> list[str]:
    """Those of the labels that between them leave nobody out, as urban and rural do; or none."""
    words = {label: " ".join(w for w in split_words(label) if w not in _AROUND_CLASSES) for label in labels}
    for classes in v.WHOLE_CLASSIFICATIONS:
        found = [[label for label in words if re.fullmatch(pattern, words[label])] for pattern in classes]
        if all(found):
            return [*(label for same in found for label in same), *filter(is_unknown, words)]
    return []


def is_whole_classification(labels: Collection[str]) -> bool:
    return bool(labels) and set(whole_classification(labels)) == set(labels)


def read_prose(text: str, names: frozenset[str] = frozenset()) -> Prose:
    """`names` are those of the areas that the title mentions, as folded words."""
    plain = _plain(text)
    prose = Prose(plain.split(), years=set(re.findall(rf"\b{_YEAR}\b", v.STAMPS.sub("", plain))))
    written = re.findall(r"[^\W\d_]+", text)
    capitals = {fold(word) for word in written if word[0].isupper()}
    open_phrase = False
    for part in re.split(r"\s[-\u2013\u2014|]\s|[:;,()\[\]]|\.\s", strip_marks(text)):
        words = _plain(part)
        for name in sorted(names, key=len, reverse=True):
            words = re.sub(rf"\b{name}\b", "brasil", words)
        words = re.sub(r"\b(?:segundo|by)\b", "por", v.CLASSIFICATIONS.sub("total", words))
        if ages := _SOME_AGES.search(words):
            prose.some_ages = ages[0]
        open_phrase = _Part(words.split(), capitals, open_phrase).read_into(prose)
    return prose


class _Part:
    """The words between two marks of punctuation."""

    def __init__(self, words: list[str], capitals: set[str], follows_people: bool) -> None:
        self._words, self._capitals, self._follows_people = words, capitals, follows_people
        self._nouns = [index for index, word in enumerate(words) if v.POPULATION.fullmatch(word) or word in v.PERSONS]
        self._phrase = self._phrase_about_people()
        self._place = self._first(v.KINDS_OF_PLACE)
        # What follows `apenas` says which people too, until a word shows that it says which areas.
        self._after_only = range(self._first(v.ONLY), min(self._place, self._first(_AREAS) + 1))

    def read_into(self, prose: Prose) -> bool:
        """True if the part ends on a phrase about the population."""
        words, nouns = self._words, self._nouns
        if not nouns and any(map(v.PUBLISHERS.fullmatch, words)):
            return False
        unknown, narrowed = _unknown_words(words), False
        for index, (word, in_name) in enumerate(zip(words, self._in_names(), strict=True)):
            found = None
            if v.SOME_PEOPLE.fullmatch(word):
                found = prose.some_people
            elif v.OTHER_UNITS.fullmatch(word):
                found = prose.other_units
            elif v.OTHER_SUBJECTS.fullmatch(word):
                found = prose.qualifiers if self._is_close(index) and nouns else prose.other_subjects
            elif len(word) > 2 and SEXES.get(word, "both") != "both":
                prose.sexes.add(SEXES[word])
            elif word in unknown:
                found = self._list_for_unknown(index, in_name, prose)
                prose.names += [word] if in_name else []
                prose.doubtful += [word] if in_name and self._may_be_people(index) else []
            if found is not None:
                found.append(word)
                narrowed |= self._is_close(index) and found is not prose.strange
        prose.people |= any(v.POPULATION.fullmatch(words[index]) for index in nouns) and not narrowed
        return bool(nouns) and self._phrase.stop == len(words)

    def _first(self, wanted: Collection[str], start: int = 0) -> int:
        """Where the first of these words stands, or else the end."""
        found = (index for index, word in enumerate(self._words[start:], start) if word in wanted)
        return next(found, len(self._words))

    def _phrase_about_people(self) -> range:
        """Where the words stand that say which people are counted."""
        words = self._words
        goes_on = self._follows_people and len(words) <= 3 and not self._capitals & set(words)
        start = self._nouns[0] if self._nouns else 0 if goes_on else len(words)
        # After `municípios`, words say which areas, and the rows show that.
        ends = {"por", "e", "and"} | (set() if "residente" in words[start + 2 :] else _AREAS)
        return range(start, self._first(ends, start))

    def _is_close(self, index: int) -> bool:
        return index in self._phrase or index in self._after_only

    def _list_for_unknown(self, index: int, in_name: bool, prose: Prose) -> list[str] | None:
        # In `Aumento da população` the figures are the rise.
        heads_people = index + 2 in self._nouns and self._words[index + 1] in ("da", "of")
        if heads_people and not (in_name and index >= self._place):
            return prose.other_subjects
        if self._is_close(index) and not in_name:
            return prose.qualifiers
        # SIDRA and TabNet list their dimensions after `por`; the table shows what became of them.
        return prose.strange if in_name or index < self._first({"por"}, self._phrase.start) else None

    def _in_names(self) -> Iterator[bool]:
        """Whether each word is written as a name is: a few words in capitals by themselves, or any after `de`."""
        words = self._words
        alone = not self._nouns and len(words) <= 5 and "por" not in words
        in_name = False
        for index, word in enumerate(words):
            before = words[index - 1] if index else ""
            # `em Assentamentos` is likelier a kind of place than the name of one.
            plural = before in ("em", "in") and word.endswith("s")
            common = plural or bool(self._nouns and v.CIRCUMSTANCES.intersection(words[max(index - 2, 0) : index + 1]))
            in_name = word in self._capitals and (in_name or alone or (before in _BEFORE_A_NAME and not common))
            yield in_name

    def _may_be_people(self, index: int) -> bool:
        """Few towns take an article or end like a plural: `População do Campo`, `População - Ciganos`."""
        words = self._words
        article = self._is_close(index) and index > 0 and words[index - 1] in ("do", "da", "dos", "das", "no", "na")
        plural = self._follows_people and len(words) == 1 and words[0].endswith("s")
        return index < self._place and (article or plural)


def _unknown_words(words: list[str]) -> set[str]:
    others = split_levels(" ".join(word for word in words if word not in _BEFORE_A_NAME))[1].split()
    return {word for word in others if word.isalpha() and len(word) > 1 and not is_vocabulary(word)}
