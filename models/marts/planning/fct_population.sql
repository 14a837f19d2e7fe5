{% set keys = 'projection_id, year, sex, age_from, age_to' %}

with projections as (
    select * from {{ ref('int_small_area_projections') }} where needs_ages and not is_backtest and not match_official
),

cells as not materialized (
    {{ in_cells(ref('int_planned_shares')) }}
),

matched as not materialized (
    select cells.* replace (cells.population * coalesce(scales.official_ratio, 1) as population)
    from cells
    left join {{ ref('int_official_scales') }} as scales using (projection_id, area_code, year)
    where cells.match_official
),

-- Where areas match official totals, their parents are their sum.
parents as (
    select projection_id, parent_code, year, sex, age_from, {{ age_to('age_from', 'open_age') }} as age_to, population
    from {{ ref('int_parent_populations') }}
    semi join projections using (projection_id)
    where is_output
    union all
    select projection_id, parent_code, year, sex, age_from, age_to, sum(population)
    from matched
    group by all
),

populations as (
    select * from {{ ref('int_component_populations') }}
    union all by name
    select * from cells where not match_official
    union all by name
    select * from matched
    union all by name
    select {{ keys }}, rolled.area_code, sum(parents.population) as population
    from parents
    inner join {{ ref('int_parent_rollup') }} as rolled using (projection_id, parent_code)
    group by all
)

select projection_id, area_code, year, sex, age_from, age_to, population
from populations
