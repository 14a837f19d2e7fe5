with changes as (
    select * from {{ ref('int_planned_changes') }}
),

-- The areas that do not change all give up the same share of a cell, so they are one area here: the parent's rest.
cells as (
    select
        projection_id,
        parent_code,
        coalesce(changed.area_code, parent_code) as area_code,
        cells.year,
        cells.sex,
        cells.age_from,
        sum(cells.population) as population
    from {{ ref('int_unplanned_populations') }} as cells
    semi join changes using (projection_id, parent_code)
    left join (select distinct projection_id, area_code from changes) as changed using (projection_id, area_code)
    group by all
)

-- Only the age pattern of fertility counts. Without rates, women aged 15-49 weigh alike.
select cells.*, coalesce(rates.asfr, (sex = 'female' and age_from between 15 and 45)::integer) as asfr
from cells
left join {{ ref('int_parent_vital_rates') }} as rates using (projection_id, parent_code, year, sex, age_from)
