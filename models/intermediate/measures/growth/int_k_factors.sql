-- K(x) is the mean five-year pace of the cohorts that passed through age x between the censuses, weighted by the years
-- that each spent there. Over ten years that is (sqrt D(x - 5) + sqrt D(x)) / 2, and over five it is D(x).
with ratios as (
    select * from {{ ref('int_cohort_ratios_shrunk') }}
),

pairs as (
    select distinct first_year, second_year, span_years, open_cohort from ratios
),

cohort_ages as (
    select *, unnest(range(0, open_cohort + span_years, 5))::integer as cohort_age from pairs
),

step_ages as (
    select *, unnest(range(0, open_cohort + span_years, 5))::integer as age_from from pairs
),

passages as (
    select
        step_ages.first_year,
        step_ages.second_year,
        step_ages.open_cohort,
        step_ages.age_from,
        -- Over a long gap most children who passed through 0-4 were born after the first census: K(0) = K(5).
        if(step_ages.age_from = 0 and step_ages.span_years > 7, 5, step_ages.age_from) as measured_age,
        least(cohort_ages.cohort_age, step_ages.open_cohort) as cohort_age,
        least(cohort_ages.cohort_age + step_ages.span_years, measured_age + 5)
        - greatest(cohort_ages.cohort_age, measured_age) as years_there
    from step_ages
    inner join cohort_ages using (first_year, second_year, open_cohort)
)

select
    ratios.first_year,
    ratios.second_year,
    ratios.towards,
    ratios.area_code,
    ratios.sex,
    passages.age_from,
    weighted_avg(pow(coalesce(ratios.cohort_ratio, 1), 5 / ratios.span_years), passages.years_there) as k_raw,
    weighted_avg(pow(ratios.cohort_ratio_shrunk, 5 / ratios.span_years), passages.years_there) as k_shrunk,
    weighted_avg(ratios.shrinkage_weight, passages.years_there) as shrinkage_weight
from ratios
inner join passages
    on
        ratios.first_year = passages.first_year
        and ratios.second_year = passages.second_year
        and ratios.open_cohort = passages.open_cohort
        and ratios.age_from = passages.cohort_age
where passages.years_there > 0
group by all
