"""How tables write an area: its code, name and state, in one cell or several."""

import re
from functools import cache
from typing import NamedTuple

from coorte.ibge import PARTS_OF_TOWNS, state_code, upper_area
from coorte.text import labels
from coorte.text.codes import clean_code
from coorte.text.words import BLANKS, fold, name_key, strip_marks

_LEVELS = {
    "country": "br|brasil|pais",
    "region": "gr|grande regiao|regiao",
    "state": "uf|unidade da federacao|estado",
    "municipality": "mu|municipio",
    "district": "di|distrito",
    "subdistrict": "sd|subdistrito",
    "neighbourhood": "bairro",
    "tract": "setor|setor censitario",
}


class Place(NamedTuple):
    """An area as a table gives it. Any part may be empty."""

    code: str = ""
    name: str = ""
    state: str = ""
    parent: str = ""
    level: str = ""

    @property
    def written(self) -> str:
        return f"{self.name} ({self.state})" if self.state else self.name


@cache
def sound_key(name: str) -> str:
    """IBGE revises spellings: Thomé and Tomé, Eusébia and Euzébia, `do Leverger` and `de Leverger`."""
    return name_key(re.sub(r"\bd[aeo]s?\b|(?<![cln])h", "", fold(name))).translate(str.maketrans("zy", "si"))


def normalise(place: Place) -> Place:
    """Take the code and the state out of the name, and join a code that is split over two columns."""
    code, name, state = clean_code(place.code), place.name.lstrip(". "), clean_code(place.state)
    code, name = ("" if fold(part) in BLANKS else part for part in (code, name))
    if not code and not name and not place.code:
        name, state = state, ""
    if not code and clean_code(name).isdecimal():
        code, name = clean_code(name), ""
    if not name and re.search(r"[^\W\d]{3}", code) and re.search(r"\s", code):
        code, name = "", code
    # The parts of towns have names such as `Km - 32` and `Quadra (AL)`, in which only their own code and state count.
    part = code.isdecimal() and len(code) in PARTS_OF_TOWNS
    if match := re.fullmatch(r"(\d{6,15})\s*[-:]?\s*(\D.*)", name) or re.fullmatch(r"(\d\d?)[ -]+(\D.*)", name):
        if len(match[1]) > 2 or (upper_area(match[2]) and not part):
            code, name = code or match[1], match[2]
    elif not part and (match := re.fullmatch(r"(.*?)[\s-]*\(?(\d{6,7})\)?", name)):
        code, name = code or match[2], match[1]
    name = strip_marks(name)
    match = re.fullmatch(r"(.+?)\s*(?:\((\D\D)\)|(?: -|/|,) ?(\D\D))", name)
    if match and (found := state_code(match[2] or match[3])) and (not part or found == code[:2]):
        name, state = match[1], match[2] or match[3]
    own = upper_area(code) is not None and upper_area(code) == upper_area(name or state)
    if code.isdecimal() and len(code) <= 5 and state_code(state) and not own and name_key(name) != "brasil":
        code = state_code(state) + code.zfill(5)
    return Place(code, name, state, clean_code(place.parent), level_name(place.level) or place.level)


@cache
def level_name(written: str) -> str | None:
    """One of the levels of the tree, as SIDRA or a data set writes it."""
    return next((level for level, words in _LEVELS.items() if re.fullmatch(f"{level}|{words}", fold(written))), None)


def is_total(place: Place) -> bool:
    return labels.is_total(place.code or re.sub(r"(?i)^(total) (d[oa] )?(estado|regi.o|brasil)$", r"\1", place.name))
