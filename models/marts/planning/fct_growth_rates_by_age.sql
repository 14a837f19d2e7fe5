{{ config(materialized='view') }}

select
    projection_id,
    area_code,
    sex,
    age_from,
    age_to,
    min(year) as first_year,
    max(year) as last_year,
    {{ growth_rate_pct('arg_min(population, year)', 'arg_max(population, year)', 'max(year) - min(year)') }}
        as growth_rate_pct
from {{ portable(ref('fct_population')) }}
group by projection_id, area_code, sex, age_from, age_to
