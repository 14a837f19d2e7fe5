{{ config(materialized='view') }}

-- Freire's Figure 1. A view, because `coorte run --only` may rebuild one of a pair without the other.
with errors as (
    select
        backtests.method,
        backtests.shrinkage,
        backtests.base_year,
        backtests.target_year,
        backtests.other_settings,
        cells.*,
        100 * abs(cells.scaled / cells.observed - 1) as error_pct
    from {{ portable(ref('int_backtest_cells')) }} as cells
    inner join {{ portable(ref('int_backtests')) }} as backtests using (projection_id)
    where backtests.shrinkage is not null and cells.observed > 0
),

pairs as (
    select
        shrunk.method,
        unshrunk.method as raw_method,
        base_year,
        target_year,
        sex,
        unnest(['all', 'size', 'region']) as grouped_by,
        unnest(['all', shrunk.size_class, shrunk.region]) as group_name,
        unshrunk.error_pct as raw_error_pct,
        shrunk.error_pct as shrunk_error_pct
    from errors as shrunk
    inner join errors as unshrunk using (base_year, target_year, other_settings, area_code, sex, age_from)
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
