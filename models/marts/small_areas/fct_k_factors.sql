select
    projection_id,
    area_code,
    sex,
    age_from,
    {{ age_to('age_from', 'open_age - 5') }} as age_to,
    k_raw,
    k_shrunk,
    k as k_applied,
    shrinkage_weight
from {{ ref('int_cohort_ratio_areas') }}
semi join {{ ref('dim_projection') }} as projections using (projection_id)
where age_from < open_age and follows_cohorts
order by area_code, sex, age_from, projection_id
