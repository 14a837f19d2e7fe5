-- People come and go gradually, so a sudden step is the register's own: a purged roll, a hospital that starts to
-- report. Each series is a row of lists, and t counts its figures.
with series as (
    select
        projection_id,
        base_year,
        parent_code,
        area_code,
        indicator,
        source,
        generate_series(1, count(*)) as times,
        {{ by_year('year') }} as years,
        {{ by_year('share') }} as shares,
        {{ by_year('value') }} as counts,
        {{ by_year('expected') }} as expected,
        {{ by_year('log_ratio') }} as log_ratios,
        -- The census's level is that of the three years to it or, if its own has no figure, of those on either side.
        base_year + if(bool_or(year = base_year), 0, 2) as base_until
    from {{ ref('int_indicator_ratios') }}
    group by projection_id, base_year, parent_code, area_code, indicator, source
),

-- A step may be some standard deviations, of chance and of a yearly drift.
steps as (
    select
        *,
        [year between base_year - 2 and base_until for year in years] as is_base,
        [log_ratios[t] - log_ratios[t - 1] for t in times] as steps,
        [
            step_deviations
            * sqrt(4 / (counts[t] + counts[t - 1] + 1) + pow(step_drift, 2) * (years[t] - years[t - 1]))
            for t in times
        ] as allowed
    from series
    cross join {{ chosen('step_deviations', 'step_drift') }}
),

-- At twice that, none of it is kept.
jumps as (
    select
        *,
        [
            if(abs(steps[t]) > allowed[t], sign(steps[t]) * least(2 * (abs(steps[t]) - allowed[t]), abs(steps[t])), 0)
            for t in times
        ] as jumps
    from steps
),

cumulated as (
    select *, [list_sum(jumps[:t]) for t in times] as jumped from jumps
),

bases as (
    select
        *,
        list_median(list_where(log_ratios, is_base)) as base_ratio,
        list_median(list_where(jumped, is_base)) as base_jumped
    from cumulated
    where list_contains(is_base, true)
)

select
    projection_id,
    base_year,
    parent_code,
    area_code,
    indicator,
    source,
    years,
    is_base,
    shares,
    expected,
    -- A mended figure moves towards the census's level and no further: a spike may go more slowly than it came.
    [
        expected[t] * exp({{ clamp(
            'log_ratios[t] - (jumped[t] - base_jumped)',
            'least(log_ratios[t], base_ratio)',
            'greatest(log_ratios[t], base_ratio)'
        ) }})
        for t in times
    ] as steadied,
    [struct_pack(year := years[t], step := steps[t]) for t in times if jumps[t] != 0] as sudden_steps
from bases
