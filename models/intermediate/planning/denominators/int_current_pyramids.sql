select area_code, year, sex, [share * parent_people[age] * scale for share, age in shares] as pyramid
from {{ ref('int_small_area_pyramids') }}
semi join {{ ref('int_current') }} as projection using (projection_id)
union all
select area_code, cells.year, cells.sex, {{ by_age('cells.population') }}
from {{ ref('int_component_populations') }} as cells
inner join {{ ref('int_current') }} as projection using (projection_id)
semi join {{ ref('stg_areas') }} as areas using (area_code, level)
group by all
