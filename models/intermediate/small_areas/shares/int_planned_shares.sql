{{ config(materialized='view') }}

select
    unplanned.* replace (
        coalesce(applied.shares, unplanned.shares_at_start) as shares_at_start,
        coalesce(applied.shares, unplanned.shares_at_end) as shares_at_end
    )
from {{ ref('int_unplanned_shares') }} as unplanned
left join {{ ref('int_changes_applied') }} as applied using (projection_id, area_code, year, sex)
