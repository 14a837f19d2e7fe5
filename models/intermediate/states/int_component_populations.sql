with cells as not materialized (
    select projection_id, area_code, year, sex, age_from, population
    from {{ ref('int_components_projected') }}
    where age_from is not null
),

all_levels as (
    select * from cells
    union all
    select projection_id, ancestors.ancestor_code, year, sex, age_from, sum(cells.population)
    from cells
    inner join {{ ref('int_area_ancestors') }} as ancestors using (area_code)
    where ancestors.distance > 0
    group by all
)

select
    projection_id,
    area_code,
    year,
    sex,
    age_from,
    {{ age_to('age_from', 'open_ages.open_age', 'projections.step_years') }} as age_to,
    population
from all_levels
inner join (select distinct projection_id, open_age from {{ ref('int_component_base') }}) as open_ages
    using (projection_id)
inner join {{ ref('int_component_projections') }} as projections using (projection_id)
