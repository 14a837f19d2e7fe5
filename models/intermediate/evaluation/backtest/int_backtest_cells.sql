{{ config(materialized='view') }}

select
    projection_id,
    pyramids.area_code,
    sex,
    pyramids.size_class,
    pyramids.region,
    unnest(range(0, scales.open_age + 1, 5))::integer as age_from,
    unnest(pyramids.observed) as observed,
    unnest(pyramids.forecast) as forecast,
    unnest(pyramids.forecast) * unnest(scales.scale) as scaled,
    unnest(pyramids.observed) * unnest(scales.raised_by) as raised
from {{ portable(ref('int_backtest_pyramids')) }} as pyramids
inner join {{ portable(ref('int_backtest_scales')) }} as scales using (projection_id, parent_code, sex)
