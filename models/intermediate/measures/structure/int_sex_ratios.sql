{{ config(materialized='view') }}

-- Men per 100 women (razão de sexo).
select
    area_code,
    year,
    age_from,
    open_age,
    sum(population) filter (where sex = 'male') as men,
    sum(population) filter (where sex = 'female') as women,
    {{ sex_ratio('men', 'women') }} as sex_ratio
from {{ ref('int_census_midyear') }}
group by area_code, year, age_from, open_age
