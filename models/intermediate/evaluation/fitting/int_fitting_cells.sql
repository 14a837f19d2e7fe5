select cells.*
from {{ ref('int_cohort_ratio_areas') }} as cells
inner join {{ ref('int_backtests') }} as backtests using (projection_id)
where backtests.has_intervals and not backtests.follows_indicators
