-- Madeira and Simões (1972): an area is a line in its parent, P(t) = a R(t) + b, through the two censuses.
select
    growth.first_year,
    growth.second_year,
    area_code,
    ancestors.ancestor_code as parent_code,
    growth.years_between,
    growth.growth_rate,
    growth.first_population as p0,
    growth.second_population as p1,
    sum(growth.first_population) over siblings as r0,
    sum(growth.second_population) over siblings as r1,
    (p1 - p0) / nullif(r1 - r0, 0) as a,
    p0 - a * r0 as b
from {{ ref('int_census_growth') }} as growth
inner join {{ ref('int_area_ancestors') }} as ancestors using (area_code)
where ancestors.distance > 0
window siblings as (partition by growth.first_year, growth.second_year, growth.level, ancestors.ancestor_code)
