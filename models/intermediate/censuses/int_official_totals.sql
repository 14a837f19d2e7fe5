-- A census is the better figure in a year that has both; of several publishers, the first by name is used.
select area_code, year, arg_min(population, priority) as population
from (
    select area_code, year, population, (0, '') as priority from {{ ref('int_census_totals') }}
    union all
    select area_code, year, population, (1, source) as priority from {{ ref('reference_estimates') }}
)
group by all
