-- Each area that has results has them from the base year to the horizon, and a built projection has some.
select
    projections.projection_id,
    totals.area_code,
    min(totals.year) as first_year,
    max(totals.year) as last_year,
    coalesce(if(areas.depth = 0, projections.country_horizon_year, null), projections.horizon_year) as horizon
from {{ ref('dim_projection') }} as projections
left join {{ ref('int_totals') }} as totals using (projection_id)
left join {{ ref('dim_area') }} as areas on totals.area_code = areas.area_code
where projections.status = 'built'
group by projections.projection_id, projections.base_year, horizon, totals.area_code
having first_year is distinct from projections.base_year or last_year is distinct from horizon
