{{ config(tags='checked_elsewhere') }}

with children as (
    select totals.projection_id, areas.parent_code as area_code, totals.year, sum(totals.population) as population
    from {{ ref('fct_population_totals') }} as totals
    inner join {{ ref('dim_area') }} as areas using (area_code)
    group by all
)

select children.*, parents.population as parent_population
from children
inner join {{ ref('fct_population_totals') }} as parents using (projection_id, area_code, year)
where not abs(children.population - parents.population) < 0.001
