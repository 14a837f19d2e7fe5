select area_code, year, sex, {{ by_age('people') }} as pyramid, list_sum(pyramid) as population
from (select * rename (population as people) from {{ ref('int_series') }})
group by area_code, year, sex
