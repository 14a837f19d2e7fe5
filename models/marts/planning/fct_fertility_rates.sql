{{ config(materialized='view') }}

-- A small area has its parent's age pattern, at the level that gives its births.
with scaled as not materialized (
    select
        projection_id,
        parent_code,
        scales.area_code,
        period_start,
        rates.period_end,
        rates.age_from,
        rates.age_to,
        rates.asfr * scales.scale as asfr,
        rates.women
    from {{ portable(ref('int_fertility_scales')) }} as scales
    inner join {{ portable(ref('int_parent_schedules')) }} as rates using (projection_id, parent_code, period_start)
)

select * from {{ portable(ref('int_component_fertility')) }}
union all
select * exclude (parent_code, women) from scaled
where area_code != parent_code
union all
select
    projection_id, rolled.area_code, scaled.period_start, scaled.period_end, scaled.age_from, scaled.age_to,
    {{ pooled_asfr('scaled.asfr', 'scaled.women') }}
from scaled
inner join {{ portable(ref('int_parent_rollup')) }} as rolled using (projection_id, parent_code)
where scaled.area_code = parent_code
group by all
