{{ config(materialized='ephemeral') }}

-- A cohort's line would step over the years of leaving home. At those ages, as in the projection, each size class keeps
-- the share that the censuses show at the same age, and each area its own in part.
with lines as (
    select
        straight.*,
        [
            {{ pattern_weight('5 * (age - 1)', 'share * parent_people[age]', 'peak') }} for share, age in by_age
        ] as weights
    from {{ ref('int_series_lines') }} as straight
    cross join {{ pattern_constants() }}
),

youths as (
    select *, weights[age] as weight
    from lines
    cross join generate_series(15 // 5 + 1, 25 // 5 + 1) as ages (age)
    where weights[age] > 0 and by_cohort[age] > 0
),

classes as (
    select parent_code, size_class, year, sex, map(list(age), list(ratio)) as to_pattern
    from (
        select
            parent_code, size_class, year, sex, age,
            sum((1 - weight) * by_age[age]) / sum((1 - weight) * by_cohort[age]) as ratio
        from youths
        group by all
    )
    group by all
)

select
    lines.* exclude (size_class, staying, peak, weights, by_cohort),
    [
        share + staying * (
            (1 - weights[age]) * share * coalesce(classes.to_pattern[age], 1) + weights[age] * by_age[age] - share
        )
        for share, age in by_cohort
    ] as households
from lines
left join classes using (parent_code, size_class, year, sex)
