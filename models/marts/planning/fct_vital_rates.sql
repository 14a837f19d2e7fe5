{{ config(materialized='view') }}

with levels as not materialized (
    select * from {{ portable(ref('int_fertility_levels')) }}
),

areas as (
    select
        * exclude (is_for_small_areas),
        area_code as life_table_code,
        0 as e0_female_gap,
        0 as e0_male_gap,
        null::double as mortality_level,
        null::varchar as own_reason
    from levels
    where not is_for_small_areas
    union all
    select
        projection_id, own.area_code, period_start, levels.period_end, levels.tfr * own.fertility_scale,
        levels.mean_age_at_childbearing, own.parent_code, own.e0_female_gap, own.e0_male_gap, own.mortality_level,
        own.e0_reason
    from {{ portable(ref('int_small_area_events')) }} as own
    inner join levels using (projection_id, period_start)
    where levels.is_for_small_areas and own.parent_code = levels.area_code
),

-- A projection of small areas has the life tables of the components that it takes its deaths from.
sources as (
    select distinct projection_id, components_id from {{ portable(ref('int_parent_events')) }}
)

select
    areas.projection_id,
    areas.area_code,
    areas.period_start,
    areas.period_end,
    areas.tfr,
    areas.mean_age_at_childbearing,
    mortality.e0_female + areas.e0_female_gap as e0_female,
    mortality.e0_male + areas.e0_male_gap as e0_male,
    {% for column in ['imr_female_per_1000', 'imr_male_per_1000'] %}
        case when areas.area_code = areas.life_table_code then mortality.{{ column }} end as {{ column }},
    {% endfor %}
    areas.mortality_level,
    coalesce(
        areas.own_reason, case when mortality.e0_female is null then 'no life table is projected for this period' end
    ) as e0_reason
from areas
left join sources using (projection_id)
left join {{ portable(ref('int_component_mortality')) }} as mortality
    on
        coalesce(sources.components_id, areas.projection_id) = mortality.projection_id
        and areas.life_table_code = mortality.area_code and areas.period_start = mortality.period_start
