-- A fit to the areas of one parent has no other parent to score that one with.
with in_sample as (
    select projection_id
    from {{ ref('int_growth_settings') }}
    where
        held_out = 'none' and is_fitted_here
        -- The shipped fit holds out every state, and never saw the areas under Brazil or a region.
        and parent_code not in (select area_code from {{ ref('stg_brazil_areas') }} where length(area_code) != 2)
)

select
    projection_id,
    backtest_of as method,
    level,
    first_census,
    base_year,
    horizon_year as target_year,
    parent_reference,
    has_intervals,
    follows_indicators,
    projection_id in (select in_sample.projection_id from in_sample) as is_in_sample,
    -- Cohort ratios as published, which fct_shrinkage_gains compares where nothing but their shrinkage differs.
    if(follows_cohorts and not has_intervals, shrinkage, null) as shrinkage,
    concat_ws('|', level, births, 'k', k_limit, 'growth', growth_limit, 'age', birth_k_age) as other_settings
from {{ ref('int_small_area_projections') }}
where is_backtest and reason is null
