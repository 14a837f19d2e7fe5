-- The terms of the ratio-correlation, in each year after the census that has a figure.
with series as (
    select *, [year <= base_year - 4 for year in years] as is_earlier from {{ ref('int_indicators_steadied') }}
),

bases as (
    select
        *,
        list_sum(list_where(steadied, is_base)) as base_count,
        list_avg(list_where(years, is_base)) as base_date,
        ln(base_count / list_sum(list_where(expected, is_base))) as base_ratio,
        ln(list_sum(list_where(steadied, is_earlier)) / list_sum(list_where(expected, is_earlier))) as earlier_ratio
    from series
),

-- A run reads the figures from the census to its cut-off. A scored one needs its last, and elections may be four years
-- apart.
runs as (
    select *, if(purpose = 'scoring', greatest(base_year + 1, cut_off - 6), base_year + 1) as first_year
    from {{ ref('int_estimate_runs') }}
),

-- t counts a series' figures, as in int_indicators_steadied.
positions as (
    select
        runs.*,
        bases.* exclude (projection_id, base_year),
        1 + len([year for year in bases.years if year < runs.first_year]) as first_t,
        len([year for year in bases.years if year <= runs.cut_off]) as last_t
    from runs
    inner join bases using (projection_id, base_year)
),

figures as (
    select *, unnest(generate_series(if(purpose = 'scoring', last_t, first_t), last_t)) as t
    from positions
    where first_t <= last_t
),

-- The figures within two years on either side.
nearby as (
    select
        *,
        years[t] as year,
        [near for near in range(t - 2, t + 3) if near between first_t and last_t and abs(years[near] - years[t]) <= 2]
            as near_ts
    from figures
),

smoothed as (
    select
        *,
        list_sum(list_select(steadied, near_ts)) as later_count,
        ln(later_count / list_sum(list_select(expected, near_ts))) as later_ratio,
        list_avg(list_select(years, near_ts)) as later_date
    from nearby
)

select
    projection_id,
    purpose,
    base_year,
    cut_off,
    end_year,
    parent_code,
    area_code,
    indicator,
    source,
    year,
    shares[t] as share,
    -- The pace from one mean to the other, for the years since the census.
    (later_ratio - base_ratio) / greatest(later_date - base_date, 1) * (year - base_year) as change,
    -- Chance in the two counts, and the whims of any register.
    1 / base_count + 1 / later_count + pow({{ constant('register_noise') }}, 2) as noise,
    -- These two correct a forecast. Between censuses there is none.
    if(purpose = 'series', 0, (year - base_year) / 10) as decades,
    decades * {{ within('base_ratio', constant('ratio_limit')) }} as level,
    decades * {{ within('coalesce(base_ratio - earlier_ratio, 0)', constant('ratio_limit')) }} as trend,
    greatest(years[t - 1], base_year) as year_before,
    t = last_t as is_last
from smoothed
