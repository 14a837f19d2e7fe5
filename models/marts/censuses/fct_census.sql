{{ config(materialized='view') }}

select
    area_code,
    year,
    sex,
    age_from,
    {{ age_to('age_from', 'open_age') }} as age_to,
    population
from {{ portable(ref('int_census_midyear')) }}
