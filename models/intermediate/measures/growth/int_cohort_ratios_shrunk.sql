-- Marshall (1991): the fewer people behind a ratio, the closer it moves to its neighbours' mean.
with wanted as (
    select distinct
        first_census as first_year,
        base_year as second_year,
        unnest(['parent', replace(shrinkage, 'none', 'parent')]) as towards
    from {{ ref('int_small_area_projections') }}
    where follows_cohorts
),

-- The neighbours are the parent's areas, or those of one region within it.
ratios as (
    select
        ratios.*,
        wanted.towards,
        coalesce(case wanted.towards
            when 'intermediate_region' then areas.intermediate_region_code
            when 'immediate_region' then areas.immediate_region_code
        end, '') as region_code
    from {{ ref('int_cohort_ratios') }} as ratios
    inner join wanted using (first_year, second_year)
    inner join {{ ref('stg_areas') }} as areas using (area_code)
),

priors as (
    select
        first_year,
        second_year,
        towards,
        parent_code,
        region_code,
        sex,
        age_from,
        sum(observed) / sum(expected) as prior_mean,
        sum(expected * pow(cohort_ratio, 2)) / sum(expected) - pow(prior_mean, 2) as variance,
        greatest(0, variance - prior_mean / avg(expected)) as prior_variance
    from ratios
    where expected is not null
    group by first_year, second_year, towards, parent_code, region_code, sex, age_from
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
left join priors using (first_year, second_year, towards, parent_code, region_code, sex, age_from)
