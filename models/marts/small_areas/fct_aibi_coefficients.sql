with flags as (
    select
        projection_id,
        area_code,
        min(year) filter (where is_floored) as floored_from,
        min(year) filter (where is_reversed) as reversed_from
    from {{ ref('int_aibi_totals') }}
    group by all
)

select
    projection_id,
    area_code,
    coefficients.parent_code,
    coefficients.area_group,
    coefficients.first_population,
    coefficients.p1 as base_population,
    coefficients.a,
    coefficients.b,
    coefficients.coverage_ratio,
    coefficients.is_parent_flat,
    coefficients.share_change_per_year,
    flags.floored_from,
    flags.reversed_from
from {{ ref('int_aibi_lines') }} as coefficients
inner join flags using (projection_id, area_code)
inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
where projections.is_published
order by projection_id, area_code
