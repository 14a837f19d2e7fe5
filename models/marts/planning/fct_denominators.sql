{{ config(materialized='view') }}

select
    area_code,
    year,
    series.sex,
    ages.age_from,
    ages.age_to,
    series.pyramid[ages.position] as population,
    series.pyramid[ages.position] * coalesce(ratios.official_ratio, 1) as population_official
from {{ portable(ref('int_series_pyramids')) }} as series
left join {{ portable(ref('int_official_ratios')) }} as ratios using (area_code, year)
inner join {{ portable(ref('int_age_groups')) }} as ages on len(series.pyramid) = ages.groups
order by area_code, year, series.sex, ages.age_from
