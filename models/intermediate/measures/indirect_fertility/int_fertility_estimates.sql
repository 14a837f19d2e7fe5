-- Relé's method gives a level and no ages.
select source as method, area_code, year, {{ fertility_summary() }}, max(adjustment_factor) as adjustment_factor
from {{ ref('int_estimated_fertility_rates') }}
group by all
union all by name
select source as method, area_code, year, tfr from {{ ref('int_rele_fertility') }}
