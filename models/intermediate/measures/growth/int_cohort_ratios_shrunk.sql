{{ config(materialized='view') }}

-- Marshall (1991): the fewer people behind a ratio, the closer it moves to its neighbours' mean.
with ratios as (
    select * from {{ ref('int_cohort_ratios') }}
    inner join {{ ref('int_neighbourhoods') }} using (area_code)
),

priors as (
    select
        first_year,
        second_year,
        neighbourhood,
        sex,
        age_from,
        sum(observed) / sum(expected) as prior_mean,
        sum(expected * pow(cohort_ratio, 2)) / sum(expected) - pow(prior_mean, 2) as variance,
        greatest(0, variance - prior_mean / avg(expected)) as prior_variance
    from ratios
    where expected is not null
    group by first_year, second_year, neighbourhood, sex, age_from
)

-- A cohort that was empty at the first census has no ratio, and takes the mean.
select
    ratios.*,
    coalesce(
        priors.prior_variance / nullif(priors.prior_variance + priors.prior_mean / ratios.expected, 0), 0
    ) as shrinkage_weight,
    coalesce(
        priors.prior_mean + shrinkage_weight * (ratios.cohort_ratio - priors.prior_mean), priors.prior_mean, 1
    ) as cohort_ratio_shrunk
from ratios
left join priors using (first_year, second_year, neighbourhood, sex, age_from)
