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
    -- Cohort ratios as published, which fct_shrinkage_gains compares where nothing but their shrinkage differs.
    if(follows_cohorts and not has_intervals, shrinkage, null) as shrinkage,
    concat_ws('|', level, births, 'k', k_limit, 'growth', growth_limit, 'age', birth_k_age) as other_settings
from {{ ref('int_small_area_projections') }}
where is_backtest and reason is null
