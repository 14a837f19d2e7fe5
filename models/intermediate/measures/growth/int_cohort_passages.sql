with pairs as (
    select distinct first_year, second_year, span_years, open_cohort from {{ ref('int_cohorts') }}
),

passages as (
    select
        pairs.*,
        steps.age::integer as step_age,
        -- Over a long gap most children who passed through 0-4 were born after the first census: K(0) = K(5).
        if(step_age = 0 and pairs.span_years > 7, 5, step_age) as measured_age,
        least(cohorts.age, pairs.open_cohort)::integer as age_from,
        least(cohorts.age + pairs.span_years, measured_age + 5) - greatest(cohorts.age, measured_age) as years_there
    from pairs
    cross join unnest(range(0, pairs.open_cohort + pairs.span_years, 5)) as steps (age)
    cross join unnest(range(0, pairs.open_cohort + pairs.span_years, 5)) as cohorts (age)
)

select * exclude (measured_age) from passages
where years_there > 0
