select
    area_code,
    year,
    family,
    mother_age_from,
    mother_age_from + 4 as mother_age_to,
    child_age,
    parity,
    share_dead,
    multiplier,
    probability_of_dying,
    years_before,
    reference_date,
    if(family = 'west', model_level, null) as west_level,
    model_level,
    misfit_pct
from {{ ref('int_child_mortality_levels') }}
