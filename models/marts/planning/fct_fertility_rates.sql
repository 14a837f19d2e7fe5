{{ config(materialized='view') }}

select * from {{ portable(ref('int_component_fertility')) }}
union all
select * from {{ portable(ref('int_rolled_fertility')) }}
union all
-- A small area has its parent's age pattern, at the level that gives its births.
select
    projection_id, scales.area_code, period_start, rates.period_end, rates.age_from, rates.age_to,
    rates.asfr * scales.scale
from {{ portable(ref('int_fertility_scales')) }} as scales
inner join {{ portable(ref('int_parent_schedules')) }} as rates using (projection_id, parent_code, period_start)
