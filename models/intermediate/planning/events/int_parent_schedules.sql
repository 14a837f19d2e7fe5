select
    projection_id,
    parent_code,
    year as period_start,
    lead(year) over series as period_end,
    age_from,
    age_from + 4 as age_to,
    (asfr + lead(asfr) over series) / 2 as asfr,
    (population + lead(population) over series) / 2 as women
from {{ ref('int_parent_vital_rates') }}
where sex = 'female'
window series as (partition by projection_id, parent_code, age_from order by year)
qualify period_end is not null and max(asfr) over (partition by projection_id, age_from) > 0
