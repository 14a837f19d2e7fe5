-- Relé's method gives a level and no ages.
select
    source as method,
    area_code,
    year,
    5 * sum(asfr) as tfr,
    weighted_avg(age_from + 2.5, asfr) as mean_age_at_childbearing,
    100 * sum(if(age_from < 35, asfr, 0)) / sum(asfr) as under_35_pct,
    max(adjustment_factor) as adjustment_factor
from {{ ref('int_estimated_fertility_rates') }}
group by all
union all by name
select source as method, area_code, year, tfr from {{ ref('int_rele_fertility') }}
