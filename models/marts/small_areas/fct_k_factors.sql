select
    projections.projection_id,
    cells.area_code,
    cells.sex,
    cells.age_from,
    {{ age_to('cells.age_from', 'cells.open_age - 5') }} as age_to,
    cells.k_raw,
    cells.k_shrunk,
    cells.k as k_applied,
    cells.shrinkage_weight
from {{ ref('int_small_area_projections') }} as projections
inner join {{ ref('int_cohort_ratio_areas') }} as cells on projections.shares_id = cells.projection_id
where projections.follows_cohorts and projections.is_published and cells.age_from < cells.open_age
order by cells.area_code, cells.sex, cells.age_from, projections.projection_id
