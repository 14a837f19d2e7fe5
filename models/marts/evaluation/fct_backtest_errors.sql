with forecasts as (
    select 'totals' as unit, * exclude (parent_code) from {{ ref('int_backtest_totals') }}
    union all by name
    select
        'cells' as unit,
        backtests.method,
        backtests.base_year,
        backtests.target_year,
        backtests.parent_reference,
        cells.* exclude (projection_id)
    from {{ ref('int_backtest_cells') }} as cells
    inner join {{ ref('int_backtests') }} as backtests using (projection_id)
),

-- An empty cell has no percent error.
errors as (
    select
        *,
        100 * (scaled / observed - 1) as scaled_error,
        if(parent_reference is null, null, 100 * (forecast / observed - 1)) as forecast_error
    from forecasts
    where observed > 0
),

summaries as (
    {% for grouping_name, column in {
        'all': "'all'", 'size': 'size_class', 'region': 'region', 'sex': 'sex', 'age': 'age_from'
    }.items() %}
        select
            method,
            base_year,
            target_year,
            parent_reference,
            unit,
            '{{ grouping_name }}' as grouped_by,
            {{ column }}::text as group_name,
            {% for error in ['scaled_error', 'forecast_error'] %}
                quantile_cont(abs({{ error }}), [0.5, 0.9]) as {{ error }}_quantiles,
                avg(abs({{ error }})) as {{ error }}_mean,
                avg({{ error }}) as {{ error }}_bias,
            {% endfor %}
            count(*) as cases
        from errors
        where {{ column }} is not null
        group by method, base_year, target_year, parent_reference, unit, {{ column }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

{% for scoring, error in {'scaled': 'scaled_error', 'as_forecast': 'forecast_error'}.items() %}
    select
        method,
        base_year,
        target_year,
        parent_reference,
        '{{ scoring }}' as scoring,
        unit,
        grouped_by,
        group_name,
        cases,
        {{ error }}_quantiles[1] as median_abs_error_pct,
        {{ error }}_mean as mean_abs_error_pct,
        {{ error }}_bias as bias_pct,
        {{ error }}_quantiles[2] as p90_abs_error_pct,
        coalesce(nullif(regexp_extract(method, '^(estimate|official): ', 1), ''), 'forecast') as kind,
        if(kind = 'estimate', try_cast(right(method, 4) as integer), null) as last_indicator_year,
        target_year - last_indicator_year as years_since_indicator
    from summaries
    where {{ error }}_mean is not null
    {{ 'union all' if not loop.last }}
{% endfor %}
order by all
