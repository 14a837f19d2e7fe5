"""What the titles above a table say of all its figures: area, year, sex and publication."""

import re

from coorte.dataset.problems import shown
from coorte.importer.areas.names import upper_area
from coorte.importer.open.grid import Grid
from coorte.importer.options import ImportFault, Options
from coorte.text.headers import role_of
from coorte.text.words import SEXES, fold

# The years that each revision of IBGE's projection covers; the older workbooks name no revision.
_REVISIONS = {(2000, 2030): 2013, (2000, 2060): 2013, (2010, 2060): 2018, (2000, 2070): 2024}


def stated(titles: list[str]) -> dict[str, str]:
    """SIDRA's `Sexo - Homens` and TabNet's `Período:1980`, by role. A later title overrides an earlier one."""
    found: dict[str, str] = {}
    for title in titles:
        name, *rest = re.split(r"\s*:\s*| - ", title, maxsplit=1)
        role = role_of(name) if rest else None
        if upper_area(name):
            continue  # `BRASIL: Tábua de mortalidade` names an area, not a column.
        if role in ("state", "code", "name"):
            found["name"] = rest[0]
        elif role == "part":
            found[f"part {name}"] = rest[0]
        elif role in ("when", "sex", "age", "variable"):
            found[role] = rest[0]
        elif sex := re.match(r"populacao (\w+) - ", fold(title)):
            found |= {"sex": sex[1]} if sex[1] in SEXES else {}
    return found


def title_year(titles: list[str]) -> str | None:
    years = set(re.findall(r"(?<![\d.])(?:19|20)\d\d(?!\d)", re.sub(r"tabela \d+", "", fold(" ".join(titles)))))
    return years.pop() if len(years) == 1 else None


def title_sex(titles: list[str]) -> str | None:
    sexes = {SEXES[word] for word in re.findall(r"[a-z]{3,}", fold(" ".join(titles))) if word in SEXES}
    return sexes.pop() if len(sexes) == 1 else None


def title_area(grid: Grid, titles: list[str], options: Options) -> str:
    """The area of a table that has no column for it."""
    parts = [part for title in titles for part in re.split(r":| - |, ", title)]
    named = [area for part in [*parts, grid.sheet] if (area := upper_area(part))]
    smallest = max(named, key=lambda area: (area.level != "country", area.level == "state"), default=None)
    if name := options.area or stated(titles).get("name") or (smallest and smallest.name):
        return name
    raise ImportFault(f"{grid.label}: no column or title names the area; give its code with --area")


def revision(titles: list[str], years: tuple[int, int] | None = None) -> str | None:
    """The source of one of IBGE's projections, from its titles or from the years that it covers."""
    joined = fold(" ".join(titles))
    if named := re.search(r"revisao (?:de )?(\d{4})", joined):
        return f"ibge{named[1]}"
    if span := re.search(r"(\d{4}) ?[/-] ?(\d{4})", joined):
        years = int(span[1]), int(span[2])
    return f"ibge{_REVISIONS[years]}" if years in _REVISIONS else None


def needs_source(label: str, titles: list[str]) -> ImportFault:
    what = f"{shown(titles[0])} does not say" if titles else "nothing says"
    return ImportFault(f"{label}: {what} which projection this is; name it, with its year, as in --source ibge2024")
