{{ config(materialized='view') }}

select planned.*, case when planned.match_official then coalesce(scales.official_ratio, 1) else 1 end as scale
from {{ portable(ref('int_planned_shares')) }} as planned
left join {{ portable(ref('int_official_scales')) }} as scales using (projection_id, area_code, year)
