select projection_id, members.parent_code, area_code, totals.population, classes.size_class, classes.population_from
from {{ ref('int_small_area_projections') }} as projections
inner join {{ ref('int_small_area_members') }} as members using (projection_id)
inner join {{ ref('int_census_totals') }} as totals using (area_code)
asof inner join {{ ref('size_classes') }} as classes on totals.population >= classes.population_from
where projections.has_intervals and projections.is_computed and projections.base_year = totals.year
