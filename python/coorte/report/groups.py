"""The pages of groups, which follow those of the areas, and the sections that any page adds up from its small areas."""

from duckdb import DuckDBPyConnection

from coorte.report.sql import BOUNDS, whole, yearly

GROUPS = """
    create or replace temp table report_groups as
    select *, ((select count(*) from report_areas) + row_number() over (order by "grouping", group_code) - 1)::integer
        as position
    from marts.dim_group
    where exists (from report_areas where projection_id = 'current');

    create or replace temp table report_group_members as
    select position, area_code from report_groups inner join marts.dim_group_area using ("grouping", group_code);

    -- Each page that leads with `current`, with the small areas that it is made of.
    create or replace temp table report_members as
    select position, ancestors.area_code, distance = 0 as is_own
    from report_areas as pages
    inner join intermediate.int_area_ancestors as ancestors on pages.area_code = ancestors.ancestor_code
    where has_detail and projection_id = 'current'
    union all
    select *, false from report_group_members
"""
BASE_YEAR = "(select base_year from marts.dim_projection where projection_id = 'current')"
# The columns are named in site/js/data.js.
INDEX = """
    select json_array("grouping", group_code, group_name, is_name_inferred, members)
    from report_groups
    inner join (
        select members.position, list_sort(list(areas.position)) as members
        from report_group_members as members inner join report_areas as areas using (area_code)
        group by all
    ) using (position)
    order by position
"""


def of_groups(table: str, columns: str, rest: str = "") -> str:
    return f"""
        select position, json_array({columns}) as item
        from {table} inner join report_groups using ("grouping", group_code) {rest}
    """


def summed(table: str, keys: str, value: str, columns: str, members: str = "report_group_members") -> str:
    """`value`, added up over each page's areas by `keys` and year, as `population`."""
    return f"""
        select position, json_array({columns}) as item
        from (
            select position, {keys}, year, sum({value}) as population
            from {table} inner join {members} using (area_code)
            group by all
        )
        group by position, {keys}
    """


def events(pages: str) -> str:
    """Yearly births, deaths and net migrants."""
    return f"""
        select
            position,
            json_array(list_sort(list(year)), {yearly("births")}, {yearly("deaths")}, {yearly("gain")}) as item
        from (
            select
                position,
                period_start as year,
                sum(births / (period_end - period_start)) as births,
                sum(deaths / (period_end - period_start)) as deaths,
                sum(net_migrants / (period_end - period_start)) as gain
            from marts.fct_components inner join {pages} using (projection_id, area_code)
            group by all
        )
        group by position
    """


PLANNING_TOTALS = """(
    from marts.fct_population_totals semi join (from marts.dim_projection where is_for_planning) using (projection_id)
)"""
SECTIONS = {
    "totals": summed(
        PLANNING_TOTALS, "projection_id", "population", f"projection_id, list_sort(list(year)), {yearly('population')}"
    ),
    "intervals": of_groups("marts.fct_group_intervals", f"year, {BOUNDS}", "where age_group = 'all'"),
    "censuses": f"""
        select position, json_array({BASE_YEAR}, {whole("last_census_population")}) as item
        from report_groups where last_census_population is not null
    """,
    "cells": of_groups(
        "marts.population_by_group",
        f"sex, age_from, {yearly('population')}",
        f"where year >= {BASE_YEAR} group by position, sex, age_from",
    ),
    "events": events("(select *, 'current' as projection_id from report_group_members)"),
    "bands": summed(
        "marts.fct_age_bands",
        "age_from, age_to, sex, band",
        "population",
        f"age_from, age_to, sex, band, min(year), {yearly('population')}",
    ),
}


def list_groups(connection: DuckDBPyConnection) -> list[str]:
    """Make `report_groups` and the tables of members, and return each group's row of the index."""
    connection.execute(GROUPS)
    return [row for (row,) in connection.execute(INDEX).fetchall()]
