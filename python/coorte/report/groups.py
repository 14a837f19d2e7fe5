"""The pages of groups, which follow those of the areas, and the small areas that any page is made of."""

from duckdb import DuckDBPyConnection

GROUPS = """
    create or replace temp table report_groups as
    select *, ((select count(*) from report_areas) + row_number() over (order by "grouping", group_code) - 1)::integer
        as position
    from marts.dim_group
    where exists (from report_areas where projection_id = 'current');

    create or replace temp table report_group_members as
    select position, area_code from report_groups inner join marts.dim_group_area using ("grouping", group_code);

    -- Each larger area that leads with `current`, with the parents of the small areas that it is made of.
    create or replace temp table report_parents as
    select distinct position, small.parent_code
    from report_areas as pages
    inner join intermediate.int_area_ancestors as ancestors on pages.area_code = ancestors.ancestor_code
    inner join marts.dim_area as small on ancestors.area_code = small.area_code
    where has_detail and projection_id = 'current' and distance > 0
"""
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


def list_groups(connection: DuckDBPyConnection) -> list[str]:
    """Make `report_groups` and the tables of members, and return each group's row of the index."""
    connection.execute(GROUPS)
    return [row for (row,) in connection.execute(INDEX).fetchall()]
