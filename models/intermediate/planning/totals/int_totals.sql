with ancestors as (
    select * from {{ ref('int_area_ancestors') }}
),

ageless as (
    {{ on_latest_boundaries(ref('int_totals_without_ages'), 'projection_id, year', ['population']) }}
),

their_parents as (
    select parents.projection_id, rolled.area_code, parents.year, sum(parents.population) as population
    from {{ ref('int_parent_populations') }} as parents
    inner join {{ ref('int_parent_rollup') }} as rolled using (projection_id, parent_code)
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
    where parents.is_output and not projections.needs_ages and projections.is_published
    group by all
),

without_ages as (
    -- The areas themselves, and any level between them and their parents: regions, when states go under the country.
    select
        ageless.projection_id, ancestors.ancestor_code as area_code, ageless.year, sum(ageless.population) as population
    from ageless
    inner join ancestors using (area_code)
    anti join {{ ref('int_parent_rollup') }} as rolled
        on ageless.projection_id = rolled.projection_id and ancestors.ancestor_code = rolled.area_code
    inner join {{ ref('int_small_area_projections') }} as projections
        on ageless.projection_id = projections.projection_id
    where projections.is_published and (ancestors.distance = 0 or projections.parent_level is not null)
    group by all
    union all
    select * from their_parents
),

totals as (
    select * from {{ ref('int_age_structures') }}
    union all by name
    select * from without_ages
)

select
    *,
    {{ growth_rate_pct('lag(population) over years', 'population', 'year - lag(year) over years') }} as growth_rate_pct
from totals
window years as (partition by projection_id, area_code order by year)
order by area_code, projection_id, year
