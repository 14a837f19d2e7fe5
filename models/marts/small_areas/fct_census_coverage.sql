select
    projections.projection_id,
    coverage.area_code,
    coverage.class_from,
    coverage.estimate_year,
    coverage.coverage_factor
from {{ ref('int_small_area_projections') }} as projections
inner join {{ ref('int_census_coverage') }} as coverage on projections.shares_id = coverage.projection_id
where projections.corrects_coverage
order by coverage.area_code, projections.projection_id
