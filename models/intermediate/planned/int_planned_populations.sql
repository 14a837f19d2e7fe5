{{ config(materialized='view') }}

with applied as (
    select * from {{ ref('int_changes_applied') }}
)

select cells.* replace (coalesce(own.population, cells.population * coalesce(rest.scale, 1)) as population)
from {{ ref('int_unplanned_populations') }} as cells
left join applied as own using (projection_id, area_code, year, sex, age_from)
left join (select *, area_code as parent_code from applied) as rest
    using (projection_id, parent_code, year, sex, age_from)
