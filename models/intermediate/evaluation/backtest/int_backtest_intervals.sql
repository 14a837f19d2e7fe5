-- The intervals are those that a projection from the same census is given. They are of the true population, for which
-- the raised census is the best stand-in. Where the parents had no revision to go by, there is only the split to test.
with widths as (
    select *, projection_id as errors_id, parent_code as whole_code, 0 as chance
    from {{ ref('int_interval_widths') }}
    cross join {{ chosen('momentum_years') }}
)

select
    errors.*,
    {% for level in [80, 95] %}
        {% set width = whole_width(0, 'target_year', level) %}
        abs(errors.log_error) <= {{ together('widths.base_width_' ~ level, split_width('target_year', level)) }}
            as is_split_within_{{ level }},
        coalesce(
            abs(coalesce(errors.raised_log_error, errors.forecast_log_error)) <= {{ width }},
            is_split_within_{{ level }}
        ) as is_within_{{ level }},
    {% endfor %}
    abs(errors.forecast_log_error) <= {{ whole_width(0, 'target_year', 80) }} as is_count_within_80,
    case
        when errors.raised_log_error is not null then 'raised'
        when errors.forecast_log_error is not null then 'as_forecast'
        else 'scaled'
    end as scoring
from {{ ref('int_backtest_log_errors') }} as errors
inner join widths using (projection_id, area_code, age_group)
inner join {{ ref('int_parent_errors') }} as parents on {{ with_parents('errors.target_year') }}
