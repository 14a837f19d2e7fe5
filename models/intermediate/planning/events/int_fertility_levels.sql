with rates as (
    select *, false as is_for_small_areas from {{ ref('int_component_fertility') }}
    union all by name
    select *, false as is_for_small_areas from {{ ref('int_rolled_fertility') }}
    union all by name
    select * rename (parent_code as area_code), true as is_for_small_areas from {{ ref('int_parent_schedules') }}
)

select
    projection_id,
    area_code,
    period_start,
    period_end,
    is_for_small_areas,
    sum(asfr * (age_to + 1 - age_from)) as tfr,
    weighted_avg((age_from + age_to + 1) / 2, asfr) as mean_age_at_childbearing
from rates
group by all
order by all
