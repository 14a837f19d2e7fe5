-- After horizon_year the top area may go on alone, from the sum of the areas under it.
with projections as (
    select * from {{ ref('int_projection_settings') }} where step_years is not null
),

steps as (
    select
        *,
        unnest(range(base_year, greatest(horizon_year, country_horizon_year), step_years))::integer as period_start
    from projections
)

select
    steps.projection_id,
    steps.step_years,
    areas.area_code,
    steps.period_start,
    steps.period_start + steps.step_years / 2 as mid_year,
    steps.period_start >= steps.horizon_year as is_country_alone
from steps
inner join {{ ref('stg_areas') }} as areas
    on if(steps.period_start < steps.horizon_year, steps.level = areas.level, areas.depth = 0)
