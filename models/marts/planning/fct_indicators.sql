{{ config(materialized='view') }}

select
    projection_id,
    area_code,
    year,
    population,
    population_0_14,
    population_15_64,
    population_65_plus,
    growth_rate_pct,
    sex_ratio,
    {{ dependency_ratios('population_0_14', 'population_15_64', 'population_65_plus', 'population') }},
    median_age
from {{ portable(ref('int_totals')) }}
