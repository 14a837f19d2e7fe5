{{ config(materialized='view') }}

-- The intercensal survival ratio (RIS): a cohort at the second census over the same cohort at the first.
select *, second_population / nullif(first_population, 0) as survival_ratio
from {{ portable(ref('int_cohorts')) }}
