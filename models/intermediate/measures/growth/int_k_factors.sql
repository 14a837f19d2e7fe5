-- K(x) is the mean five-year pace of the cohorts that passed through age x between the censuses, weighted by the years
-- that each spent there. Over ten years that is (sqrt D(x - 5) + sqrt D(x)) / 2, and over five it is D(x).
with paces as (
    select
        *,
        pow(coalesce(cohort_ratio, 1), 5 / span_years) as pace_raw,
        pow(cohort_ratio_shrunk, 5 / span_years) as pace_shrunk
    from {{ ref('int_cohort_ratios_shrunk') }}
)

select
    first_year, second_year, paces.towards, paces.area_code, paces.sex, passages.step_age as age_from,
    weighted_avg(paces.pace_raw, passages.years_there) as k_raw,
    weighted_avg(paces.pace_shrunk, passages.years_there) as k_shrunk,
    weighted_avg(paces.shrinkage_weight, passages.years_there) as shrinkage_weight
from paces
inner join {{ ref('int_cohort_passages') }} as passages
    using (first_year, second_year, span_years, open_cohort, age_from)
group by all
