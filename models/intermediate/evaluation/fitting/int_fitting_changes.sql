-- Each area's last figure of each indicator, by each backtest's last cut-off.
select * from {{ ref('int_indicator_changes') }}
semi join {{ ref('int_backtests') }} as backtests using (projection_id)
qualify
    cut_off = max(cut_off) over (partition by projection_id)
    and year = max(year) over (partition by projection_id, cut_off, area_code, indicator)
