"""The area, year and sex of a table that has no column for them, from its titles and the flags."""

import re
from pathlib import PurePosixPath

from coorte.ibge import upper_area
from coorte.importer.areas.names import Place, normalise
from coorte.importer.interpret.titles import Statement
from coorte.importer.open.grid import Grid
from coorte.importer.options import ImportFault, NotEverybody, Options, Reading, quoted
from coorte.text.headers import UNREAD, Level
from coorte.text.phrases import Prose, read_prose, unglued
from coorte.text.words import fold

# The years that each revision of IBGE's projection covers; the older workbooks name no revision.
_REVISIONS = {(2000, 2030): 2013, (2000, 2060): 2013, (2010, 2060): 2018, (2000, 2070): 2024}
_OWN_AREA = "if areas.csv lists that area, give its code with --area"


def stated_area(grid: Grid, said: Statement, options: Options) -> tuple[str, Level]:
    """Its name or code, and its level where a title gives that."""
    if options.area:
        return options.area, Level.ANY
    if said.selections:
        line, level, chosen = max(reversed(said.selections), key=lambda selection: selection.level)
        if "," in chosen and "," in normalise(Place(name=chosen)).name:
            cause = f"adds several areas together; put the areas in the rows, or, {_OWN_AREA}"
        elif level in UNREAD:
            cause = f"selects an area of a level that the data set lacks; put Município in the rows, or, {_OWN_AREA}"
        else:
            return chosen, level
        raise grid.fault(line.row, f"{quoted(line.text)} {cause}")
    for line in [*said.local, *said.some_towns][:1]:
        raise grid.fault(line.row, f"{quoted(line.text)} may name the table's area; give its code with --area")
    for alone in (True, False):
        areas = {area for by_itself, name in said.areas if by_itself >= alone and (area := upper_area(name))}
        for name in ("state", "region", "country"):
            found = sorted(area.name for area in areas if area.level == name)
            mentioned = any(area.level == "state" for _, other in said.areas if (area := upper_area(other)))
            if len(found) > 1:
                raise ImportFault(f"{grid.label}: the titles name {' and '.join(found)}; give the area with --area")
            if found and (name == "state" or not mentioned):
                return found[0], Level.ANY
    raise ImportFault(f"{grid.label}: no column or title names the area; give its code with --area")


def check_selections(grid: Grid, said: Statement, largest: Level, has_towns: bool) -> None:
    """A choice of areas leaves a row whole only if the row's area is no larger than they are."""
    choices = [(line, level) for line, level, _ in said.selections]
    for line, level in choices + [(line, Level.MUNICIPALITY) for line in said.some_towns if not has_towns]:
        if level != Level.ANY and largest < min(level, Level.MUNICIPALITY):
            cause = f"{quoted(line.text)} leaves only a part of the areas in the rows; put Município in the rows, "
            advice = f"or, if they are whole, give --ignore-title {quoted(line.text.partition(':')[0])}"
            raise grid.fault(line.row, cause + advice, NotEverybody)


def stated_when(grid: Grid, said: Statement, options: Options) -> str:
    """Empty if nothing gives it."""
    if said.when:
        if len(set(re.findall(r"\d{4}", said.when.text))) > 1:
            cause = f"the period {quoted(said.when.text)} adds several years together; put the year in the columns"
            raise grid.fault(said.when.row, cause)
        return said.when.text
    return str(options.year or options.reference_date or (min(said.years) if len(said.years) == 1 else ""))


def stated_sex(grid: Grid, said: Statement, reading: Reading) -> str | None:
    if said.sex and reading.options.sex not in (None, said.sex):
        raise ImportFault(f"{grid.label}: the titles say that the table is of {said.sex}s, and --sex says otherwise")
    if not (sex := said.sex or reading.options.sex) and len(named := file_name(reading).sexes) == 1:
        cause = f"the table has no sex, and the file's name suggests {min(named)}s only"
        raise ImportFault(f"{grid.label}: {cause}; give --sex {min(named)}, or --sex both")
    return sex


def file_name(reading: Reading) -> Prose:
    stem = PurePosixPath(reading.label).stem.replace("-", " ")
    return read_prose(re.sub(r"[^\W\d_]{8,}", lambda w: u if " " in (u := unglued(fold(w[0]))) else w[0], stem))


def revision(titles: list[str], years: tuple[int, int] | None = None) -> str | None:
    """The source of one of IBGE's projections, from its titles or from the years that it covers."""
    joined = fold(" ".join(titles))
    if named := re.search(r"(?:revisao|edicao) (?:de )?(\d{4})", joined):
        return f"ibge{named[1]}"
    if span := re.search(r"(\d{4}) ?[/-] ?(\d{4})", joined):
        years = int(span[1]), int(span[2])
    return f"ibge{_REVISIONS[years]}" if years in _REVISIONS else None


def needs_source(label: str, titles: list[str]) -> ImportFault:
    what = f"{quoted(titles[0])} does not say" if titles else "nothing says"
    return ImportFault(f"{label}: {what} which projection this is; name it, with its year, as in --source ibge2024")
