{{ config(materialized='view') }}

with series as (
    select area_code, year, series.sex, series.pyramid, coalesce(ratios.official_ratio, 1) as official_ratio
    from {{ portable(ref('int_series_pyramids')) }} as series
    left join {{ portable(ref('int_official_ratios')) }} as ratios using (area_code, year)
    order by area_code, year, series.sex
),

cells as (
    select
        * exclude (pyramid),
        5 * (len(pyramid) - 1) as open_age,
        unnest(generate_series(0, open_age, 5))::integer as age_from,
        unnest(pyramid) as people
    from series
)

select
    area_code,
    year,
    sex,
    age_from,
    {{ age_to('age_from', 'open_age') }} as age_to,
    people as population,
    people * official_ratio as population_official
from cells
