with settings as (
    select settings.*, projections.is_combination
    from {{ ref('int_growth_settings') }} as settings
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
),

-- Each fitted power holds from its age up to the next one's.
fitted as (
    select projection_id, parent_code, regexp_extract(parameter, '\d+$')::integer as from_age, value
    from {{ ref('int_growth_parameters') }}
    where parameter like 'k_power_from_%'
),

cells as (
    select projection_id, parent_code, ages.age_from, arg_max(fitted.value, fitted.from_age) as k_power
    from fitted
    inner join range(0, 155, 5) as ages (age_from) on fitted.from_age <= ages.age_from
    group by all
)

-- A combination has the same powers everywhere, and its fertility converges step by step.
select
    projection_id,
    parent_code,
    {{ by_age('if(is_combination, 2 / 3, k_power)') }} as k_power,
    if(settings.is_combination, 1 / 3, settings.sex_power) as sex_power,
    if(settings.is_combination, 3 / 4, settings.fertility_power) as fertility_power,
    if(settings.is_combination, 3 / 4, 1) as fertility_persistence
from settings
inner join cells using (projection_id, parent_code)
group by all
