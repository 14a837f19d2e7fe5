-- An adjustment reaches the areas under its own and the projections based on its own. Several multiply.
with applied as (
    select steps.projection_id, steps.area_code, steps.period_start, adjustments.component, adjustments.factor
    from {{ ref('int_component_steps') }} as steps
    inner join {{ ref('stg_projections') }} as projections using (projection_id)
    inner join {{ ref('int_area_ancestors') }} as ancestors using (area_code)
    inner join {{ ref('adjustments') }} as adjustments on ancestors.ancestor_code = adjustments.area_code
    where
        list_contains(projections.ancestor_ids, adjustments.projection_id)
        and steps.mid_year between adjustments.from_year and coalesce(adjustments.to_year, 9999)
)

select projection_id, area_code, period_start, component, product(factor) as factor
from applied
group by all
