select 'reference' as source_kind, source, area_code, year, age_from, asfr
from {{ ref('stg_fertility_rates') }}
union all
select 'projection', projection_id, area_code, steps.mid_year, rates.age_from // 5 * 5, avg(rates.asfr)
from {{ ref('int_step_fertility') }} as rates
inner join {{ ref('int_component_steps') }} as steps using (projection_id, area_code, period_start)
group by all
