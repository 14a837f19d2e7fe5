-- Between censuses a cohort's share of its parent moves linearly from the share that it had at the first census, when
-- it was younger, to the one that it has at the second. Those born in between start from the youngest group's share.
with parents as (
    select
        *,
        (year - first_year) / (second_year - first_year) as elapsed,
        age_from // 5 + 1 as position,
        greatest(age_from - (year - first_year), 0) / 5 + 1 as first_position,
        least(age_from + (second_year - year), open_age) / 5 + 1 as second_position
    from {{ ref('int_series_parents') }}
),

lines as (
    select
        parent_code,
        intervals.size_class,
        intervals.area_code,
        intervals.staying,
        parents.year,
        sex,
        parents.age_from,
        parents.population,
        (1 - elapsed) * {{ at_position('first_shares', 'first_position') }}
        + elapsed * {{ at_position('second_shares', 'second_position') }} as by_cohort,
        {% for part, name in {'shares': 'by_age', 'held': 'held'}.items() %}
            (1 - elapsed) * coalesce(first_{{ part }}[position], 0)
            + elapsed * coalesce(second_{{ part }}[position], 0) as {{ name }},
        {% endfor %}
        {{ pattern_weight('parents.age_from', 'by_age * parents.population', 'intervals.peak') }} as pattern_weight
    from {{ ref('int_series_intervals') }} as intervals
    inner join parents using (parent_code, first_year, second_year, sex)
),

-- That line would step over the years of leaving home. At those ages, as in the projection, each size class keeps the
-- share that the censuses show at the same age, and each area its own in part. Institutions stay at their ages.
classes as (
    select
        parent_code,
        size_class,
        year,
        sex,
        age_from,
        sum((1 - pattern_weight) * by_age) / sum((1 - pattern_weight) * by_cohort) as to_pattern
    from lines
    where pattern_weight > 0 and by_cohort > 0
    group by all
),

patterned as not materialized (
    select
        lines.*,
        by_cohort + staying * (
            (1 - pattern_weight) * by_cohort * coalesce(classes.to_pattern, 1) + pattern_weight * by_age - by_cohort
        ) as household_share
    from lines
    left join classes using (parent_code, size_class, year, sex, age_from)
),

-- An area's total moves as its shares at each age do, so that its growth does not bend towards a census, unless its
-- indicators show that it did.
totals as (
    select
        area_code,
        year,
        sum(by_age * population) / nullif(sum(household_share * population), 0) as to_line,
        to_line * exp(coalesce(any_value(bends.bend), 0)) as to_total
    from patterned
    left join {{ ref('int_series_bends') }} as bends using (area_code, year)
    group by all
),

shares as not materialized (
    select
        patterned.parent_code,
        area_code,
        year,
        patterned.sex,
        patterned.age_from,
        patterned.population,
        patterned.held + patterned.household_share * coalesce(totals.to_total, 1) as share
    from patterned
    inner join totals using (area_code, year)
),

scales as (
    select parent_code, year, sex, age_from, sum(share) as all_shares, count(*) as areas
    from shares
    group by all
),

pyramids as (
    select
        shares.area_code,
        year,
        sex,
        {{ by_age('shares.population * coalesce(shares.share / nullif(scales.all_shares, 0), 1 / scales.areas)') }}
            as pyramid
    from shares
    inner join scales using (parent_code, year, sex, age_from)
    group by all
    union all
    select * from {{ ref('int_current_pyramids') }}
)

select *, list_sum(pyramid) as population from pyramids
order by area_code, year, sex
