with backtests as (
    select projection_id, level, base_year, target_year from {{ ref('int_backtests') }} where method = 'current'
),

counts as (
    select area_code, year, totals.level, totals.population, households.households, urban.urban
    from {{ ref('int_census_totals') }} as totals
    left join {{ ref('households') }} as households using (area_code, year)
    left join {{ ref('urban_population') }} as urban using (area_code, year)
),

forecasts as (
    select backtests.*, dwellers.* exclude (projection_id, year)
    from backtests
    inner join {{ ref('int_dwellers') }} as dwellers using (projection_id)
    where dwellers.year = backtests.target_year
),

-- The rival keeps the base census's people per household, and its urban share.
figures as (
    select
        base_year, target_year, 'current' as method, area_code, population, households,
        population * urban_share as urban
    from forecasts
    union all
    select
        base_year, target_year, 'constant', area_code, forecasts.population,
        forecasts.population * base.households / nullif(base.population, 0),
        forecasts.population * base.urban / nullif(base.population, 0)
    from forecasts
    inner join counts as base using (area_code)
    where base.year = base_year
    union all
    select base_year, target_year, 'census', area_code, counts.population, counts.households, counts.urban
    from backtests
    inner join counts using (level)
    where counts.year = target_year
),

every_level as (
    select
        base_year,
        target_year,
        method,
        ancestors.ancestor_code as area_code,
        sum(households) as households_sum,
        sum(population) filter (where households is not null) / nullif(households_sum, 0) as size,
        100 * sum(urban) / nullif(sum(population) filter (where urban is not null), 0) as urban_pct
    from figures
    inner join {{ ref('int_area_ancestors') }} as ancestors using (area_code)
    group by base_year, target_year, method, ancestors.ancestor_code
),

ratios as (
    select
        base_year,
        target_year,
        area_code,
        forecast.method,
        unnest(['households', 'people_per_household', 'urban_share']) as measure,
        unnest([
            forecast.households_sum / nullif(census.households_sum, 0),
            forecast.size / nullif(census.size, 0),
            1 + (forecast.urban_pct - census.urban_pct) / 100
        ]) as ratio
    from every_level as forecast
    inner join every_level as census using (base_year, target_year, area_code)
    where forecast.method != 'census' and census.method = 'census'
),

errors as (
    select
        own.* exclude (ratio),
        areas.level,
        unnest(['as_forecast', 'scaled']) as scoring,
        100 * unnest([own.ratio, if(is_smallest and measure != 'urban_share', own.ratio / parents.ratio, null)])
        - 100 as error
    from ratios as own
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    left join (select * rename (area_code as parent_code) from ratios) as parents
        using (base_year, target_year, parent_code, method, measure)
    left join {{ ref('int_backtest_areas') }} as scored using (base_year, target_year, area_code)
    where coalesce(scored.is_scored, not areas.is_smallest)
)

select
    measure,
    method,
    base_year,
    target_year,
    level,
    scoring,
    count(*) as cases,
    median(abs(error)) as median_abs_error,
    avg(abs(error)) as mean_abs_error,
    avg(error) as bias
from errors
where error is not null
group by all
order by all
