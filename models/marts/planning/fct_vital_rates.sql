{{ config(materialized='view') }}

with levels as not materialized (
    select * from {{ portable(ref('int_fertility_levels')) }}
),

fertility as (
    select * exclude (is_for_small_areas) from levels where not is_for_small_areas
    union all
    select
        projection_id, own.area_code, period_start, levels.period_end, levels.tfr * own.fertility_scale,
        levels.mean_age_at_childbearing
    from {{ portable(ref('int_small_area_events')) }} as own
    inner join levels using (projection_id, period_start)
    where levels.is_for_small_areas and own.parent_code = levels.area_code
),

-- A projection of small areas has the life tables of the components that it takes its deaths from.
sources as (
    select distinct projection_id, components_id from {{ portable(ref('int_parent_events')) }}
)

select fertility.*, mortality.* exclude (projection_id, area_code, period_start)
from fertility
left join sources using (projection_id)
left join {{ portable(ref('int_component_mortality')) }} as mortality
    on
        coalesce(sources.components_id, fertility.projection_id) = mortality.projection_id
        and fertility.area_code = mortality.area_code and fertility.period_start = mortality.period_start
