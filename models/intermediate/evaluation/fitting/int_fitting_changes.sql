select * from {{ ref('int_indicator_changes') }}
semi join (select * from {{ ref('int_small_area_projections') }} where is_backtest) as backtests using (projection_id)
