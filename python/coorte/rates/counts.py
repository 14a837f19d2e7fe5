"""Unfold a table of counts, long or wide, into one row per count, with the importer's readers."""

import re

import numpy as np
import pandas as pd

from coorte.dataset.problems import at, shown
from coorte.ibge import is_municipal, upper_area
from coorte.importer.areas.names import Place, normalise
from coorte.importer.areas.places import TOTAL, UNKNOWN
from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.columns import AREA_ROLES, Column, flag_for, read_columns
from coorte.importer.interpret.numbers import read_numbers
from coorte.importer.interpret.roles import choose_labels
from coorte.importer.interpret.stubs import tidy_stubs
from coorte.importer.lay_out.blocks import Block
from coorte.importer.open.grid import Ints, text
from coorte.importer.options import ImportFault, Reading, some
from coorte.rates.titles import MOTHERS_AGE
from coorte.text.headers import Hint
from coorte.text.labels import Gap, is_total, is_unknown, parse_age
from coorte.text.phrases import read_heading
from coorte.text.words import fold, split_words

ALL_YEARS = 0
TOTALS = {"area": TOTAL, "year": ALL_YEARS, "sex": dim.BOTH, "age": dim.ALL_AGES}
_WHAT = {"when": "a year", "sex": "a sex", "age": "an age group"}
_NO_COUNTS = re.compile(r"taxa|\brate|coef|percent|propor|%")
_FIRST_OPEN_AGE = 80


def unfold(block: Block, empty_is_zero: bool, reading: Reading) -> tuple[pd.DataFrame, list[str]]:
    """Line, events, and whichever of area, year, sex and age the table has; and the headings that were read."""
    grid, columns = block.grid, read_columns(block, reading)
    for column in columns:
        if not column.flag and MOTHERS_AGE.search(fold(column.name)):
            column.role, column.hint = "age", Hint("age")
    labels = choose_labels(block, columns, reading.places, reading.options)
    sections = tidy_stubs(block, columns, labels, reading)
    rows = _chosen_rows(block, columns, reading)
    facts = _count_columns(block, columns, labels, reading)
    values, gaps = read_numbers(grid, rows, [column.index for column in facts], reading, counts=True)
    if empty_is_zero:
        values[np.isin(gaps, (Gap.EMPTY, Gap.NA))] = 0
    if (values % 1 > 0).any():
        reading.note("some counts have decimals; if they are rates already, the result is meaningless")
    down, across = (axis.ravel() for axis in np.indices(values.shape))
    figures = pd.DataFrame({"row": rows[down], "line": grid.lines[rows[down]], "events": values.ravel()})

    if set(AREA_ROLES) & set(labels):
        towns = "name" in labels and bool(re.match("munic|capital", fold(labels["name"].name)))
        numbers = dim.area_numbers(grid, rows, {role: c.index for role, c in labels.items()}, towns, reading)[down]
        figures["area"] = np.array(reading.places.codes)[numbers]
    elif names := [own["name"] for own in facts.values() if "name" in own]:
        numbers = dim.named_areas(grid, block.header.row, names, False, reading)[across]
        figures["area"] = np.array(reading.places.codes)[numbers]
    for role in _WHAT:
        if role in labels or role in sections:
            cells = (grid.cells[rows, labels[role].index] if role in labels else sections[role][rows])[down]
        elif any(role in own for own in facts.values()):
            cells = np.array([own.get(role, own.get("unknown", "Total")) for own in facts.values()], object)[across]
        else:
            continue
        positions, distinct = pd.factorize(cells)
        written = list(map(text, distinct))
        keys = list(map(_parser(role, written, reading), written))
        if None in keys:
            row = figures.row[(positions == keys.index(None)).argmax()]
            raise grid.fault(row, f"{shown(written[keys.index(None)])} is not {_WHAT[role]}")
        figures[role.replace("when", "year")] = np.array(keys)[positions]
        if role == "age":  # The days of the first year are told apart by their labels alone.
            figures["spelling"] = np.where(figures.age == 0, positions, -1)
    key = [name for name in TOTALS if name in figures]
    _refuse_repeats(block, figures, [*key, *figures.filter(["spelling"])], columns, list(facts))
    used = [column.name for column in (*labels.values(), *facts)]
    groups = figures.assign(table=0).groupby(["table", *key], sort=False)
    added = pd.DataFrame({"line": groups.line.min(), "events": groups.events.sum(skipna=False)})
    return _without_totals(added.reset_index(), key, reading), used


def _chosen_rows(block: Block, columns: list[Column], reading: Reading) -> Ints:
    rows = block.rows
    for column in columns:
        if (wanted := flag_for(column, reading.options.only, reading)) is not None:
            values = block.grid.distinct(rows, column.index)
            if not (same := [value for value in values if fold(value) == fold(wanted)]):
                raise block.fault(f"column {column.title} has no {shown(wanted)}, but {some(list(map(shown, values)))}")
            rows = rows[block.grid.parse(rows, column.index, same.__contains__, "") > 0]
        elif column.role == "sum":
            rows = rows[block.grid.parse(rows, column.index, is_total, "") == 0]
    for name in {*reading.options.columns, *reading.options.only} - reading.flags_used:
        raise block.fault(f"there is no column {shown(name)}, but {some([column.title for column in columns])}")
    return rows


def _count_columns(
    block: Block, columns: list[Column], labels: dict[str, Column], reading: Reading
) -> dict[Column, dict[str, str]]:
    """Each with what its headings say: the year, sex, age or area. A population or a rate beside them is ignored."""
    figures = [c for c in columns if c.role == "figure" and not reading.options.only.keys() & {c.name}]
    if nameless := [c for c in figures if not (c.name or c.flag) and c.index and any(o.name for o in figures)]:
        row = block.rows[(block.grid.cells[block.rows, nameless[0].index] != "").argmax()]
        raise block.grid.fault(row, "has more values than the header; put quotes around one with a separator")
    likely = [c for c in figures if not _NO_COUNTS.search(fold(c.name))]
    chosen = [c for c in figures if c.flag] or [c for c in likely if not read_heading(c.name).people] or likely
    if not chosen:
        raise block.fault("no column holds counts; if one does, name it with --column NAME=count")
    if ignored := [c.title for c in columns if c not in chosen and c.role in (None, "figure", "kind", "part")]:
        reading.note(f"columns not read: {some(ignored)}")
    places = [normalise(Place(name=column.name)) for column in chosen if not is_total(column.name)]
    are_areas = (is_municipal(p.code) or upper_area(p.name) or is_unknown(p.name) for p in places)
    if places and all(are_areas) and not set(AREA_ROLES) & set(labels):
        return {column: {"name": column.name} for column in chosen}
    m_is_female = any("h" in split_words(column.name) for column in chosen)
    facts: dict[Column, dict[str, str]] = {}
    for column in chosen:
        headings = [
            read_heading(label, m_is_female) for label in (*block.header.headings[column.index], column.flag or "")
        ]
        own = {role: label for heading in headings for role, label in heading.facts.items() if role not in labels}
        if len(chosen) == 1 and own.get("age", "").isdecimal():
            del own["age"]  # As in `covid 19`.
        if rival := next((other for other in facts if facts[other] == own), None):
            cause = f"columns {rival.title} and {column.title} may both be the counts"
            best = next((c for c in chosen if is_total(c.name)), column)
            raise block.fault(f"{cause}; choose one, as with {best.advice('count')}")
        facts[column] = own
    return facts


def _parser(role: str, labels: list[str], reading: Reading) -> dim.Parser:
    if role == "sex":
        return dim.sex_parser(labels)
    if role == "when":
        when = dim.when_parser(labels, reading.label, reading.options)
        return lambda label: ALL_YEARS if is_total(label) else (when(label) or 0) // dim.YEAR or None
    # A population's last single age is open. That of counts from 30 to 69 is not, and an open group after it says so.
    starts = [group.first or 0 for label in labels if (group := parse_age(label))]
    is_range = any(start % 5 > 1 for start in starts) and max(starts) < _FIRST_OPEN_AGE
    age = dim.age_parser([*labels, "99+"] if is_range else labels, reading)
    days = None if any(age(label) == 0 for label in labels) else 0
    return lambda label: days if age(label) == dim.MONTHS_OF_AGE or fold(label) == "menor 1 ano (ign)" else age(label)


def _refuse_repeats(
    block: Block, figures: pd.DataFrame, key: list[str], columns: list[Column], counts: list[Column]
) -> None:
    classes = block.grid.combinations(figures.row.to_numpy(), [c.index for c in columns if c.role == "sum"])
    firsts = figures.row.groupby([classes, *(figures[name] for name in key)]).transform("first")
    if (repeats := figures.assign(classes=classes).duplicated(["classes", *key])).any():
        later, earlier = figures.row[repeats].iloc[0], firsts[repeats].iloc[0]
        if later == earlier:
            raise block.fault("two columns have the same area, year, sex and age; leave one out with --column N=ignore")
        cause = f"has the same area, year, sex and age as row {block.grid.lines[earlier]}"
        for column in (c for c in columns if c not in counts and c.role != "ignore" and c.role not in AREA_ROLES):
            if (first := text(block.grid.cells[earlier, column.index])) != text(block.grid.cells[later, column.index]):
                advice = f"choose with {column.advice(first, '--only')}, or add them with {column.advice('sum')}"
                raise block.grid.fault(later, f"{cause}, and column {column.title} tells them apart; {advice}")
        raise block.grid.fault(later, cause)


def _without_totals(figures: pd.DataFrame, key: list[str], reading: Reading) -> pd.DataFrame:
    """A total must be the sum of its parts. One without parts is of unknown sex or age."""
    for name in key:
        totals, others = figures[name] == TOTALS[name], ["table", *(other for other in key if other != name)]
        if totals.all():
            figures, key = figures.drop(columns=name), others[1:]
            continue
        parts = figures[~totals]
        if name == "area":
            codes = set(parts.area)
            parts = parts[parts.area.isin([code for code in codes if codes.isdisjoint(_above(code, reading))])]
        sums = parts.groupby(others).events.agg(added="sum", known="count", parts="size")
        given = figures[totals].join(sums, on=others)
        short = (given.events - given.added > 0.5) & (given.known == given.parts)
        for row in given[short | (given.added - given.events > 0.5)].head(1).to_dict("records"):
            cause = f"a total is given as {row['events']:,.0f}, but its parts sum to {row['added']:,.0f}"
            if not reading.options.ignore_totals:
                advice = "mend the table, or keep the parts with --ignore-totals"
                raise ImportFault(at(reading.label, row["line"], f"{cause}; {advice}"))
            reading.note(at(reading.label, row["line"], cause))
        alone = given[given.parts.isna() & (name in ("sex", "age"))][figures.columns]
        unknown = dim.UNKNOWN_SEX if name == "sex" else dim.UNKNOWN_AGE
        figures = pd.concat([figures[~totals], alone.assign(**{name: unknown})]) if len(alone) else figures[~totals]
    return figures


def _above(code: str, reading: Reading) -> list[str]:
    """A state's region is among them even if the warehouse has no regions."""
    state = code.removeprefix(UNKNOWN)
    region = [state[0]] if len(state) > 1 and reading.places.in_brazil(state) else []
    return [*reading.places.ancestors(state), *region, *({state} - {code})]
