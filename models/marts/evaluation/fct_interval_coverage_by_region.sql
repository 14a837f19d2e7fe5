{{ config(materialized='view') }}

select
    method,
    target_year,
    case grouping(region) when 1 then 'all' else region end as region,
    age_group,
    {{ coverage_columns() }}
from {{ portable(ref('int_backtest_intervals')) }} as intervals
group by method, target_year, age_group, rollup (intervals.region)
having grouping(intervals.region) = 1 or intervals.region is not null
order by all
