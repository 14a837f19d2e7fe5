{{ config(materialized='view') }}

select
    projection_id,
    area_code,
    inputs.parent_code,
    sex,
    unnest(inputs.ages)::integer as age_from,
    unnest(inputs.population) as population,
    coalesce(unnest(inputs.held), 0) as held,
    unnest(measured.k_shrunk) as k_shrunk,
    unnest(inputs.k) as k,
    inputs.birth_factor
from {{ ref('int_cohort_ratio_inputs') }} as inputs
inner join {{ ref('int_k_factors_measured') }} as measured using (projection_id, area_code, sex)
