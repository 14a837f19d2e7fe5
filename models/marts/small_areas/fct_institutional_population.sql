select
    projection_id,
    area_code,
    year,
    sex,
    age_from,
    {{ age_to('age_from', 'open_age') }} as age_to,
    population,
    source = 'inferred' as is_inferred
from {{ ref('int_institutions') }}
semi join {{ ref('dim_projection') }} as projections using (projection_id)
order by area_code, projection_id, year, sex, age_from
