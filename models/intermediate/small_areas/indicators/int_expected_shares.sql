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
    semi join runs using (projection_id, base_year)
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
        {{ clamp('ln(known.share / usual_share)', -3, 3) }} as size,
        least(greatest(known.last_pace, -0.1), 0.1) as last_pace,
        generate_series(base_year - if(runs.is_series, 2, 8), runs.cut_off) as years
    from known
    inner join runs using (projection_id, base_year)
    where known.year = base_year and known.share > 0
),

wanted as (
    select * exclude (usual_share, years), unnest(years)::integer as year from areas
)

select * exclude (last_pace) replace (share * exp(last_pace * least(year - base_year, 0)) as share)
from ({{ interpolate('wanted', 'known', ['projection_id', 'base_year', 'area_code'], ['share']) }})
