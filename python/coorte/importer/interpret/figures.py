"""Unfold a block, long or wide, into one row per figure: line, area, when, sex, age, value and gap."""

from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd

from coorte.dataset.problems import shown
from coorte.ibge import is_municipal, upper_area
from coorte.importer.areas.places import Places
from coorte.importer.interpret import aggregates, scope
from coorte.importer.interpret import dimensions as dim
from coorte.importer.interpret.columns import AREA_ROLES
from coorte.importer.interpret.families import AGGREGATES
from coorte.importer.interpret.headings import Facts
from coorte.importer.interpret.meaning import Meaning
from coorte.importer.interpret.numbers import read_numbers
from coorte.importer.open.grid import Floats, Ints, Mask, text
from coorte.importer.options import Reading, some
from coorte.text.headers import UNREAD, Level, hint_of
from coorte.text.labels import Gap
from coorte.text.phrases import read_heading

KEY = ["area", "when", "sex", "age"]
_WHAT = {"when": "a year or a date", "sex": "a sex", "age": "an age group"}
_MONTHS_IN_A_YEAR = 12


def unfold(meaning: Meaning, reading: Reading) -> pd.DataFrame | None:
    """None if the block has no figure."""
    options = reading.options
    grid, rows, facts = meaning.block.grid, meaning.chosen.rows, list(meaning.headed.facts.values())
    values, gaps = read_numbers(grid, rows, [c.index for c in meaning.headed.facts], reading, counts=True)
    if meaning.family is AGGREGATES:
        values, facts = aggregates.settle(values, gaps, facts, reading)
        gaps = np.zeros(values.shape, dtype=np.int8)
    _refuse_ratios(meaning, values)
    has_ages = "age" in meaning.labels or any("age" in own for own in facts)
    if options.na_as_zero and (not has_ages or meaning.chosen.added or meaning.headed.added):
        values = np.where(np.isin(gaps, (Gap.EMPTY, Gap.NA)), 0, values)
    peopled = _of_areas_with_figures(meaning, rows, np.isfinite(values).sum(axis=1) > 0, reading)
    rows, values, gaps = rows[peopled], values[peopled], gaps[peopled]
    if not len(rows):
        return None

    def keys(role: str, stated: Callable[[], str], make: Callable[[list[str]], dim.Parser]) -> tuple[Ints, Ints]:
        """For each figure, the key of its label and a number that stands for the label as written."""
        positions, written, by_row = _written(meaning, rows, facts, role)
        written = written if role in meaning.labels else [label or stated() for label in written]
        parsed = list(map(make(written), written))
        if None in parsed:
            label = written[bad := parsed.index(None)]
            row = rows[(positions == bad).argmax()] if by_row else meaning.block.header.row
            missing = role == "when" and not label and role not in meaning.labels
            cause = (
                "no column or title gives the year; give --year" if missing else f"{shown(label)} is not {_WHAT[role]}"
            )
            raise grid.fault(row, cause)
        positions = np.repeat(positions, len(facts)) if by_row else np.tile(positions, len(rows))
        return np.array(parsed, dtype=np.int64)[positions], positions

    has_sexes = "sex" in {*meaning.labels, *meaning.chosen.facts, *meaning.sections} or any("sex" in f for f in facts)
    sex = meaning.said.sex if has_sexes else scope.stated_sex(grid, meaning.said, reading)
    areas = _areas(meaning, rows, facts, reading)
    year = partial(scope.stated_when, grid, meaning.said, options)
    own_sex = sex if sex and (meaning.sections or not has_sexes) else "total"
    ages, spellings = keys("age", lambda: "total", lambda labels: dim.age_parser(labels, reading))
    figures = pd.DataFrame(
        {
            "line": np.repeat(grid.lines[rows], len(facts)),
            "area": areas,
            "when": keys("when", year, lambda labels: dim.when_parser(labels, grid.label, options))[0],
            "sex": keys("sex", lambda: own_sex, dim.sex_parser)[0],
            "age": ages,
            "spelling": spellings,
            "value": values.ravel(),
            "gap": gaps.ravel(),
        }
    )
    if sex in ("male", "female") and has_sexes and not set(figures.sex.unique()) >= {dim.MALE, dim.FEMALE}:
        # Under a title of one sex, the Total is of that sex too.
        both = figures.sex == dim.BOTH
        figures = figures.assign(sex=dim.SEX_NAMES.index(sex)) if both.all() else figures[~both]
    if options.year:
        figures = figures[figures.when // dim.YEAR == options.year]
    if meaning.family is AGGREGATES and len(facts) > 1:
        figures = figures[figures.value.notna()]
    _refuse_repeated_rows(meaning, rows)
    figures = _without_regions_named_as_states(figures, meaning, reading)
    if meaning.chosen.added or meaning.headed.added:
        _report_lost_parts(figures, reading)
        figures = _added(figures, [*KEY, "spelling"])
    for column in (column for column in meaning.columns if column.role == "definition"):
        labels = map(text, grid.cells[rows, column.index])
        figures = figures.assign(definition=figures.line.map(dict(zip(grid.lines[rows], labels, strict=True))))
    return _one_label_an_age(_with_first_year(figures)).drop(columns="spelling")


def _refuse_ratios(meaning: Meaning, values: Floats) -> None:
    """Figures that nothing calls people must at least look like people."""
    if meaning.chosen.people or not (fractions := values[values % 1 > 0]).size:
        return
    roles = {*meaning.labels, *(role for facts in meaning.headed.facts.values() for role in facts)}
    if np.nanmax(values) <= 100 or np.nanmedian(values) <= 20 or not {"sex", "age"} & roles:
        advice = next(iter(meaning.headed.facts)).advice("population")
        cause = f"nothing says that the figures are people, and they have decimals, as {fractions[0]:g}"
        raise meaning.block.fault(f"{cause}; if they are, give {advice}")


def _written(meaning: Meaning, rows: Ints, facts: list[Facts], role: str) -> tuple[Ints, list[str], bool]:
    """The distinct labels of a role, their positions, and whether these are of the rows or of the columns."""
    column = meaning.labels.get(role) or meaning.chosen.facts.get(role)
    if not column and role not in meaning.sections:
        positions, distinct = pd.factorize(np.array([own.get(role, "") for own in facts], dtype=object))
        return positions, list(distinct), False
    cells = meaning.block.grid.cells[rows, column.index] if column else meaning.sections[role][rows]
    positions, distinct = pd.factorize(cells)
    written = list(map(text, distinct))
    if column and role not in meaning.labels:
        written = [read_heading(label).facts.get(role, "") for label in written]
    return positions, written, True


def _areas(meaning: Meaning, rows: Ints, facts: list[Facts], reading: Reading) -> Ints:
    places = reading.places
    grid, labels, top = meaning.block.grid, meaning.labels, meaning.block.header.row
    if set(AREA_ROLES) & set(labels):
        named = labels["name"].hint.levels if "name" in labels else frozenset()
        towns, declared = named == {Level.MUNICIPALITY}, frozenset() if "code" in labels else named
        indexes = {role: column.index for role, column in labels.items()}
        numbers = np.repeat(dim.area_numbers(grid, rows, indexes, towns, reading), len(facts))
    elif all("name" in own for own in facts):
        declared = frozenset(level for name in meaning.block.header.dimensions for level in hint_of(name).levels)
        numbers = np.tile(dim.named_areas(grid, top, [own["name"] for own in facts], False, reading), len(rows))
    else:
        name, level = scope.stated_area(grid, meaning.said, reading.options)
        numbers = dim.named_areas(grid, top, [name], level == Level.MUNICIPALITY, reading)
        _refuse_namesakes(meaning, frozenset({level}), [places.codes[numbers[0]]], places)
        return np.repeat(numbers, len(rows) * len(facts))
    codes = [code for number in pd.unique(numbers) if (code := places.codes[number]) in places.areas]
    _refuse_namesakes(meaning, declared, codes, places)
    levels = {places.areas[code].level for code in codes}
    upper = [level for level in (Level.COUNTRY, Level.REGION, Level.STATE) if level.name.lower() in levels]
    scope.check_selections(grid, meaning.said, min(upper, default=Level.MUNICIPALITY), "municipality" in levels)
    return numbers


def _refuse_namesakes(meaning: Meaning, declared: frozenset[Level], codes: list[str], places: Places) -> None:
    """A municipality's main district has its name, and many a bairro has that of another."""
    if min(declared, default=Level.ANY) <= Level.MUNICIPALITY or not codes:
        return
    if all(places.in_brazil(code) and (upper_area(code) or is_municipal(code)) and len(code) <= 7 for code in codes):
        cause = f"the table is of parts of municipalities, and only has the name of {places.describe(codes[0])}"
        raise meaning.block.fault(f"{cause}; get it with its codes")


def _of_areas_with_figures(meaning: Meaning, rows: Ints, has_figure: Mask, reading: Reading) -> Mask:
    """SIDRA lists extinct areas, such as Guanabara and Cococi, with nothing but signs."""
    grid, columns = meaning.block.grid, [meaning.labels[role].index for role in AREA_ROLES if role in meaning.labels]
    if has_figure.all() or not columns:
        return np.ones(len(rows), dtype=bool)
    areas = grid.combinations(rows, columns)
    kept = np.isin(areas, areas[has_figure])
    if len(firsts := rows[~kept][np.unique(areas[~kept], return_index=True)[1]]):
        names = [shown(" ".join(text(grid.cells[row, c]) for c in columns).strip()) for row in firsts]
        reading.note(f"left out for having no figure at all: {some(names)}")
    return kept


def _refuse_repeated_rows(meaning: Meaning, rows: Ints) -> None:
    """Name the column that tells them apart. Rows that no column does are reported later, with their figures."""
    grid, chosen = meaning.block.grid, meaning.chosen
    key = {*meaning.labels.values(), *chosen.added, *chosen.facts.values()}
    others = [column for column in meaning.columns if column not in key and column not in meaning.headed.facts]
    if meaning.sections or not (others or chosen.added or meaning.headed.added):
        return
    positions = grid.combinations(rows, [column.index for column in key])
    if not len(repeats := np.flatnonzero(pd.Index(positions).duplicated())):
        return
    later, earlier = rows[repeats[0]], rows[(positions == positions[repeats[0]]).argmax()]
    cause = f"has the same area, year, sex and age as row {grid.lines[earlier]}"
    differing = [c for c in others if grid.cells[later, c.index] != grid.cells[earlier, c.index] and not c.is_index]
    for column in sorted(differing, key=lambda column: (column.is_numeric, column.count))[:1]:
        first, second = (text(grid.cells[row, column.index]) for row in (earlier, later))
        raise grid.fault(
            later,
            f"{cause}; column {column.title} tells them apart ({shown(first)}, {shown(second)}). Choose with "
            f"{column.advice(first, '--only')}, add them with {column.advice('sum')}, or say what it is with --column",
        )
    if chosen.added or meaning.headed.added:
        raise grid.fault(later, f"{cause}, and is listed twice")


def _without_regions_named_as_states(figures: pd.DataFrame, meaning: Meaning, reading: Reading) -> pd.DataFrame:
    """Where only names tell the levels apart, the state is the larger of the two."""
    name = meaning.labels.get("name")
    if not name or not name.hint.levels & UNREAD or {"code", "level"} & set(meaning.labels) or meaning.chosen.added:
        return figures
    states = figures[figures.area.isin([n for n, code in enumerate(reading.places.codes) if upper_area(code)])]
    smaller = states.sort_values("value", ascending=False, kind="stable").duplicated([*KEY, "spelling"])
    if len(regions := states[smaller.reindex(states.index)]):
        lines = some([str(line) for line in regions.line.unique()])
        reading.note(f"left out as a region that has the name of its state, and fewer people: row {lines}")
    return figures.drop(regions.index)


def _report_lost_parts(figures: pd.DataFrame, reading: Reading) -> None:
    """A sum with an unknown part is unknown, and its known parts are lost with it."""
    lost = figures[figures.value.isna().groupby([figures[name] for name in KEY]).transform("any")]
    known = lost[lost.age == dim.ALL_AGES].groupby(["area", "when"]).value.sum()
    places = reading.places
    named = [
        f"{places.describe(places.codes[row['area']])} with {row['value']:,.0f} in {row['when'] // dim.YEAR}"
        for row in known[known > 0].reset_index().to_dict("records")
    ]
    if named:
        advice = "to keep them, fill in the cell, or give --na-as-zero if an empty one means nobody"
        reading.note(f"left out, as one of their parts has no figure: {some(named)}; {advice}")


def _added(figures: pd.DataFrame, key: list[str]) -> pd.DataFrame:
    groups = figures.groupby(key, sort=False)
    added = {"line": groups.line.min(), "gap": groups.gap.max(), "value": groups.value.sum(skipna=False)}
    return pd.DataFrame(added).reset_index()


def _with_first_year(figures: pd.DataFrame) -> pd.DataFrame:
    """Ages in months repeat the first year. They are added up only if all twelve stand in its place."""
    if not (months := figures.age == dim.MONTHS_OF_AGE).any():
        return figures
    if (figures.age == 0).any() or figures.spelling[months].nunique() != _MONTHS_IN_A_YEAR:
        return figures[~months]
    return pd.concat([_added(figures[months].assign(age=0, spelling=-1), [*KEY, "spelling"]), figures[~months]])


def _one_label_an_age(figures: pd.DataFrame) -> pd.DataFrame:
    """SIDRA has both `Menos de 1 ano` and `0 ano`, and fills one of them or both alike."""
    spellings = figures.age.groupby(figures.spelling).first()
    twice = figures.age.isin(spellings[spellings.duplicated()])
    if not twice.any():
        return figures
    own = figures[twice].sort_values("value", ascending=False, kind="stable")
    best = own.groupby(KEY)[["spelling", "value"]].transform("first")
    spare = (own.spelling != best.spelling) & ((own.value.fillna(0) == 0) | (own.value == best.value))
    return pd.concat([figures[~twice], own[~spare]])
