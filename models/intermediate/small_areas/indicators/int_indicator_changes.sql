-- The terms of the ratio-correlation, in each year after the census that has a figure.
with figures as not materialized (
    select * from {{ ref('int_indicators_steadied') }}
),

bases as (
    select
        projection_id,
        base_year,
        area_code,
        indicator,
        sum(steadied) filter (where is_base) as base_count,
        avg(year) filter (where is_base) as base_date,
        ln(base_count / sum(expected) filter (where is_base)) as base_ratio,
        ln(sum(steadied) filter (where year <= base_year - 4) / sum(expected) filter (where year <= base_year - 4))
            as earlier_ratio
    from figures
    where year <= base_year + 2
    group by projection_id, base_year, area_code, indicator
),

-- The mean of two years on either side.
smoothed as (
    select
        runs.*,
        figures.parent_code,
        figures.area_code,
        figures.indicator,
        figures.source,
        figures.year,
        sum(figures.steadied) over nearby as later_count,
        ln(later_count / sum(figures.expected) over nearby) as later_ratio,
        avg(figures.year) over nearby as later_date
    from {{ ref('int_estimate_runs') }} as runs
    inner join figures using (projection_id, base_year)
    where figures.year > base_year and figures.year <= runs.cut_off
        -- Only the last figure is scored, and elections may be four years apart.
        and (runs.purpose != 'scoring' or figures.year >= runs.cut_off - 6)
    window
        series as (partition by projection_id, base_year, runs.cut_off, figures.area_code, figures.indicator),
        nearby as (series order by figures.year range between 2 preceding and 2 following)
    qualify runs.purpose != 'scoring' or figures.year = max(figures.year) over series
)

select
    smoothed.* exclude (later_count, later_ratio, later_date),
    shares.share,
    -- The pace from one mean to the other, for the years since the census.
    (smoothed.later_ratio - bases.base_ratio) / greatest(smoothed.later_date - bases.base_date, 1) * (year - base_year)
        as change,
    -- Chance in the two counts, and 2% for the whims of any register.
    1 / bases.base_count + 1 / smoothed.later_count + pow(0.02, 2) as noise,
    -- These two correct a forecast. Between censuses there is none.
    if(smoothed.purpose = 'series', 0, (year - base_year) / 10) as decades,
    decades * {{ clamp('bases.base_ratio', -0.5, 0.5) }} as level,
    decades * {{ clamp('coalesce(bases.base_ratio - bases.earlier_ratio, 0)', -0.4, 0.4) }} as trend
from smoothed
inner join bases using (projection_id, base_year, area_code, indicator)
inner join {{ ref('int_expected_shares') }} as shares using (projection_id, base_year, area_code, year)
