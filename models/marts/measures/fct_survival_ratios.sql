{{ config(materialized='view') }}

with expected as (
    select * from {{ portable(ref('int_expected_survival')) }}
),

nearest as (
    {{ portable(nearest_with_tables('expected')) }}
)

select
    cohorts.area_code,
    cohorts.first_year,
    cohorts.second_year,
    cohorts.span_years,
    cohorts.sex,
    cohorts.age_from,
    {{ age_to('cohorts.age_from', 'cohorts.open_cohort') }} as age_to,
    cohorts.first_population,
    cohorts.second_population,
    cohorts.survival_ratio,
    case when cohorts.age_from = cohorts.open_cohort then expected.open_group_ratio else expected.closed_group_ratio end
        as expected_survival_ratio,
    nearest.life_table_area_code,
    expected.life_table_source,
    expected.life_table_year
from {{ portable(ref('int_survival_ratios')) }} as cohorts
left join nearest on cohorts.area_code = nearest.area_code
left join expected
    on
        nearest.life_table_area_code = expected.area_code
        and cohorts.first_year = expected.first_year
        and cohorts.second_year = expected.second_year
        and cohorts.sex = expected.sex
        and cohorts.age_from = expected.age_from
