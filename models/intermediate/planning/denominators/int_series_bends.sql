-- The second census settles the total, so what the indicators say by then is their drift, and is taken out evenly.
select
    area_code,
    year,
    effect - (year - base_year) / (end_year - base_year)
    * arg_max(effect, year) over (partition by area_code, base_year) as bend
from {{ ref('int_indicator_effects') }}
semi join {{ ref('int_current') }} as projection using (projection_id)
where purpose = 'series'
qualify year < end_year
