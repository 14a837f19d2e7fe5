"""The comparison as lines of text."""

import textwrap
from collections.abc import Iterator
from typing import Any

from coorte.compare.inputs import changed_inputs, changed_settings
from coorte.compare.release import Release, Row
from coorte.compare.texts import LEVELS, TEXTS
from coorte.explain.prose import Voice
from coorte.explain.texts import STEPS
from coorte.export.filters import year_ranges

WIDTH = 120
EXAMPLES = 3
# In a list of several areas, a step under this share of an area's largest is counted among the others.
SMALL_STEP = 0.1
SIZES = """
    select
        level, count(distinct area_code) as areas, count(distinct area_code) filter (abs(change) >= 1) as moved,
        quantile_cont(abs(round(new_population) - round(old_population)), [0.5, 0.9, 0.99, 1]) as people,
        quantile_cont(coalesce(abs(change_pct), 0), [0.5, 0.9, 0.99, 1]) as percents
    from comparison where change is not null group by level order by min(depth), level
"""
# The areas that moved most in per cent, and the one that moved most in people.
MOST = """
    with moves as (from comparison where level = $1 and abs(change) >= 1),
    by_percent as (
        select distinct on (area_code) * from moves
        order by round(abs(change_pct), 2) desc nulls first, year, area_code limit $2
    )
    from (
        from by_percent
        union all
        from (from moves order by round(abs(change)) desc, year, area_code limit 1)
        anti join by_percent using (area_code)
    )
    order by abs(change_pct) desc nulls first, area_code
"""
BRACKETS = """
    select *, count(*) over (partition by area_code) - 1 as later from comparison
    where old_fpm_bracket != new_fpm_bracket
    qualify year = min(year) over (partition by area_code)
    order by year, later desc, area_code
"""
ONLY = """
    select {key} as key, any_value(area_name) as name, bool_or(is_beyond_backtest) as is_beyond_backtest
    from comparison group by key having count({other}_population) = 0 order by key
"""


class Account:
    """Reads the tables that `compare_figures` made."""

    def __init__(self, old: Release, new: Release, top: int, language: str) -> None:
        self._old, self._new, self._top = old, new, top
        self._voice = Voice(language)
        self._sizes = new.rows(SIZES)
        self._has_marked = False

    def lines(self) -> list[str]:
        lines = [self._release("old", self._old), self._release("new", self._new)]
        parts = [self._inputs(), *([self._figures(), self._most(), self._brackets()] if self._sizes else [])]
        for heading, *body in filter(None, map(list, parts)):
            lines += ["", heading, *(f"  {line}" for line in body)]
        if notes := [line for note in self._notes() for line in _wrapped(note)]:
            lines += ["", self._say("notes"), *(f"  {line}" for line in notes)]
        return lines

    def _say(self, key: str, /, *values: object, **fields: Any) -> str:
        return self._voice(TEXTS[key], *values, **fields)

    def _when(self, first: int, last: int, is_beyond_backtest: bool | None) -> str:
        self._has_marked |= bool(is_beyond_backtest)
        return (str(first) if first == last else f"{first}-{last}") + ("*" if is_beyond_backtest else "")

    def _release(self, key: str, side: Release) -> str:
        facts = side.dataset
        title = ", ".join(
            map(str, filter(None, (facts.get("release_name") or self._say("unnamed"), facts.get("release_date"))))
        )
        data = facts["name"] + (self._say("synthetic") if facts["is_synthetic"] else "")
        return self._say("release", self._say(key), title, data, facts["coorte_version"], side.path)

    def _inputs(self) -> Iterator[str]:
        say, changes = self._say, changed_inputs(self._old, self._new)
        lines = [
            say(change.kind, change.name) + self._rows(change.rows) for change in changes if change.kind != "shipped"
        ]
        if shipped := [f"{change.name} ({sum(change.rows or ())})" for change in changes if change.kind == "shipped"]:
            lines += _wrapped(say("shipped", ", ".join(shipped)))
        for name, *values in changed_settings(self._old, self._new):
            lines.append(say("setting", name, *(say("none") if value is None else value for value in values)))
        yield from (say("inputs"), *(lines or [say("same_inputs")]))

    def _rows(self, counts: tuple[int, ...] | None) -> str:
        if counts is None:
            return ""
        parts = [part for part, count in zip(self._say("counts", *counts).split("|"), counts, strict=True) if count]
        return self._say("rows", ", ".join(parts) or self._say("same_rows"))

    def _figures(self) -> Iterator[str]:
        query = "select min(year), max(year), bool_or(is_beyond_backtest) from comparison where change is not null"
        yield self._say("figures", self._new.projection_id, self._when(*self._new.rows(query)[0].values()))
        if not any(row["moved"] for row in self._sizes):
            yield self._say("no_move")
            return
        table = [self._say("sizes").split("|")] + [
            [
                self._voice(("{}", "{1}"), row["level"], LEVELS.get(row["level"], row["level"])),
                *(self._voice.format_field(row[count], ",") for count in ("areas", "moved")),
                *(self._say("size", *size) for size in zip(row["people"], row["percents"], strict=True)),
            ]
            for row in self._sizes
        ]
        first, *widths = (max(map(len, column)) for column in zip(*table, strict=True))
        yield from ("  ".join([label.ljust(first), *map(str.rjust, cells, widths)]) for label, *cells in table)

    def _most(self) -> Iterator[str]:
        if rows := self._new.rows(MOST, self._sizes[-1]["level"], self._top):
            yield self._say("most")
        for row in rows:
            before, after = round(row["old_population"]), round(row["new_population"])
            when = self._when(row["year"], row["year"], row["is_beyond_backtest"])
            percent = "" if row["change_pct"] is None else self._say("percent", row["change_pct"])
            yield self._say("move", **row, when=when, before=before, after=after, people=after - before) + percent
            for label, people in self._steps(row, after - before, SMALL_STEP if len(rows) > 1 else 0):
                yield f"{self._voice.format_field(people, '+,'):>10}  {label}"

    def _steps(self, row: Row, move: int, least_share: float) -> list[tuple[str, int]]:
        """Whole people that add up to the move, largest first. The largest takes what rounding leaves."""
        query = "from step_changes where area_code = ? and year = ? order by abs(people) desc, position"
        if not (found := self._new.rows(query, row["area_code"], row["year"])):
            return []
        steps = {step["step"]: round(step["people"]) for step in found}
        steps[found[0]["step"]] += move - sum(steps.values())
        named = {step: people for step, people in steps.items() if abs(people) > least_share * abs(found[0]["people"])}
        query = "from dim_area where area_code = (select parent_code from dim_area where area_code = ?)"
        fields = {
            "parent": "".join(parent["name"] for parent in self._new.rows(query, row["area_code"])),
            "base_year": " / ".join(
                dict.fromkeys(str(side.projection["base_year"]) for side in (self._old, self._new))
            ),
        }
        lines = [
            (self._voice(STEPS.get(step, STEPS["register"]), **fields, register=step.removeprefix("register_")), people)
            for step, people in named.items()
        ]
        return lines + ([(self._say("other_steps"), rest)] if (rest := move - sum(named.values())) else [])

    def _brackets(self) -> Iterator[str]:
        if rows := self._new.rows(BRACKETS):
            yield self._say("brackets", len(rows))
        elif self._new.rows("from comparison where old_fpm_bracket = new_fpm_bracket limit 1"):
            yield self._say("same_brackets")
        for row in rows[: self._top]:
            when = self._when(row["year"], row["year"], row["is_beyond_backtest"])
            yield self._say("bracket", **row, when=when) + (self._say("later", row["later"]) if row["later"] else "")
        if len(rows) > self._top:
            yield self._say("more", len(rows) - self._top)

    def _notes(self) -> Iterator[str]:
        say, old, new = self._say, self._old, self._new
        if old.path.samefile(new.path):
            yield say("same_file")
        if old.dataset["is_synthetic"] != new.dataset["is_synthetic"]:
            yield say("unreal")
        if not (old.is_built and new.is_built):
            for side in (side for side in (old, new) if not side.is_built):
                yield say(
                    "not_built", side.path, side.projection_id, side.projection.get("reason") or say("not_listed")
                )
            return
        if renamed := new.rows(
            "select distinct area_code, old_name, area_name from comparison where old_name != area_name order by 1"
        ):
            yield say("renamed", len(renamed), **renamed[0])
        for own, other in (("old", "new"), ("new", "old")):
            if years := new.rows(ONLY.format(key="year", other=other)):
                marked = any(row["is_beyond_backtest"] for row in years)
                yield say(f"{own}_year", year_ranges([row["key"] for row in years]) + "*" * marked)
                self._has_marked |= marked
            if areas := new.rows(ONLY.format(key="area_code", other=other)):
                examples = [f"{row['name']} ({row['key']})" for row in areas[:EXAMPLES]]
                more = [say("more", len(areas) - EXAMPLES)] if len(areas) > EXAMPLES else []
                yield say(f"{own}_area_code", ", ".join(examples + more))
        yield from self._limits() if self._sizes else [say("unrelated")]
        if self._has_marked:
            yield say("untested", new.projection["last_backtested_year"] or new.projection["base_year"])

    def _limits(self) -> Iterator[str]:
        old, new = self._old, self._new
        if lacking := [side.path for side in (old, new) if not side.has_steps]:
            yield self._say("no_steps", lacking[0], new.projection_id)
        elif old.projection["base_year"] != new.projection["base_year"]:
            yield self._say("base_years")
        query = "select count(old_fpm_bracket) as old, count(new_fpm_bracket) as new from comparison"
        [counts] = new.rows(f"{query} where change is not null")
        if any(counts.values()) and not all(counts.values()):
            yield self._say("no_brackets", (new if counts["old"] else old).path)


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, WIDTH - 2, subsequent_indent="  ", break_on_hyphens=False, break_long_words=False)
