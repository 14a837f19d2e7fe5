{% set keys = 'projection_id, year, sex, age_from, age_to' %}

with projections as (
    select * from {{ ref('int_small_area_projections') }} where needs_ages and not is_backtest and not match_official
),

shares as not materialized (
    select
        projection_id, match_official, parent_code, area_code, year, sex, parent_people, elapsed, shares_at_start,
        shares_at_end, if(match_official, coalesce(scales.official_ratio, 1), 1) as scale
    from {{ ref('int_planned_shares') }}
    left join {{ ref('int_official_scales') }} as scales using (projection_id, area_code, year)
),

small_areas as not materialized (
    select * replace (population * scale as population) from ({{ in_cells('shares') }})
),

-- Where areas match official totals, their parents are their sum.
parents as (
    select projection_id, parent_code, year, sex, age_from, {{ age_to('age_from', 'open_age') }} as age_to, population
    from {{ ref('int_parent_populations') }}
    semi join projections using (projection_id)
    where is_output
    union all
    select projection_id, parent_code, year, sex, age_from, age_to, sum(population)
    from small_areas
    where match_official
    group by all
),

populations as (
    select * from {{ ref('int_component_populations') }}
    union all by name
    select * from small_areas
    union all by name
    select {{ keys }}, rolled.area_code, sum(parents.population) as population
    from parents
    inner join {{ ref('int_parent_rollup') }} as rolled using (projection_id, parent_code)
    group by all
)

select projection_id, area_code, year, sex, age_from, age_to, population
from populations
