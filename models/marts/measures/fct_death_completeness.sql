select
    area_code,
    method,
    first_year,
    second_year,
    sex,
    causes,
    completeness,
    completeness_against_census,
    census_coverage_ratio,
    intercept,
    r_squared,
    first_age,
    last_age,
    has_migrants,
    misfit_pct
from {{ ref('int_death_completeness') }}
