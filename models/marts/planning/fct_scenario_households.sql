{{ config(materialized='view') }}

-- A scenario has the rates, index and urban share of `current`, and its own people.
with people as (
    select
        cells.projection_id,
        area_code,
        cells.year,
        sum(cells.population * cells.scale) as population,
        sum(cells.population * cells.scale * areas.rates[cells.age_from // 5 + 1]) as heads
    from ({{ in_cells(portable(ref('int_small_area_pyramids'))) }}) as cells
    inner join {{ portable(ref('int_headship_rates')) }} as areas using (area_code)
    inner join {{ portable(ref('int_small_area_projections')) }} as projections
        on cells.projection_id = projections.projection_id
    where projections.shares_id = 'current' and areas.projection_id = 'current'
    -- DuckDB 1.1 takes no filter through `group by all`.
    group by cells.projection_id, area_code, cells.year
),

inmates as (
    select planned.projection_id, area_code, years.year, sum(planned.heads) as heads
    from ({{ planned_inmates() }}) as planned
    inner join {{ portable(ref('int_dwellers')) }} as years using (area_code)
    where planned.owner_id != 'current' and years.projection_id = 'current' and planned.year <= years.year
    group by all
)

select
    people.projection_id,
    people.area_code,
    people.year,
    people.population,
    own.households + own.household_index * (people.heads - own.heads - coalesce(inmates.heads, 0)) as households,
    people.population * own.urban_share as urban,
    people.population - urban as rural
from people
left join inmates using (projection_id, area_code, year)
inner join {{ portable(ref('int_dwellers')) }} as own using (area_code, year)
where own.projection_id = 'current'
