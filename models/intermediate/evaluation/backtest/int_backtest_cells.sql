with backtests as (
    select projection_id, base_year, horizon_year as target_year, open_age
    from (select * exclude (open_age) from {{ ref('int_small_area_projections') }} where is_backtest)
    inner join {{ ref('int_open_ages') }} using (projection_id)
),

census as (
    select areas.base_year, areas.target_year, areas.parent_code, areas.is_scored, census.*
    from {{ ref('int_backtest_areas') }} as areas
    inner join {{ ref('int_census_midyear') }} as census using (area_code)
    where areas.target_year = census.year
),

open_ages as (
    select projection_id, base_year, target_year, least(backtests.open_age, counted.open_age) as open_age
    from backtests
    inner join (select base_year, target_year, min(open_age) as open_age from census group by all) as counted
        using (base_year, target_year)
),

observed as (
    select
        base_year,
        target_year,
        wanted.open_age,
        census.parent_code,
        census.area_code,
        census.is_scored,
        census.sex,
        least(census.age_from, wanted.open_age) as age_from,
        sum(census.population) as observed
    from (select distinct base_year, target_year, open_age from open_ages) as wanted
    inner join census using (base_year, target_year)
    group by all
),

observed_parents as (
    select base_year, target_year, open_age, parent_code, sex, age_from, sum(observed) as observed
    from observed
    group by all
),

cells as (
    select open_ages.*, cells.parent_code, cells.area_code, cells.sex, cells.age_from, cells.population as forecast
    from ({{ in_cells(ref('int_small_area_shares')) }}) as cells
    inner join open_ages using (projection_id)
    where not cells.is_published
),

forecasts as (
    select * from cells where age_from < open_age
    union all
    select * replace (open_age as age_from, sum(forecast) as forecast)
    from cells
    where age_from >= open_age
    group by all
),

forecast_parents as (
    select projection_id, base_year, target_year, open_age, parent_code, sex, age_from, sum(forecast) as forecast
    from forecasts
    group by all
),

scales as (
    select projection_id, parent_code, sex, age_from, counted.observed / nullif(projected.forecast, 0) as scale
    from forecast_parents as projected
    inner join observed_parents as counted using (base_year, target_year, open_age, parent_code, sex, age_from)
)

select
    projection_id,
    area_code,
    sex,
    age_from,
    observed.observed,
    forecasts.forecast,
    forecasts.forecast * coalesce(scales.scale, 0) as scaled
from forecasts
inner join observed using (base_year, target_year, open_age, parent_code, area_code, sex, age_from)
inner join scales using (projection_id, parent_code, sex, age_from)
where observed.is_scored
-- The backtests of a cell then stand together, and what they share is stored once.
order by area_code, sex, age_from
