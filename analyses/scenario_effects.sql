-- What does each scenario of `current`, or a plan of your own, add to each municipality by 2040?
select
    scenarios.projection_id,
    area_code,
    areas.name,
    round(totals.population - central.population) as difference,
    round(100 * (totals.population / central.population - 1), 1) as difference_pct
from {{ ref('dim_projection') }} as scenarios
inner join {{ ref('fct_population_totals') }} as totals using (projection_id)
inner join {{ ref('fct_population_totals') }} as central using (area_code, year)
inner join {{ ref('dim_area') }} as areas using (area_code, level)
where scenarios.scenario_of = 'current' and central.projection_id = 'current' and year = 2040
order by scenarios.projection_id asc, abs(difference) desc, area_code asc
