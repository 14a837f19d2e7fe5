select projection_id, borrowed.parent_code, area_code, year, sex, coalesce(applied.shares, borrowed.shares) as shares
from {{ ref('int_borrowed_shares') }} as borrowed
left join {{ ref('int_changes_applied') }} as applied using (projection_id, area_code, year, sex)
