with projected as not materialized (
    select * from {{ ref('int_small_area_shares') }} where is_published
),

changes as (
    select * from {{ ref('int_boundary_shares') }} where second_year is null and is_changed
)

select projection_id, parent_code, projected.area_code, year, sex, shares
from projected
anti join changes on projected.area_code = changes.origin_code and projected.base_year = changes.first_year
union all
-- An area whose boundaries changed since the census has its part of each of its origins.
select projection_id, projected.parent_code, changes.area_code, year, sex, {{ sum_by_age('shares', 'changes.share') }}
from projected
inner join changes on projected.area_code = changes.origin_code and projected.base_year = changes.first_year
group by all
