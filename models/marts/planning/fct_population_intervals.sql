{{ config(materialized='view') }}

with forecasts as (
    select
        projection_id,
        area_code,
        indicators.year,
        ranges.age_group,
        case ranges.age_group
            when 'all' then indicators.population
            when '0-14' then indicators.population_0_14
            when '15-64' then indicators.population_15_64
            when '65+' then indicators.population_65_plus
        end as population
    from {{ portable(ref('fct_indicators')) }} as indicators
    cross join (values ('all'), ('0-14'), ('15-64'), ('65+')) as ranges (age_group)
)

select
    forecasts.*,
    {{ interval_bounds('forecasts.population', 'forecasts.year') }},
    {{ three_errors('forecasts.population', 'forecasts.year') }},
    {{ is_beyond_backtest('forecasts.year') }}
from forecasts
inner join (select projection_id, last_backtested_year from {{ portable(ref('dim_projection')) }}) using (projection_id)
inner join {{ portable(ref('int_area_widths')) }} as widths using (projection_id, area_code, age_group)
inner join {{ portable(ref('int_parent_errors')) }} as parents on {{ with_parents('forecasts.year') }}
where forecasts.population is not null
order by forecasts.area_code, forecasts.projection_id, forecasts.age_group, forecasts.year
