-- Summing to the parents first spares joining every small area's cells to each of its ancestors.
with parents as (
    select
        areas.parent_code as area_code,
        cells.year,
        cells.sex,
        cells.age_from,
        cells.age_to,
        sum(cells.population) as population,
        sum(cells.population_official) as population_official
    from {{ ref('fct_denominators') }} as cells
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    group by all
)

select
    ancestors.ancestor_code as area_code,
    parents.year,
    parents.sex,
    parents.age_from,
    parents.age_to,
    sum(parents.population) as population,
    sum(parents.population_official) as population_official
from parents
inner join {{ ref('int_area_ancestors') }} as ancestors using (area_code)
group by all
order by ancestors.ancestor_code, parents.year, parents.sex, parents.age_from
