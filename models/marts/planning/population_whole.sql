{{ config(materialized='view') }}

select
    cells.area_code,
    cells.year,
    cells.sex,
    ages.age_from,
    ages.age_to,
    cells.people[ages.position] as population,
    {{ is_beyond_backtest('cells.year') }}
from {{ portable(ref('int_cells_rounded')) }} as cells
inner join {{ portable(ref('int_age_groups')) }} as ages on len(cells.people) = ages.groups
inner join {{ portable(ref('dim_projection')) }} as projections on cells.year >= projections.base_year
where projections.projection_id = 'current'
order by cells.area_code, cells.year, cells.sex, ages.age_from
