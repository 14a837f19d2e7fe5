-- Freire: births come from the women of mid-period, at the parent's rates. Scaling to the parent sets their level, so
-- only the rates' age pattern matters, and a source without rates weighs all women aged 15-49 alike.
with projections as (
    select * from {{ ref('int_small_area_projections') }} where needs_ages and is_computed
),

cells as (
    select
        parents.*,
        projections.follows_cohorts,
        projections.births,
        projections.source_kind,
        projections.source,
        parents.parent_code as area_code,
        parents.year + 2.5 as mid_year
    from {{ ref('int_parent_populations') }} as parents
    inner join projections using (projection_id)
    where parents.is_step
),

rates as (
    select * from {{ ref('int_parent_fertility') }}
),

output_steps as (
    select distinct projection_id, {{ step_holding('parents.year', 'projections.base_year') }} as year
    from {{ ref('int_parent_populations') }} as parents
    inner join projections using (projection_id)
    where parents.is_output or projections.is_combination
),

fertility as (
    {{ interpolate('cells', 'rates', ['source_kind', 'source', 'area_code', 'age_from'], ['asfr'], at='mid_year') }}
)

select
    cells.projection_id,
    cells.parent_code,
    cells.year,
    cells.sex,
    cells.age_from,
    cells.population,
    cells.follows_cohorts,
    output_steps.year is not null as starts_output_step,
    case
        when cells.births = 'child_woman' then 0
        when count(fertility.asfr) over (partition by cells.projection_id, cells.parent_code) > 0
            then 2.5 * coalesce(fertility.asfr, 0)
        else (cells.age_from between 15 and 45)::integer
    end as births_per_woman_at_start,
    -- CEDEPLAR: children follow the women aged 15-44 at the end of the step.
    if(cells.births = 'child_woman', (cells.age_from between 15 and 40)::integer, births_per_woman_at_start)
        as births_per_woman_at_end
from cells
left join fertility using (projection_id, parent_code, year, sex, age_from)
left join output_steps using (projection_id, year)
