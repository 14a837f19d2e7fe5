-- An area and year needs all seven groups from 15 to 49, or finer ones, with women in each.
with five_year as (
    select * from {{ ref('int_children_born') }}
),

own as (
    select area_code, year from five_year group by all having count(*) = 7
),

members as (
    {{ members_with_rows('own') }}
),

summed as (
    select
        members.area_code,
        members.year,
        five_year.age_from,
        bool_and(members.area_code = members.member_code) as has_own_rows,
        sum(five_year.children_ever_born) / sum(five_year.women) as parity,
        sum(five_year.births_last_year) / sum(five_year.women) as reported_asfr,
        count(five_year.births_last_year) = count(*) as has_births
    from members
    inner join five_year on members.member_code = five_year.area_code and members.year = five_year.year
    group by all
)

select
    area_code,
    year,
    age_from,
    has_own_rows,
    parity,
    if(bool_and(has_births) over series and sum(reported_asfr) over series > 0, reported_asfr, null) as reported_asfr
from summed
window series as (partition by area_code, year)
