select cells.*
from {{ ref('int_cohort_ratio_areas') }} as cells
inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
where projections.is_backtest and projections.has_intervals and projections.backtest_of not like 'estimate: %'
