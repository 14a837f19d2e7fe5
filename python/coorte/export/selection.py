"""The rows of each mart that pass the filters, as SQL."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any

import pyarrow as pa
from duckdb import DuckDBPyConnection

from coorte.errors import CoorteError
from coorte.export.catalog import (
    OF_RECOMMENDED,
    ON_REQUEST,
    RECOMMENDED,
    WIDE,
    Column,
    Mart,
    literal,
    quoted,
    read_marts,
)
from coorte.export.filters import Areas, Filters, check_known, check_projections, find_years
from coorte.export.groups import Groups

BATCH_ROWS = 250_000
NAME_COLUMNS = (
    Column("area_name", "VARCHAR", "The area's name."),
    Column("area_level", "VARCHAR", "The kind of area. Keep one kind before adding up."),
    Column("state_abbreviation", "VARCHAR", "That of the state which the area is or lies in (sigla da UF), if any."),
)
NAMES = """(
    with recursive named as (
        select area_code, name as area_name, level as area_level, if(level = 'state', abbreviation, null) as state
        from marts.dim_area where parent_code is null
        union all
        select areas.area_code, name, level, if(level = 'state', abbreviation, state)
        from marts.dim_area as areas inner join named on areas.parent_code = named.area_code
    )
    select * rename (state as state_abbreviation) from named
)"""


class Selection:
    """A filter applies to the marts that have its column, and leaves the others whole.

    But a mart of the recommended projection is left out, or refused, where only others are asked for.

    With `names`, the marts that have only an area's code gain NAME_COLUMNS, after their own.
    """

    def __init__(self, connection: DuckDBPyConnection, filters: Filters, *, names: bool = False) -> None:
        self.connection = connection
        self.filters = filters
        self.names = names
        self.marts = read_marts(connection)
        self._named = {name for name, mart in self.marts.items() if names and lacks_names(mart)}
        for name in self._named:
            self.marts[name] = replace(self.marts[name], columns=self.marts[name].columns + NAME_COLUMNS)
        check_known("table", filters.tables, self.marts)
        check_projections(connection, filters.projections)
        if WIDE in filters.tables and len(set(filters.projections)) > 1:
            raise CoorteError(f"{WIDE} holds one projection at a time: name one, or take fct_population")
        self._unwanted = OF_RECOMMENDED if filters.projections and RECOMMENDED not in filters.projections else ()
        for name in filters.tables:
            if name in self._unwanted:
                raise CoorteError(
                    f"{name} holds only {RECOMMENDED}, not {', '.join(filters.projections)}: take fct_population or"
                    " fct_population_totals, or for groups a workbook with --group and no --table"
                )
        usual = [name for name in self.marts if name not in (*ON_REQUEST, *self._unwanted)]
        self.tables = [self.marts[name] for name in dict.fromkeys(filters.tables or usual)]

        self._areas: set[str] | None = None
        self._areas_and_ancestors: set[str] | None = None
        self._years: list[int] = []
        self._groups: set[str] | None = None
        if filters.areas or filters.levels or filters.groupings or filters.groups:
            self._select_areas()

        for projection in filters.projections:
            self._check_has_areas(projection)
        if filters.years:
            self._years = find_years(filters.years, self._known_years())

    def source(self, name: str) -> str:
        """The mart's selected rows, to stand after `from`."""
        mart = self.marts[name]
        relation = f"marts.{quoted(name)}"
        if mart.view_query and self.filters.projections:
            # The view then chooses among the selected projections.
            relation = f"(with dim_projection as {self.source('dim_projection')} from ({mart.view_query}))"
        return f"(select * from {relation} where {' and '.join(self._conditions(mart)) or 'true'})"

    def query(self, mart: Mart) -> str:
        """In the order of the grain, so that the same warehouse gives the same file."""
        order = ", ".join(f"selected.{quoted(key)}" if mart.has(key) else key for key in mart.grain)
        rows = self.source(mart.name)
        if mart.name in self._named:
            rows = f"(from {rows} left join {NAMES} using (area_code))"
        return f"select * from {rows} as selected order by {order or 'all'}"

    def batches(self, query: str) -> pa.RecordBatchReader:
        return self.connection.sql(query).to_arrow_reader(BATCH_ROWS)

    def rows(self, query: str) -> list[tuple[Any, ...]]:
        return self.connection.execute(query).fetchall()

    def count(self, relation: str) -> int:
        return int(self.rows(f"select count(*) from {relation}")[0][0])

    @property
    def is_synthetic(self) -> bool:
        return bool(self.count("marts.dim_dataset where is_synthetic"))

    @cached_property
    def release(self) -> dict[str, str]:
        """Those of dim_dataset's columns that tell these figures from others, and that this warehouse has filled."""
        [row] = self.connection.sql("from marts.dim_dataset").to_arrow_table().to_pylist()
        row["dataset"], row["is_synthetic"] = row["name"], str(row["is_synthetic"]).lower()
        keys = ("dataset", "release_name", "release_date", "is_synthetic", "coorte_version")
        return {key: str(row[key]) for key in keys if row.get(key) is not None}

    def shortfalls(self) -> list[str]:
        """Notes on the tables that a filter does not apply to."""
        filters, notes = self.filters, []
        if left_out := [name for name in self._unwanted if name in self.marts and not filters.tables]:
            notes.append(f"left out, as they hold only {RECOMMENDED}: {', '.join(left_out)}")
        tables = [mart for mart in self.tables if filters.tables or not mart.name.startswith("dim_")]
        if len(set(filters.projections)) > 1 and (single := [m.name for m in tables if m.name in OF_RECOMMENDED]):
            notes.append(f"these hold only {RECOMMENDED}: {', '.join(single)}")
        placed = [mart for mart in tables if mart.has("area_code") or mart.has("group_code")]
        projected = [mart for mart in tables if mart.has("projection_id") or mart.name in OF_RECOMMENDED]
        for flag, is_given, filtered in (
            # Nobody expects these two to narrow a census, unless it is all that they ask for.
            ("--projection", filters.projections and filters.tables, projected),
            ("--grouping", filters.groupings and filters.tables, [mart for mart in tables if mart.has("group_code")]),
            ("--area", filters.areas, placed),
            ("--group", filters.groups, placed),
            ("--level", filters.levels, [mart for mart in tables if mart.has("area_code")]),
            ("--year", filters.years, [mart for mart in tables if _years_of(mart)]),
        ):
            if is_given and (whole := [mart.name for mart in tables if mart not in filtered]):
                notes.append(f"{flag} does not narrow {', '.join(whole)}")
        return notes

    def summed_by_group(self, name: str, *keys: str) -> str:
        """A mart's selected projections and years, over all the areas of each selected group."""
        conditions = " and ".join([self._in_groups(), *self._conditions(self.marts[name], by_area=False)])
        return f"""(
            select projection_id, "grouping", group_code, group_name, year, {"".join(f"{key}, " for key in keys)}
                sum(population) as population
            from marts.{name} inner join marts.dim_group_area using (area_code)
            where {conditions}
            group by all
        )"""

    def _in_groups(self) -> str:
        return f""""grouping" || ':' || group_code in (select unnest([{_listed(self._groups or ())}]::varchar[]))"""

    def _conditions(self, mart: Mart, *, by_area: bool = True) -> Iterable[str]:
        if self.filters.projections and mart.has("projection_id"):
            yield f"(projection_id in ({_listed(self.filters.projections)}) or projection_id is null)"
        areas = self._areas_and_ancestors if mart.name == "dim_area" else self._areas
        if by_area and areas is not None and mart.has("area_code"):
            yield f"area_code in (select unnest([{_listed(areas)}]))"
        if self._groups is not None and mart.has("group_code"):
            yield self._in_groups()
        if self._years and mart.has("year"):
            yield f"year in ({', '.join(map(str, self._years))})"
        elif self._years and (years := _years_of(mart)):
            yield f"list_has_any({years}, {self._years})"

    def _select_areas(self) -> None:
        tree = Areas(self.connection)
        check_known("level", self.filters.levels, set(tree.levels.values()))
        named = tree.within([tree.find(text) for text in self.filters.areas]) if self.filters.areas else None
        members = self._select_groups(named)
        if named is None and not members and not self.filters.levels:
            return
        areas = (named or set()) | members or set(tree.levels)
        if self.filters.levels:
            areas = {code for code in areas if tree.levels[code] in self.filters.levels}
        if not areas:
            places = ", ".join([*self.filters.areas, *self.filters.groups])
            raise CoorteError(f"no {' or '.join(self.filters.levels)} lies in {places}")
        self._areas, self._areas_and_ancestors = areas, tree.with_ancestors(areas)

    def _select_groups(self, areas: set[str] | None) -> set[str]:
        """Returns the areas of the groups that were named."""
        if "dim_group_area" not in self.marts:
            if self.filters.groupings or self.filters.groups:
                raise CoorteError("this warehouse has no groups: build it again with `coorte run`")
            return set()
        groups = Groups(self.connection)
        chosen = groups.chosen(self.filters.groupings, self.filters.groups, areas)
        self._groups = {":".join(key) for key in chosen}
        return groups.members(chosen) if self.filters.groups else set()

    def _check_has_areas(self, projection: str) -> None:
        is_it = f"projection_id = {literal(projection)}"
        if self._areas is not None and not self.count(f"{self.source('fct_population_totals')} where {is_it}"):
            [(level,)] = self.rows(f"select level from marts.dim_projection where {is_it}")
            raise CoorteError(f"projection {projection} has no figures for these areas: its lowest level is {level}")

    def _known_years(self) -> set[int]:
        dated = [mart for mart in self.tables if _years_of(mart)]
        if self.filters.projections:
            # A census year, or a life table's, is no reason to accept a year that the projection lacks.
            dated = [mart for mart in dated if mart.has("projection_id")] or dated
            dated = [mart for mart in dated if mart.name == "fct_population_totals"] or dated
        return {
            year
            for mart in dated
            for (years,) in self.rows(f"select {_years_of(mart)} from ({self._distinct_times(mart)})")
            for year in years or ()
            if year is not None
        }

    def _distinct_times(self, mart: Mart) -> str:
        return f"select distinct columns('^(year|period_start|period_end)$') from {self.source(mart.name)}"


def lacks_names(mart: Mart) -> bool:
    return mart.has("area_code") and mart.name not in ("dim_area", WIDE)


def _years_of(mart: Mart) -> str | None:
    """SQL for the list of years that a row belongs to. A period holds its first year and not its last."""
    if mart.has("year"):
        return "[year]"
    return "range(period_start, period_end)" if mart.has("period_start") else None


def _listed(texts: Iterable[str]) -> str:
    return ", ".join(map(literal, sorted(texts)))
