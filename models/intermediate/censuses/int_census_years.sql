select level, year, bool_or(has_ages) as has_ages
from {{ ref('int_census_totals') }}
group by all
