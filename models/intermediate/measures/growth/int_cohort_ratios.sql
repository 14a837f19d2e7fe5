{{ config(materialized='view') }}

-- Duchesne (1989): the cohort's observed size over the size it would have had at its parent's pace.
with cohorts as (
    select cohorts.*, areas.parent_code
    from {{ ref('int_cohorts') }} as cohorts
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    where areas.parent_code is not null
),

parents as (
    select * from {{ ref('int_cohorts_aligned') }}
)

select
    cohorts.first_year,
    cohorts.second_year,
    cohorts.span_years,
    cohorts.open_cohort,
    cohorts.area_code,
    cohorts.parent_code,
    cohorts.sex,
    cohorts.age_from,
    cohorts.second_population as observed,
    nullif(cohorts.first_population * parents.second_population / nullif(parents.first_population, 0), 0) as expected,
    observed / expected as cohort_ratio
from cohorts
left join parents
    on
        cohorts.parent_code = parents.area_code
        and cohorts.level = parents.level
        and cohorts.first_year = parents.first_year
        and cohorts.second_year = parents.second_year
        and cohorts.sex = parents.sex
        and cohorts.age_from = parents.age_from
