{{ config(materialized='view') }}

select
    method,
    target_year,
    size_class,
    age_group,
    {{ coverage_columns() }}
from {{ portable(ref('int_backtest_intervals')) }}
inner join {{ portable(ref('age_ranges')) }} as ranges using (age_group)
where ranges.is_broad
group by all
order by all
