{{ config(materialized='ephemeral') }}

-- Two straight lines between an area's shares of its parent at two censuses: one for each cohort, and one for each age.
with cohorts as (
    -- Where in each census's list a cohort stood. Those born in between start from the youngest group's share.
    select
        *,
        greatest(age_from - (year - first_year), 0) / 5 + 1 as first_position,
        least(age_from + (second_year - year), open_age) / 5 + 1 as second_position
    from {{ ref('int_series_parents') }}
),

parents as (
    select
        parent_code,
        first_year,
        second_year,
        year,
        sex,
        (year - first_year) / (second_year - first_year) as elapsed,
        {{ by_age('population') }} as parent_people,
        {{ by_age('first_position') }} as first_positions,
        {{ by_age('second_position') }} as second_positions
    from cohorts
    group by all
)

select
    parent_code,
    intervals.area_code,
    parents.year,
    sex,
    intervals.size_class,
    intervals.staying,
    intervals.peak,
    parents.parent_people,
    [
        (1 - elapsed) * {{ at_position('first_shares', 'position') }}
        + elapsed * {{ at_position('second_shares', 'second_positions[age]') }}
        for position, age in first_positions
    ] as by_cohort,
    [
        (1 - elapsed) * coalesce(first_shares[age], 0) + elapsed * coalesce(second_shares[age], 0)
        for people, age in parent_people
    ] as by_age,
    -- Institutions stay at their ages.
    [
        (1 - elapsed) * coalesce(first_held[age], 0) + elapsed * coalesce(second_held[age], 0)
        for people, age in parent_people
    ] as held
from {{ ref('int_series_intervals') }} as intervals
inner join parents using (parent_code, first_year, second_year, sex)
