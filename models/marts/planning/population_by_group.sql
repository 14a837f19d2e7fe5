{{ config(materialized='view') }}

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
from {{ portable(ref('fct_denominators')) }} as cells
inner join {{ portable(ref('dim_group_area')) }} as members using (area_code)
group by all
order by members.grouping, members.group_code, cells.year, cells.sex, cells.age_from
