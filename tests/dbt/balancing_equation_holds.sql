-- Only the component projections have migrants of their own. Those of small areas are the residual.
select *
from {{ ref('int_component_events') }}
where not coalesce(abs(population_start + births - deaths + net_migrants - population_end) < 0.001, false)
