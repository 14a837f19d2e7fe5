-- The steps are worked out from the projection's parts, and the totals from its cells.
with steps as (
    select area_code, year, sum(people) as people from {{ ref('fct_population_steps') }} group by all
)

select area_code, year, steps.people, totals.population
from steps
inner join {{ ref('fct_population_totals') }} as totals using (area_code, year)
where totals.projection_id = 'current' and abs(steps.people - totals.population) > 1e-6 * greatest(totals.population, 1)
