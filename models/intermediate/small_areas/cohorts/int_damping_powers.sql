with settings as (
    select settings.*, projections.is_combination, unnest(range(0, 155, 5)) as age_from
    from {{ ref('int_growth_settings') }} as settings
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
),

-- Each fitted power holds from its age up to the next one's.
fitted as (
    select projection_id, parent_code, regexp_extract(parameter, '\d+$')::integer as age_from, value as k_power
    from {{ ref('int_growth_parameters') }}
    where parameter like 'k_power_from_%'
)

-- A combination has the same powers everywhere, and its fertility converges step by step.
select
    projection_id,
    parent_code,
    {{ by_age('if(settings.is_combination, k_kept, fitted.k_power)') }} as k_power,
    if(settings.is_combination, k_gap_kept, settings.sex_power) as sex_power,
    if(settings.is_combination, fertility_kept, settings.fertility_power) as fertility_power,
    if(settings.is_combination, fertility_kept, 1) as fertility_persistence
from settings
asof left join fitted using (projection_id, parent_code, age_from)
cross join {{ chosen('k_kept', 'k_gap_kept', 'fertility_kept') }}
group by all
