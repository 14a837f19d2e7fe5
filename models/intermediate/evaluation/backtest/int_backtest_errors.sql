with forecasts as (
    select 'totals' as unit, * exclude (parent_code) from {{ ref('int_backtest_totals') }}
    union all by name
    select
        'cells' as unit,
        backtests.method,
        backtests.base_year,
        backtests.target_year,
        backtests.parent_reference,
        cells.*
    from {{ ref('int_backtest_cells') }} as cells
    inner join {{ ref('int_backtests') }} as backtests using (projection_id)
),

-- An empty cell has no percent error.
errors as (
    select
        *,
        100 * (scaled / observed - 1) as scaled_error,
        if(parent_reference is null, null, 100 * (forecast / observed - 1)) as forecast_error,
        if(parent_reference is null, null, 100 * (forecast / nullif(raised, 0) - 1)) as raised_error
    from forecasts
    where observed > 0
),

summaries as (
    {% for grouping_name, column in {
        'all': "'all'", 'size': 'size_class', 'region': 'region', 'past_growth': 'past_growth',
        'sex': 'sex', 'age': 'age_from'
    }.items() %}
        select
            projection_id,
            method,
            base_year,
            target_year,
            parent_reference,
            unit,
            '{{ grouping_name }}' as grouped_by,
            {{ column }}::text as group_name,
            {% for error in ['scaled_error', 'forecast_error', 'raised_error'] %}
                quantile_cont(abs({{ error }}), [0.5, 0.9]) as {{ error }}_quantiles,
                avg(abs({{ error }})) as {{ error }}_mean,
                avg({{ error }}) as {{ error }}_bias,
                median({{ error }}) filter (where unit = 'totals') as {{ error }}_median,
            {% endfor %}
            count(*) as cases
        from errors
        where {{ column }} is not null
        group by projection_id, method, base_year, target_year, parent_reference, unit, {{ column }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- An official estimate is scored beside every backtest to its census, and stays while any of them does.
owned as (
    select
        summaries.* replace (backtests.projection_id as projection_id),
        backtests.is_in_sample and summaries.projection_id is not null as is_in_sample
    from summaries
    inner join {{ ref('int_backtests') }} as backtests using (base_year, target_year)
    where coalesce(summaries.projection_id = backtests.projection_id, true)
)

{% for scoring, error in {
    'scaled': 'scaled_error', 'as_forecast': 'forecast_error', 'raised': 'raised_error'
}.items() %}
    select
        projection_id,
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
        target_year - last_indicator_year as years_since_indicator,
        {{ error }}_median as median_error_pct,
        is_in_sample
    from owned
    where {{ error }}_mean is not null
    {{ 'union all' if not loop.last }}
{% endfor %}
