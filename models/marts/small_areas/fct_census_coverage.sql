select projection_id, area_code, class_from, estimate_year, coverage_factor
from {{ ref('int_census_coverage') }}
order by area_code, projection_id
