-- The share of its parent's people outside institutions that an area would have without indicators.
with runs as (
    select
        projection_id,
        base_year,
        purpose = 'series' as is_series,
        max(cut_off) as cut_off,
        max(end_year) as end_year
    from {{ ref('int_estimate_runs') }}
    group by all
),

-- The forecast is needed up to its first year that is not before the cut-off.
forecast_years as (
    select projection_id, base_year, year
    from (select distinct projection_id, base_year, year from {{ ref('int_members') }})
    inner join runs using (projection_id, base_year)
    qualify coalesce(lag(year) over (partition by projection_id, base_year order by year) < runs.cut_off, true)
),

forecasts as (
    select
        projection_id,
        base_year,
        parent_code,
        area_code,
        members.year,
        members.household_population as people,
        totals.last_pace
    from {{ ref('int_members') }} as members
    inner join {{ ref('int_extrapolated_totals') }} as totals using (projection_id, area_code, base_year, year)
    semi join forecast_years using (projection_id, base_year, year)
    union all
    -- Between censuses both ends are known.
    select
        runs.projection_id,
        runs.base_year,
        growth.parent_code,
        growth.area_code,
        unnest([growth.first_year, growth.second_year]),
        unnest([growth.first_population, growth.second_population]),
        0
    from runs
    inner join {{ ref('int_census_growth') }} as growth
        on runs.base_year = growth.first_year and runs.end_year = growth.second_year
    semi join {{ ref('int_small_area_members') }} as members
        on runs.projection_id = members.projection_id and growth.area_code = members.area_code
    where runs.is_series and growth.boundary_status = 'unchanged'
),

known as (
    select *, {{ share_among('people', 'siblings') }} as share
    from forecasts
    window siblings as (partition by projection_id, base_year, parent_code, year)
),

areas as (
    select
        projection_id,
        base_year,
        known.parent_code,
        known.area_code,
        median(known.share) over (partition by projection_id, base_year, known.parent_code) as usual_share,
        {{ within('ln(known.share / usual_share)', constant('score_limit')) }} as size,
        {{ within('known.last_pace', constant('steepest_pace')) }} as last_pace,
        base_year - if(runs.is_series, 2, 8) as first_year,
        runs.cut_off
    from known
    inner join runs using (projection_id, base_year)
    where known.year = base_year and known.share > 0
),

spans as (
    select
        projection_id,
        base_year,
        area_code,
        year as known_year,
        share,
        lead(year) over series as next_year,
        coalesce((lead(share) over series - share) / (next_year - year), 0) as yearly_change
    from known
    window series as (partition by projection_id, base_year, area_code order by year)
),

years as (
    select
        *,
        unnest(generate_series(
            if(known_year = base_year, first_year, known_year), least(next_year - 1, cut_off)
        ))::integer as year
    from areas
    inner join spans using (projection_id, base_year, area_code)
)

-- Back from the census at the area's last pace, and straight from each known share to the next.
select
    projection_id,
    base_year,
    parent_code,
    area_code,
    size,
    year,
    if(year < base_year, share * exp(last_pace * (year - base_year)), share + yearly_change * (year - known_year))
        as share
from years
