-- Above a projection's own level, the rate is its areas' births over their woman-years.
with women as (
    select
        projection_id,
        area_code,
        year as period_start,
        age_from,
        (population + lead(population) over (partition by projection_id, area_code, age_from order by year))
        / 2 as women
    from {{ ref('int_component_populations') }}
    where sex = 'female' and age_from in (select rates.age_from from {{ ref('int_step_fertility') }} as rates)
)

select
    projection_id,
    ancestors.ancestor_code as area_code,
    period_start,
    period_start + projections.step_years as period_end,
    age_from,
    age_from + projections.step_years - 1 as age_to,
    {{ pooled_asfr('rates.asfr', 'women.women') }} as asfr
from {{ ref('int_step_fertility') }} as rates
inner join women using (projection_id, area_code, period_start, age_from)
inner join {{ ref('int_component_projections') }} as projections using (projection_id)
inner join {{ ref('int_area_ancestors') }} as ancestors on rates.area_code = ancestors.area_code
group by all
