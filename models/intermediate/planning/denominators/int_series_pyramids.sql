with patterned as (
    select * from {{ ref('int_series_patterned') }}
),

-- An area's total moves as its shares at each age do, so that its growth does not bend towards a census, unless its
-- indicators show that it did.
totals as (
    select
        area_code,
        year,
        sum(list_dot_product(by_age, parent_people)) as on_the_line,
        sum(list_dot_product(households, parent_people)) as by_cohorts,
        on_the_line / nullif(by_cohorts, 0) * exp(coalesce(any_value(bends.bend), 0)) as to_total
    from patterned
    left join {{ ref('int_series_bends') }} as bends using (area_code, year)
    group by all
),

scaled as (
    select
        parent_code, area_code, year, sex, parent_people,
        [held[age] + share * coalesce(totals.to_total, 1) for share, age in households] as shares
    from patterned
    inner join totals using (area_code, year)
),

-- Last, the areas are made to add up to their parent at every age.
siblings as (
    select parent_code, year, sex, {{ sum_by_age('shares') }} as all_shares, count(*) as areas from scaled group by all
),

pyramids as (
    select
        scaled.area_code,
        year,
        sex,
        [people * {{ part_of('shares[age]', 'all_shares[age]', 'areas') }} for people, age in parent_people] as pyramid
    from scaled
    inner join siblings using (parent_code, year, sex)
    union all
    select * from {{ ref('int_current_pyramids') }}
)

select *, list_sum(pyramid) as population from pyramids
order by area_code, year, sex
