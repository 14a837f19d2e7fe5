with forecasts as (
    select
        projection_id,
        parent_code,
        area_code,
        sex,
        [
            people * ((1 - elapsed) * shares_at_start[i] + elapsed * shares_at_end[i]) for people, i in parent_people
        ] as people
    from {{ ref('int_small_area_shares') }}
    semi join {{ ref('int_backtests') }} as backtests using (projection_id)
),

counted as (
    select
        areas.base_year,
        areas.target_year,
        areas.parent_code,
        area_code,
        census.sex,
        areas.size_class,
        areas.region,
        {{ by_age('census.population') }} as people
    from {{ ref('int_backtest_areas') }} as areas
    inner join {{ ref('int_census_midyear') }} as census using (area_code)
    where areas.is_scored and areas.target_year = census.year
    group by all
)

select
    projection_id,
    parent_code,
    area_code,
    sex,
    counted.size_class,
    counted.region,
    {{ with_open_age('counted.people', 'scales.open_age') }} as observed,
    {{ with_open_age('forecasts.people', 'scales.open_age') }} as forecast
from forecasts
inner join {{ ref('int_backtests') }} as backtests using (projection_id)
inner join {{ ref('int_backtest_scales') }} as scales using (projection_id, parent_code, sex)
inner join counted using (base_year, target_year, parent_code, area_code, sex)
