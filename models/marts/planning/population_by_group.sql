select
    members.grouping,
    members.group_code,
    members.group_name,
    cells.year,
    cells.sex,
    cells.age_from,
    cells.age_to,
    sum(cells.population) as population,
    sum(cells.population_official) as population_official
from {{ ref('fct_denominators') }} as cells
inner join {{ ref('int_group_members') }} as members using (area_code)
group by all
order by members.grouping, members.group_code, cells.year, cells.sex, cells.age_from
