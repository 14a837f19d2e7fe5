{{ config(materialized='view') }}

with forecasts as (
    select
        projection_id,
        area_code,
        indicators.year,
        widths.* exclude (projection_id, area_code),
        case widths.age_group
            when 'all' then indicators.population
            when '0-14' then indicators.population_0_14
            when '15-64' then indicators.population_15_64
            when '65+' then indicators.population_65_plus
        end as population
    from {{ portable(ref('fct_indicators')) }} as indicators
    inner join {{ portable(ref('int_area_widths')) }} as widths using (projection_id, area_code)
    where widths.age_group in ('all', '0-14', '15-64', '65+')
)

select projection_id, area_code, year, age_group, population, {{ interval_bounds('population', 'year') }}
from forecasts
where population is not null
order by area_code, projection_id, age_group, year
