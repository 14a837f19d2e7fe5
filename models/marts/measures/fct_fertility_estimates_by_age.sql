with ratios as (
    select *, 'brass_pf' as source from {{ ref('int_pf_ratios') }} where is_preferred
    union all
    select *, 'brass_pf_registered' as source from {{ ref('int_pf_ratios') }} where basis = 'registered'
)

select
    source as method,
    area_code,
    year,
    age_from,
    age_from + 4 as age_to,
    rates.asfr,
    ratios.parity,
    ratios.parity_equivalent,
    ratios.pf_ratio
from {{ ref('int_estimated_fertility_rates') }} as rates
left join ratios using (source, area_code, year, age_from)
