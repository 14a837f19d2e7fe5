-- Each year of an area's series lies in one span, or population_by_age would repeat it or lack it.
select *, lag(last_year) over (partition by area_code, sex order by first_year, last_year) as previous_year
from {{ ref('int_cohort_factors') }}
qualify first_year != previous_year + 1
