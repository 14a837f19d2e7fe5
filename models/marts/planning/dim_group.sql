select
    members.grouping,
    members.group_code,
    members.group_name,
    members.is_name_inferred,
    count(*)::integer as areas,
    sum(areas.last_census_population) filter (where areas.boundary_status != 'extinct') as last_census_population
from {{ ref('int_group_members') }} as members
inner join {{ ref('dim_area') }} as areas using (area_code)
group by all
order by all
