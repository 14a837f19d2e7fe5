select projection_id, area_code, base_year, year, population
from {{ ref('int_aibi_totals') }}
union all
select
    projection_id,
    totals.area_code,
    totals.base_year,
    totals.year,
    totals.parent_population
    * if(projections.totals_from = 'lin_exp', totals.lin_exp_share, totals.csp_vsg_share)
from {{ ref('int_extrapolated_totals') }} as totals
inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
where totals.is_output and not projections.needs_ages
