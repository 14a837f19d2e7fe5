select
    projections.projection_id,
    held.area_code,
    held.year,
    held.sex,
    held.age_from,
    {{ age_to('held.age_from', 'held.open_age') }} as age_to,
    held.population,
    held.source = 'inferred' as is_inferred
from {{ ref('int_small_area_projections') }} as projections
inner join {{ ref('int_institutions') }} as held on projections.shares_id = held.projection_id
where projections.is_combination and projections.is_published
order by held.area_code, projections.projection_id, held.year, held.sex, held.age_from
