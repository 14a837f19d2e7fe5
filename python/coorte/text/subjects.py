"""What a census counts besides everybody: households, their heads and urban people. All words are folded."""

import re
from dataclasses import dataclass, replace

from coorte.text import vocabulary as v
from coorte.text.phrases import Prose, read_heading
from coorte.text.words import fold, split_words, word_set

# `Sexo da pessoa responsável pelo domicílio` is the sex of a head.
OF_THE_HEAD = re.compile(r"(?i) d[aeo] (pessoa )?(respons[aá]vel|chefe)( (pel|d)o domic[ií]lio)?| of (the )?head")


@dataclass(frozen=True)
class Subject:
    name: str  # As --as takes it, and the column of its file.
    file: str
    title: str
    pattern: str  # Of what a heading says besides a year, a sex, an age and words for people.
    words: frozenset[str]  # Those that narrow a table of everybody, and not one of this subject.
    is_people: bool = True

    def is_named_by(self, label: str) -> bool:
        words = split_words(label)
        # `Moradores em domicílios` are people, and `Domicílios recenseados` include the vacant ones.
        if not self.is_people and any(v.POPULATION.fullmatch(w) or w in v.PERSONS or "recense" in w for w in words):
            return False
        # `População total e urbana` lists columns, and a lone `Responsável` signs the table.
        if {"e", "and"}.intersection(words) or words in (["responsavel"], ["chefe"]):
            return False
        return bool(re.fullmatch(self.pattern, read_heading(label).rest))

    def is_surely_named_by(self, label: str) -> bool:
        """`Urbana` by itself may be schools or deaths. `urban` is the column of a data set."""
        return self.is_named_by(label) and (self is not URBAN or read_heading(label).people or fold(label) == self.name)

    def without_words(self, prose: Prose) -> Prose:
        """What is left to doubt in a title."""
        lists = ("some_people", "other_subjects", "qualifiers", "strange", "doubtful")
        left = replace(prose)
        for name in lists:
            setattr(left, name, [word for word in getattr(prose, name) if word not in self.words])
        return left


_OF_HOUSEHOLDS = word_set("domicilio domicilios particulares permanentes ocupados households private occupied")
HEADS = Subject(
    "heads",
    "household_heads",
    "heads of households",
    r"(responsavel|responsaveis|chefes?)( domicilios?)?|(household )?heads( households?)?",
    _OF_HOUSEHOLDS | word_set("responsavel responsaveis chefe chefes heads"),
)
HOUSEHOLDS = Subject(
    "households",
    "households",
    "households",
    r"domicilios( particulares)?( permanentes)?( ocupados)?( domicilios)?|((occupied|private) )*households",
    _OF_HOUSEHOLDS,
    is_people=False,
)
URBAN = Subject(
    "urban",
    "urban_population",
    "urban people",
    r"(situacao (domicilio )?|zona |area )?urb(an[ao]?)?",
    word_set("urb urban urbana urbano"),
)
SUBJECTS = {subject.name: subject for subject in (HEADS, HOUSEHOLDS, URBAN)}
