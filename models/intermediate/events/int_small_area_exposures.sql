select
    projection_id,
    parent_code,
    cells.area_code,
    year,
    sex,
    sum(cells.population) as people,
    sum(if(age_from = 0, cells.population, 0)) as children,
    sum(cells.population * rates.asfr) as yearly_births,
    sum(cells.population * rates.mx) as yearly_deaths
from {{ ref('int_planned_populations') }} as cells
inner join {{ ref('int_parent_vital_rates') }} as rates using (projection_id, parent_code, year, sex, age_from)
group by all
