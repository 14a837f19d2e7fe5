{{ config(materialized='view') }}

with age_groups as (
    {{ in_single_ages('(select position from generate_series(1, 90 // 5 + 1) as positions (position))') }}
)

select
    area_code,
    year,
    sex,
    ages.age::integer as age,
    case ages.age when 90 then whole - below_group else single_ages[ages.age % 5 + 1] end as population
from age_groups
inner join generate_series(0, 90) as ages (age) on age_groups.position = ages.age // 5 + 1
