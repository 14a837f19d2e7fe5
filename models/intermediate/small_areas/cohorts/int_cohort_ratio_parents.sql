-- Freire: births come from the women of mid-period, at the parent's rates. Scaling to the parent sets their level, so
-- only the rates' age pattern matters, and a source without rates weighs all women aged 15-49 alike.
with rates as (
    select * from {{ ref('int_parent_birth_rates') }} where purpose = 'step'
)

select
    projection_id,
    parent_code,
    year,
    parents.sex,
    age_from,
    parents.population,
    projections.follows_cohorts,
    -- A combination's totals need every step, and the others' results only those from their first year on.
    projections.is_combination
    or year >= {{ step_holding('projections.output_years[1]', 'projections.base_year') }} as is_kept,
    case
        when projections.births = 'child_woman' then 0
        when count(rates.asfr) over (partition by projection_id, parent_code) > 0 then 2.5 * coalesce(rates.asfr, 0)
        else (age_from between 15 and 45)::integer
    end as births_per_woman_at_start,
    -- CEDEPLAR: children follow the women aged 15-44 at the end of the step.
    if(projections.births = 'child_woman', (age_from between 15 and 40)::integer, births_per_woman_at_start)
        as births_per_woman_at_end
from {{ ref('int_parent_populations') }} as parents
inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
left join rates using (projection_id, parent_code, year, age_from)
where projections.needs_ages and projections.is_computed and parents.is_step
