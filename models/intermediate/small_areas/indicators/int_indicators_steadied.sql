-- People come and go gradually, so a sudden step is the register's own: a purged roll, a hospital that starts to
-- report. A step may be four standard deviations, of chance and of 3% a year. At twice that, none of it is kept.
with steps as (
    select
        *,
        log_ratio - lag(log_ratio) over series as step,
        4 * sqrt(4 / (value + lag(value) over series + 1) + pow(0.03, 2) * (year - lag(year) over series)) as allowed,
        if(abs(step) > allowed, sign(step) * least(2 * (abs(step) - allowed), abs(step)), 0) as jump,
        -- The census's level is that of the three years to it or, if its own has no figure, of those on either side.
        year - base_year between -2 and if(bool_or(year = base_year) over whole, 0, 2) as is_base
    from {{ ref('int_indicator_ratios') }}
    window
        whole as (partition by projection_id, base_year, area_code, indicator),
        series as (partition by projection_id, base_year, area_code, indicator order by year)
),

jumps as (
    select *, sum(jump) over (partition by projection_id, base_year, area_code, indicator order by year) as jumped
    from steps
),

bases as (
    select
        projection_id,
        base_year,
        area_code,
        indicator,
        median(log_ratio) as base_ratio,
        median(jumped) as base_jumped
    from jumps
    where is_base
    group by all
)

select
    jumps.* exclude (value, log_ratio, step, allowed, jump, jumped),
    if(jumps.jump = 0, null, jumps.step) as sudden_step,
    -- A mended figure moves towards the census's level and no further: a spike may go more slowly than it came.
    jumps.expected * exp(
        {{ clamp(
            'log_ratio - (jumped - base_jumped)', 'least(log_ratio, base_ratio)', 'greatest(log_ratio, base_ratio)'
        ) }}
    ) as steadied
from jumps
inner join bases using (projection_id, base_year, area_code, indicator)
