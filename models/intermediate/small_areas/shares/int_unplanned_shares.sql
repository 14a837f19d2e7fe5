{{ config(materialized='view') }}

select shares.*
from {{ ref('int_small_area_shares') }} as shares
anti join (select * from {{ ref('int_boundary_shares') }} where second_year is null and is_changed) as changes
    on shares.area_code = changes.origin_code and shares.base_year = changes.first_year
where not shares.is_backtest
union all
select
    parents.* exclude (shares_id, period_start),
    moved.area_code,
    0 as elapsed,
    moved.shares as shares_at_start,
    moved.shares as shares_at_end
from {{ ref('int_moved_shares') }} as moved
inner join {{ ref('int_parent_pyramids') }} as parents using (projection_id, parent_code, year, sex)
