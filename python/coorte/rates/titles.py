"""What the titles of a table of counts say about its denominator. TabNet prints each selection as `Name: values`."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from coorte.errors import CoorteError
from coorte.ibge import upper_area
from coorte.importer.lay_out.blocks import Block, Line
from coorte.importer.options import Reading, quoted
from coorte.rates.request import years_of
from coorte.text.headers import Level, plain_words, role_of, split_levels
from coorte.text.labels import ALL_AGES, AgeGroup, is_part_of_first_year, parse_age, parse_sex
from coorte.text.limits import AGE_LIMITS
from coorte.text.phrases import read_prose
from coorte.text.words import fold

MOTHERS_AGE = re.compile(r"idade[ _](da[ _])?mae|mother.{0,3}age|age of mother")
_SOME_AGES = re.compile(r"infan|neonat|crianc|adolesc|jove[mn]|idos[ao]|fertil|child|elderly")
_NOT_RESIDENCE = re.compile(r"ocorr|occurr|(local|municipio|uf) (de )?(internacao|notificacao|atendimento)")


@dataclass
class Titles:
    years: list[int] | None = None
    sex: str | None = None
    ages: AgeGroup | None = None
    some_ages: Line | None = None  # It speaks of an age range that cannot be read.
    area: str = ""  # The one area that holds all the counts.
    selection: Line | None = None  # The line that selects the smallest areas.
    level: Level = Level.COUNTRY  # Of that selection.
    is_tabnet: bool = False  # Then a sex or an age that no selection excludes, and that has no row, has no events.
    of_mothers: bool = False  # Births by mother's age.
    sexes: set[str | None] = field(default_factory=set)


def read_titles(block: Block, used: list[str], reading: Reading) -> Titles:
    """`used` are the headings of the columns that are read."""
    lines, said = [*block.titles, *block.subtitles], Titles()
    said.is_tabnet = len(lines) > 1 and any(re.match("periodo ?:", fold(line.text)) for line in lines)
    years: set[str] = set()
    for line in lines:
        name, colon, chosen = (part.strip() for part in line.text.partition(":"))
        if colon and (said.is_tabnet or role_of(name)):
            _select(block, line, name, chosen, said, reading)
            continue
        prose = read_prose(line.text)
        years, said.sexes = years | prose.years, said.sexes | prose.sexes
        said.some_ages = line if prose.some_ages or _SOME_AGES.search(fold(line.text)) else said.some_ages
        if said.is_tabnet:
            said.area = said.area or next(filter(upper_area, line.text.split(" - ")[1:]), "")
    said.years = said.years or ([int(years.pop())] if len(years) == 1 else None)
    if len(sexes := said.sexes & {"female", "male"}) == 1:
        said.sex = sexes.pop()
    words = fold(" ".join([*(line.text for line in lines), *used]))
    if MOTHERS_AGE.search(words):
        said.sex, said.of_mothers = "female", True
    if _NOT_RESIDENCE.search(words) and not re.search("resid", fold(" ".join(used))):
        reading.note(
            "the counts are by place of occurrence and the denominators by residence, which overstates the rates"
            " where hospitals are"
        )
    if re.search("prelimin|previa", fold(" ".join([words, *(line.text for line in block.notes)]))):
        reading.note("the file calls some figures preliminary; the latest years may be short")
    return said


def _select(block: Block, line: Line, name: str, chosen: str, said: Titles, reading: Reading) -> None:
    parts, role = [part.strip() for part in chosen.split(",")], role_of(name)
    levels = {Level.MUNICIPALITY} if fold(name).startswith("capital") else split_levels(plain_words(name))[0]
    if role == "when" or re.match(r"ano d[aeo] ", fold(name)):
        if not (years := years_of(chosen)):
            raise block.grid.fault(line.row, f"{quoted(line.text)} is not made of whole years, and rates are yearly")
        said.years = [year for year in said.years or years if year in years]
    elif role == "sex":
        said.sexes |= {parse_sex(part) for part in parts}
    elif role == "age" or re.match("faixa etaria|idade", fold(name)):
        ages = {AgeGroup(0, 0) if is_part_of_first_year(part) else parse_age(part) for part in parts}
        known = sorted(age for age in ages if age and age.first is not None)
        if None in ages or not known or any((a.last or 0) + 1 != b.first for a, b in pairwise(known)):
            raise block.grid.fault(line.row, f"{quoted(line.text)} is not one range of ages; ask again for one")
        said.ages = AgeGroup(known[0].first, known[-1].last)
    elif levels and role != "part":
        if max(levels) >= said.level:
            said.level, said.selection = max(levels), line
            said.area = chosen if len(parts) == 1 and said.level != Level.GROUP_OF_TOWNS else ""
    else:
        reading.note(f"{quoted(line.text)} selects the events; the denominators do not follow it")


def ages_of(block: Block, said: Titles, asked: str | None, has_ages: bool) -> AgeGroup | None:
    """None leaves the range to the table's own age groups."""
    if asked is None:
        if said.some_ages and not (said.ages or has_ages):
            cause = f"{quoted(said.some_ages.text)} may be of only some ages; give --ages, as 30-69 or 0+"
            raise block.grid.fault(said.some_ages.row, cause)
        return said.ages or (ALL_AGES if said.is_tabnet and not (said.some_ages or said.of_mothers) else None)
    if not (ages := parse_age(str(asked))) or ages.first is None:
        raise CoorteError(f"cannot read the ages {asked!r}: write 30-69, 60+ or 0")
    if said.ages and ages != said.ages and not (has_ages and _years(ages) <= _years(said.ages)):
        raise block.fault(f"by its titles the table is of ages {said.ages}, and cannot give {ages}")
    return ages


def _years(ages: AgeGroup) -> set[int]:
    return set(range(ages.first or 0, (AGE_LIMITS[1] if ages.last is None else ages.last) + 1))
