select
    projection_id,
    parent_code,
    area_code,
    period_start,
    {{ fertility_scale() }} as scale
from {{ ref('int_small_area_events') }}
group by all
order by area_code, projection_id, period_start
