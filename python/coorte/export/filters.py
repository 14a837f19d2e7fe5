"""Check what the user asked for against the warehouse, and say what there is when it is not there."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from duckdb import DuckDBPyConnection

from coorte.errors import CoorteError
from coorte.text.areas import AreaIndex
from coorte.text.words import letters_of

MOST_LISTED = 40


@dataclass(frozen=True)
class Filters:
    """As the user wrote them. An empty one lets everything through."""

    projections: Sequence[str] = ()
    areas: Sequence[str] = ()
    levels: Sequence[str] = ()
    years: Sequence[str] = ()
    tables: Sequence[str] = ()
    groupings: Sequence[str] = ()
    groups: Sequence[str] = ()

    def __str__(self) -> str:
        return "; ".join(f"{name}: {', '.join(values)}" for name, values in vars(self).items() if values)


def check_known(kind: str, values: Iterable[str], known: Collection[str]) -> None:
    for value in values:
        if value not in known:
            close = get_close_matches(value, known, n=1)
            hint = f"did you mean {close[0]}? " if close else ""
            raise CoorteError(f"unknown {kind} {value!r}: {hint}The warehouse has {', '.join(sorted(known))}")


def check_projections(connection: DuckDBPyConnection, projections: Sequence[str]) -> None:
    reasons = dict(connection.execute("select projection_id, reason from marts.dim_projection").fetchall())
    for projection in projections:
        if reasons.get(projection):
            raise CoorteError(f"projection {projection} was skipped: {reasons[projection]}")
    check_known("projection", projections, [name for name, reason in reasons.items() if not reason])


def find_years(texts: Sequence[str], known: Collection[int]) -> list[int]:
    """Each text is a year or an inclusive range, and must hold one of the known years."""
    years: set[int] = set()
    for text in texts:
        match = re.fullmatch(r"(\d{4})(?:\s*-\s*(\d{4}))?", text)
        if not match or int(match[1]) > int(match[2] or match[1]):
            raise CoorteError(f"cannot read the year {text!r}: write 2030, or 2025-2030 for a range")
        found = {year for year in known if int(match[1]) <= year <= int(match[2] or match[1])}
        if not found:
            raise CoorteError(f"no figures for the year {text}: the selection has {year_ranges(known) or 'no years'}")
        years |= found
    return sorted(years)


def year_ranges(years: Collection[int]) -> str:
    firsts = sorted(year for year in years if year - 1 not in years)
    lasts = sorted(year for year in years if year + 1 not in years)
    return ", ".join(str(a) if a == b else f"{a}-{b}" for a, b in zip(firsts, lasts, strict=True))


class Areas:
    """The tree of dim_area."""

    def __init__(self, connection: DuckDBPyConnection) -> None:
        rows = connection.execute("""
            select areas.area_code, areas.name, areas.level, areas.parent_code, areas.abbreviation, parents.abbreviation
            from dim_area as areas
            left join dim_area as parents on areas.parent_code = parents.area_code
            order by areas.depth, areas.area_code
        """).fetchall()
        self.levels: dict[str, str] = {}
        self._lineages: dict[str, list[str]] = {}
        self._labels: dict[str, str] = {}
        self._index = AreaIndex()
        for code, name, level, parent, abbreviation, parent_abbreviation in rows:
            self.levels[code] = level
            self._lineages[code] = [code, *self._lineages.get(parent, [])]
            self._labels[code] = f"{name} ({parent_abbreviation})" if parent_abbreviation else name
            self._index.add(code, *filter(None, (name, self._labels[code], abbreviation)))

    def candidates(self, text: str) -> list[str]:
        return self._index.coded(text) or self._index.named(text)

    def find(self, text: str) -> str:
        codes = self.candidates(text)
        if len(codes) == 1:
            return codes[0]
        if codes:
            raise CoorteError(f"{text!r} names {len(codes)} areas; give the code of one: {self._listed(codes)}")
        names = self._index.names
        close = [code for name in get_close_matches(letters_of(text), names, 1, 0.85) for code in names[name]]
        hint = f"did you mean {self._listed(close)}?" if close else "give a code, abbreviation or name from dim_area"
        raise CoorteError(f"unknown area {text!r}: {hint}")

    def within(self, codes: Collection[str]) -> set[str]:
        """The areas and all their descendants."""
        wanted = set(codes)
        return {code for code, lineage in self._lineages.items() if not wanted.isdisjoint(lineage)}

    def with_ancestors(self, codes: Iterable[str]) -> set[str]:
        return {ancestor for code in codes for ancestor in self._lineages[code]}

    def _listed(self, codes: Sequence[str]) -> str:
        return "; ".join(f"{code} {self._labels[code]}, {self.levels[code]}" for code in codes[:MOST_LISTED])
