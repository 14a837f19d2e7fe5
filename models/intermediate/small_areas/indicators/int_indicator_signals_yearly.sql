{{ config(materialized='view') }}

{% set area = 'projection_id, base_year, cut_off, area_code' %}

-- Each indicator's signal and reliability in every year up to the area's last figure of any indicator.
with signals as (
    select * from {{ ref('int_indicator_signals') }}
),

last_years as (
    select {{ area }}, max(year) as last_year from signals where is_last group by all
),

gaps as (
    select * exclude (change), unnest(range(year_before + 1, year))::integer as gap_year
    from signals
    where year_before + 1 < year and purpose != 'scoring'
),

-- Between two figures, as between elections, both move in a straight line. At the census the signal is 0.
interpolated as (
    select
        (gaps.gap_year - year_before) / (gaps.year - year_before) as elapsed,
        gaps.* replace (
            gaps.gap_year as year,
            (1 - elapsed) * coalesce(earlier.signal, 0) + elapsed * gaps.signal as signal,
            (1 - elapsed) * coalesce(earlier.reliability, gaps.reliability) + elapsed * gaps.reliability as reliability
        )
    from gaps
    left join (select {{ area }}, indicator, year as year_before, signal, reliability from signals) as earlier
        using ({{ area }}, indicator, year_before)
),

ends as (
    select signals.* exclude (change), unnest(generate_series(year + 1, last_year))::integer as later_year
    from signals
    inner join last_years using ({{ area }})
    where signals.is_last
),

-- A series that ends before the others is carried on, and counts for the part of the time that it covers.
carried_on as (
    select
        * replace (
            later_year as year,
            signal * {{ carried('year', 'later_year') }} as signal,
            reliability * (year - base_year) / (later_year - base_year) as reliability
        )
    from ends
),

all_years as (
    select * from signals
    union all by name
    select * from interpolated
    union all by name
    select * from carried_on
)

select
    {{ area }},
    purpose,
    end_year,
    parent_code,
    indicator,
    source,
    register,
    year,
    last_year,
    share,
    change,
    signal,
    reliability,
    information,
    widening_power
from all_years
inner join last_years using ({{ area }})
where purpose != 'scoring' or year = last_year
