{{ config(materialized='view') }}

select * exclude (projection_id)
from {{ portable(ref('int_backtest_errors')) }}
qualify projection_id = min(projection_id) over (partition by method, base_year, target_year)
order by all
