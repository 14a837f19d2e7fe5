{{ config(materialized='ephemeral') }}

select projection_id, level, base_year, false as is_backtest from {{ ref('int_current') }}
union all
select projection_id, level, base_year, true
from {{ ref('int_small_area_projections') }}
where backtest_of = 'current' and reason is null and needs_ages
