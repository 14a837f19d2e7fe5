with scales as (
    select
        projection_id, parent_code, period_start,
        {{ fertility_scale('sum(births)', 'max(births_at_rates)') }} as scale
    from {{ ref('int_parent_events') }}
    group by all
)

select
    projection_id,
    rolled.area_code,
    period_start,
    rates.period_end,
    rates.age_from,
    rates.age_to,
    {{ pooled_asfr('rates.asfr * scales.scale', 'rates.women') }} as asfr
from {{ ref('int_parent_schedules') }} as rates
inner join scales using (projection_id, parent_code, period_start)
inner join {{ ref('int_parent_rollup') }} as rolled using (projection_id, parent_code)
group by all
