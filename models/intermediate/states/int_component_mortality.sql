select
    projection_id,
    area_code,
    period_start,
    any_value(ex) filter (where sex = 'female') as e0_female,
    any_value(ex) filter (where sex = 'male') as e0_male,
    any_value(1000 * qx) filter (where sex = 'female' and age_to = 0) as imr_female_per_1000,
    any_value(1000 * qx) filter (where sex = 'male' and age_to = 0) as imr_male_per_1000
from {{ ref('int_projected_life_tables') }}
where age_from = 0
group by all
