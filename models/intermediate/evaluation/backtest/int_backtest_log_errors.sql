with backtests as (
    select projection_id, method, base_year, target_year, parent_reference, is_in_sample
    from {{ ref('int_backtests') }}
    where has_intervals
),

age_groups as (
    select
        projection_id,
        cells.area_code,
        ranges.age_group,
        sum(cells.observed) as observed,
        sum(cells.scaled) as scaled,
        sum(cells.forecast) as forecast,
        sum(cells.raised) as raised
    from {{ ref('int_backtest_cells') }} as cells
    semi join backtests using (projection_id)
    inner join {{ ref('age_ranges') }} as ranges on {{ in_range('cells', 'ranges') }}
    group by all
)

select
    backtests.* exclude (parent_reference),
    area_code,
    areas.parent_code,
    areas.size_class,
    areas.region,
    age_groups.age_group,
    ln(age_groups.observed / age_groups.scaled) as log_error,
    if(backtests.parent_reference is null, null, ln(age_groups.observed / age_groups.forecast)) as forecast_log_error,
    forecast_log_error + ln(nullif(if(age_group = 'all', areas.raised, age_groups.raised), 0) / age_groups.observed)
        as raised_log_error
from age_groups
inner join backtests using (projection_id)
inner join {{ ref('int_backtest_areas') }} as areas using (base_year, target_year, area_code)
where age_groups.observed * age_groups.scaled > 0
