{{ config(materialized='view') }}

select
    summed.* exclude (pyramid, official_pyramid),
    ages.age_from,
    ages.age_to,
    summed.pyramid[ages.position] as population,
    summed.official_pyramid[ages.position] as population_official
from {{ portable(ref('int_summed_pyramids')) }} as summed
inner join {{ portable(ref('int_age_groups')) }} as ages on len(summed.pyramid) = ages.groups
where summed.grouping is not null
