select
    assumptions.fertility,
    levels.area_code,
    levels.year,
    levels.tfr,
    assumptions.lowest_tfr,
    coalesce(assumptions.highest_tfr, 8) as highest_tfr
from {{ ref('fertility_assumptions') }} as assumptions
inner join {{ ref('stg_fertility_levels') }} as levels using (levels)
where assumptions.method = 'logistic'
