select
    ancestors.ancestor_code as area_code,
    parents.year,
    parents.sex,
    ages.age_from,
    ages.age_to,
    sum(parents.pyramid[ages.position]) as population,
    sum(parents.official_pyramid[ages.position]) as population_official
from {{ ref('int_summed_pyramids') }} as parents
inner join {{ ref('int_area_ancestors') }} as ancestors on parents.group_code = ancestors.area_code
inner join {{ ref('int_age_groups') }} as ages on len(parents.pyramid) = ages.groups
where parents.grouping is null
group by all
order by ancestors.ancestor_code, parents.year, parents.sex, ages.age_from
