{{ config(materialized='view') }}

-- Freire's Figure 1. A view, because `coorte run --only` may rebuild one of a pair without the other.
with backtests as (
    select
        projection_id,
        backtest_of,
        shrinkage,
        base_year,
        horizon_year as target_year,
        concat_ws('|', level, births, 'k', k_limit, 'growth', growth_limit, 'age', birth_k_age) as other_settings
    from {{ portable(ref('int_small_area_projections')) }}
    where is_backtest and method = 'cohort_ratio'
),

errors as (
    select
        backtests.*,
        cells.area_code,
        cells.sex,
        cells.age_from,
        100 * abs(cells.scaled / cells.observed - 1) as error_pct
    from {{ portable(ref('int_backtest_cells')) }} as cells
    inner join backtests using (projection_id)
    where cells.observed > 0
),

pairs as (
    select
        shrunk.backtest_of as method,
        unshrunk.backtest_of as raw_method,
        base_year,
        target_year,
        sex,
        unnest(['all', 'size', 'region']) as grouped_by,
        unnest(['all', areas.size_class, areas.region]) as group_name,
        unshrunk.error_pct as raw_error_pct,
        shrunk.error_pct as shrunk_error_pct
    from errors as shrunk
    inner join errors as unshrunk using (base_year, target_year, other_settings, area_code, sex, age_from)
    inner join {{ portable(ref('int_backtest_areas')) }} as areas using (base_year, target_year, area_code)
    where shrunk.shrinkage != 'none' and unshrunk.shrinkage = 'none'
)

select
    method,
    raw_method,
    base_year,
    target_year,
    sex,
    grouped_by,
    group_name,
    count(*) as cases,
    median(raw_error_pct) as median_raw_error_pct,
    median(shrunk_error_pct) as median_shrunk_error_pct,
    median(raw_error_pct - shrunk_error_pct) as median_gain_points,
    100 * count(*) filter (where shrunk_error_pct < raw_error_pct) / count(*) as improved_pct
from pairs
where group_name is not null
group by method, raw_method, base_year, target_year, sex, grouped_by, group_name
