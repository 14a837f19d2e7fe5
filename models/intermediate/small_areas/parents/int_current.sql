-- The series for planning follow the projection `current`, on its parents, ages and source.
select projections.* exclude (open_age), open_ages.open_age
from (
    select * from {{ ref('int_small_area_projections') }}
    union all by name
    select * from {{ ref('int_component_projections') }}
) as projections
left join {{ ref('int_open_ages') }} as open_ages using (projection_id)
where projection_id = 'current' and projections.reason is null
