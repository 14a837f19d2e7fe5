with shares as (
    select * from {{ ref('int_borrowed_shares') }}
    semi join {{ ref('int_planned_changes') }} as changes using (projection_id, parent_code)
)

-- Only the age pattern of fertility counts. Without rates, women aged 15-49 weigh alike.
select
    projection_id,
    parent_code,
    cells.area_code,
    year,
    sex,
    age_from,
    cells.population,
    coalesce(rates.asfr, (sex = 'female' and age_from between 15 and 45)::integer) as asfr
from ({{ in_cells('shares') }}) as cells
left join {{ ref('int_parent_vital_rates') }} as rates using (projection_id, parent_code, year, sex, age_from)
