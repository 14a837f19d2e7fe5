with years as (
    select
        projected.projection_id,
        ancestors.ancestor_code as area_code,
        projected.year,
        projected.sex,
        sum(projected.population) as population,
        sum(projected.births) as births,
        sum(projected.deaths) as deaths,
        sum(projected.net_migrants) as net_migrants
    from {{ ref('int_components_projected') }} as projected
    inner join {{ ref('int_area_ancestors') }} as ancestors using (area_code)
    group by all
),

components as (
    select
        * exclude (year, population),
        year as period_start,
        lead(year) over series as period_end,
        population as population_start,
        lead(population) over series as population_end
    from years
    window series as (partition by projection_id, area_code, sex order by year)
    qualify period_end is not null
),

shared_out as (
    select * from {{ ref('int_small_area_events') }}
    union all by name
    select
        projection_id,
        rolled.area_code,
        events.period_start,
        events.period_end,
        events.sex,
        sum(events.population_start) as population_start,
        sum(events.births) as births,
        sum(events.deaths) as deaths,
        sum(events.population_end) as population_end
    from {{ ref('int_parent_events') }} as events
    inner join {{ ref('int_parent_rollup') }} as rolled using (projection_id, parent_code)
    group by all
),

-- A method for small areas projects people, not moves: its migrants are whatever births and deaths leave unexplained.
events as (
    select * from components
    union all by name
    select *, population_end - population_start - births + deaths as net_migrants from shared_out
)

select
    projection_id, area_code, period_start, period_end, sex, population_start, births, deaths, net_migrants,
    population_end
from events
order by projection_id, area_code, period_start, sex
