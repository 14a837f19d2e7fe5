{{ config(materialized='view') }}

with ages as (
    select
        projection_id,
        area_code,
        year,
        sex,
        sum(population) as population,
        sum(population) filter (where age_from < 15) as population_0_14,
        sum(population) filter (where age_from between 15 and 64) as population_15_64,
        sum(population) filter (where age_from >= 65) as population_65_plus
    from {{ portable(ref('fct_population')) }}
    group by projection_id, area_code, year, sex
)

select *, {{ dependency_ratios('population_0_14', 'population_15_64', 'population_65_plus', 'population') }}
from ages
