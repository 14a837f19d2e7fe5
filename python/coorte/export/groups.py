"""The groups of areas that a selection names."""

from collections.abc import Collection, Sequence
from difflib import get_close_matches

from duckdb import DuckDBPyConnection

from coorte.errors import CoorteError
from coorte.export.filters import MOST_LISTED, check_known
from coorte.text.words import letters_of

Key = tuple[str, str]


class Groups:
    """The groups of dim_group_area, each by its grouping and code."""

    def __init__(self, connection: DuckDBPyConnection) -> None:
        rows = connection.execute("""
            select "grouping", group_code, group_name, list(area_code) from dim_group_area group by all order by all
        """).fetchall()
        self._names = {(grouping, code): name for grouping, code, name, _ in rows}
        self._members = {(grouping, code): set(members) for grouping, code, _, members in rows}

    def chosen(self, groupings: Sequence[str], groups: Sequence[str], areas: Collection[str] | None) -> set[Key]:
        """The groups named or, if none is, those that hold any of `areas`; within `groupings`, if any is given."""
        check_known("grouping", groupings, {grouping for grouping, _ in self._names})
        keys = [key for key in self._names if not groupings or key[0] in groupings]
        if groups:
            return {self._find(text, keys) for text in groups}
        return {key for key in keys if areas is None or not self._members[key].isdisjoint(areas)}

    def members(self, keys: Collection[Key]) -> set[str]:
        return set().union(*(self._members[key] for key in keys))

    def candidates(self, text: str, keys: Sequence[Key] | None = None) -> list[Key]:
        keys = list(self._names) if keys is None else keys
        coded = [key for key in keys if text in (key[1], ":".join(key))]
        return coded or [key for key in keys if letters_of(self._names[key]) == letters_of(text)]

    def _find(self, text: str, keys: Sequence[Key]) -> Key:
        found = self.candidates(text, keys)
        if len(found) == 1:
            return found[0]
        if found:
            raise CoorteError(f"{text!r} names {len(found)} groups; give one of these: {self._listed(found)}")
        letters = {key: letters_of(self._names[key]) for key in keys}
        close = get_close_matches(letters_of(text), set(letters.values()), 1, 0.8)
        near = self._listed([key for key in keys if letters[key] in close])
        hint = f"did you mean {near}?" if near else "give a code or name from dim_group"
        raise CoorteError(f"unknown group {text!r}: {hint}")

    def _listed(self, keys: Sequence[Key]) -> str:
        return "; ".join(f"{':'.join(key)} ({self._names[key]})" for key in keys[:MOST_LISTED])
