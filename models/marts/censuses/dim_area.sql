with areas as (
    select * from {{ ref('stg_areas') }}
),

totals as (
    select * from {{ ref('int_census_totals') }}
),

last_censuses as (
    select area_code, max(year) as year, arg_max(population, year) as population
    from totals
    group by area_code
),

links as (
    select * from {{ ref('int_boundary_links') }}
),

boundaries as (
    select area_code, is_new, is_origin_known from links
    union all
    select origin_code, false, true from links where is_origin_known
    union all
    select area_code, false, true from {{ ref('int_transfer_shares') }}
    union all
    select area_code, true, false
    from {{ ref('int_census_growth') }}
    where boundary_status = 'unknown_origin'
),

changes as (
    select area_code, bool_or(is_new) as is_new, bool_and(is_origin_known) as is_origin_known
    from boundaries
    group by area_code
)

select
    areas.area_code,
    areas.name,
    areas.level,
    areas.parent_code,
    areas.depth,
    areas.abbreviation,
    areas.intermediate_region_code,
    areas.immediate_region_code,
    areas.latitude,
    areas.longitude,
    last_censuses.year as last_census_year,
    last_censuses.population as last_census_population,
    case
        when last_censuses.year is null and changes.area_code is null then 'no_data'
        when last_censuses.year < max(last_censuses.year) over (partition by areas.level) then 'extinct'
        when not changes.is_origin_known then 'unknown_origin'
        when changes.is_new then 'new'
        when changes.area_code is not null then 'changed'
        else 'unchanged'
    end as boundary_status
from areas
left join last_censuses using (area_code)
left join changes using (area_code)
order by areas.depth, areas.area_code
