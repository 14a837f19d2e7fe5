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
    group by all
),

inmates as (
    select * from ({{ planned_inmates() }}) where owner_id != 'current'
)

select
    people.projection_id,
    people.area_code,
    people.year,
    people.population,
    own.households + own.household_index * (people.heads - own.heads - coalesce((
        select sum(inmates.heads) from inmates
        where
            inmates.projection_id = people.projection_id and inmates.area_code = people.area_code
            and inmates.year <= people.year
    ), 0)) as households,
    people.population * own.urban_share as urban,
    people.population - urban as rural
from people
inner join {{ portable(ref('int_dwellers')) }} as own using (area_code, year)
where own.projection_id = 'current'
