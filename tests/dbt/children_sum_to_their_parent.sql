{{ config(tags='checked_elsewhere') }}

-- In every sex, age group and year. The tolerance is far above the rounding of doubles and far below one person.
with children as (
    select
        population.projection_id,
        areas.parent_code as area_code,
        population.year,
        population.sex,
        population.age_from,
        sum(population.population) as population
    from {{ ref('fct_population') }} as population
    inner join {{ ref('dim_area') }} as areas using (area_code)
    group by all
)

select children.*, parents.population as parent_population
from children
inner join {{ ref('fct_population') }} as parents using (projection_id, area_code, year, sex, age_from)
where not abs(children.population - parents.population) < 0.001
