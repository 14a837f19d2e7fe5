-- The newest revision is the one with the latest year in its name or, among equals, the one that reaches furthest.
with spans as (
    select source, area_code, {{ vintage('source') }} as vintage, max(year) as last_year
    from {{ ref('reference_projections') }}
    group by source, area_code
)

select spans.*, areas.level, dense_rank() over (order by spans.vintage, spans.last_year, spans.source) as recency
from spans
inner join {{ ref('stg_areas') }} as areas using (area_code)
