-- A run follows the indicators from a census to a cut-off, and forecasts from there to its end.
with projections as (
    select * from {{ ref('int_small_area_projections') }} where is_combination and is_computed
),

years as (
    select distinct year from {{ ref('symptomatic_indicators') }}
),

runs as (
    select projection_id, 'projection' as purpose, base_year, indicators_until as cut_off, horizon_year as end_year
    from projections
    where follows_indicators
    union all
    -- Beside a backtest that sees no indicator, its totals with the last ones, and with those of every second year.
    select projection_id, 'scoring', base_year, years.year, horizon_year
    from projections
    inner join years on years.year between projections.base_year + 2 and projections.horizon_year
    where not follows_indicators
    qualify (horizon_year - years.year) % 2 = 0 or years.year = max(years.year) over (partition by projection_id)
    union all
    select
        projection_id,
        'series',
        census_years[positions.later - 1],
        census_years[positions.later],
        census_years[positions.later]
    from projections
    cross join unnest(generate_series(2, len(census_years))) as positions (later)
    where projection_id = 'current' and census_years[positions.later] <= base_year
)

select runs.* replace (least(runs.cut_off, runs.end_year, latest.year) as cut_off)
from runs
cross join (select max(year) as year from years) as latest
where latest.year >= runs.base_year
