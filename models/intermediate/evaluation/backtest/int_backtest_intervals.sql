-- The intervals are those that a projection from the same census is given. Where the parents had no revision to go by,
-- there is only the split to test.
select
    errors.*,
    {% for level in [80, 95] %}
        {% set split_width = width_in('target_year', 'split_width_' ~ level, 'explained_width_' ~ level) %}
        abs(errors.log_error) <= {{ split_width }} as is_split_within_{{ level }},
        coalesce(
            abs(errors.forecast_log_error)
            <= {{ width_in('target_year', 'width_' ~ level, 'explained_width_' ~ level) }},
            abs(errors.log_error) <= {{ split_width }}
        ) as is_within_{{ level }},
    {% endfor %}
    if(errors.forecast_log_error is null, 'scaled', 'as_forecast') as scoring
from {{ ref('int_backtest_log_errors') }} as errors
inner join {{ ref('int_interval_widths') }} as widths using (projection_id, area_code, age_group)
