-- Sources count differently, so an area keeps the one that has most years.
with figures as (
    select area_code, year, value, source, count(*) over (partition by area_code, source) as years
    from {{ ref('symptomatic_indicators') }}
    where indicator = 'births'
)

select area_code, year, value
from figures
qualify rank() over (partition by area_code order by years desc, source asc) = 1
