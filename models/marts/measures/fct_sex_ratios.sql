with expected as (
    select * from {{ ref('int_expected_sex_ratios') }}
),

nearest as (
    {{ nearest_with_tables('expected') }}
)

select
    counted.area_code,
    counted.year,
    counted.age_from,
    {{ age_to('counted.age_from', 'counted.open_age') }} as age_to,
    counted.men,
    counted.women,
    counted.sex_ratio,
    if(counted.age_from = counted.open_age, expected.open_group_ratio, expected.closed_group_ratio)
        as expected_sex_ratio,
    nearest.life_table_area_code
from {{ ref('int_sex_ratios') }} as counted
left join nearest on counted.area_code = nearest.area_code
left join expected
    on
        nearest.life_table_area_code = expected.area_code
        and counted.year = expected.year
        and counted.age_from = expected.age_from
