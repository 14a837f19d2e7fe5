"""The list of areas: their order, the projection that leads each one's page, and the index that search and maps use."""

from duckdb import DuckDBPyConnection

# An area's page leads with `current`. Failing that, it takes the projection with ages that reaches the smallest areas,
# so that an area and its parent agree, and of those the one that starts latest.
AREAS = """
    create or replace temp table report_areas as
    with levels as (select level, max(depth) as reach from marts.dim_area group by level),
    leading_projections as (
        select
            area_code,
            arg_min(projection_id, (projection_id != 'current', not has_ages, -reach, -base_year, projection_id))
                as projection_id
        from (select distinct projection_id, area_code from marts.fct_population_totals)
        inner join marts.dim_projection using (projection_id)
        inner join levels using (level)
        where status = 'built'
        group by area_code
    )
    select
        *,
        (row_number() over (order by depth, parent_code, area_code) - 1)::integer as position,
        count(*) over (order by depth) <= $detail_limit as has_detail,
        depth = 0 or depth < max(depth) over () as is_upper
    from marts.dim_area
    left join leading_projections using (area_code)
"""

# The columns are named in site/js/data.js.
INDEX = """
    select '[' || string_agg(
        json_array(
            area_code, name, level, parent_code, depth, abbreviation, round(longitude, 4), round(latitude, 4),
            projection_id, round(last_census_population)::bigint, boundary_status, has_detail
        ),
        ',' order by position
    ) || ']'
    from report_areas
"""


def list_areas(connection: DuckDBPyConnection, detail_limit: int) -> None:
    """Make `report_areas`. Levels get detail, from the top, while they hold `detail_limit` areas between them."""
    connection.execute(AREAS, {"detail_limit": detail_limit})
    connection.execute(
        "set variable base_year = (select max(base_year) from marts.dim_projection where projection_id = 'current')"
    )


def area_index(connection: DuckDBPyConnection) -> str:
    [(index,)] = connection.execute(INDEX).fetchall()
    return str(index)
