{{ config(materialized='view') }}

select * from {{ portable(ref('int_component_fertility')) }}
union all
select * from {{ portable(ref('int_rolled_fertility')) }}
union all
-- A small area has its parent's age pattern, at the level that gives its births.
select
    projection_id, own.area_code, period_start, rates.period_end, rates.age_from, rates.age_to,
    rates.asfr * own.fertility_scale
from {{ portable(ref('int_small_area_events')) }} as own
inner join {{ portable(ref('int_parent_schedules')) }} as rates using (projection_id, parent_code, period_start)
