select
    totals.projection_id,
    totals.year,
    classes.size_class,
    classes.population_from,
    count(*) as areas,
    sum(totals.population) as population
from {{ ref('fct_population_totals') }} as totals
inner join {{ ref('dim_projection') }} as projections using (projection_id)
semi join {{ ref('dim_area') }} as areas using (area_code, level)
asof inner join {{ ref('size_classes') }} as classes on round(totals.population, 6) >= classes.population_from
group by all
order by totals.projection_id, totals.year, classes.population_from
