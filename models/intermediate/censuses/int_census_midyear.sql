with five_year as (
    {{ regroup_ages(ref('stg_census'), 'area_code, year, sex', 'population') }}
),

own as (
    select area_code, year, min(age_from) as open_age
    from five_year
    where is_open
    group by all
),

members as (
    {{ members_with_rows('own') }}
),

-- A sum is only as detailed as its least detailed member.
moved as (
    select
        members.*,
        dates.to_midyear,
        min(own.open_age) over (partition by members.area_code, members.year) as open_age
    from members
    inner join own on members.member_code = own.area_code and members.year = own.year
    inner join {{ ref('int_census_dates') }} as dates
        on members.member_code = dates.area_code and members.year = dates.year
)

select
    moved.area_code,
    moved.year,
    five_year.sex,
    least(five_year.age_from, moved.open_age) as age_from,
    moved.open_age,
    sum(five_year.population * moved.to_midyear) as population
from moved
inner join five_year on moved.member_code = five_year.area_code and moved.year = five_year.year
group by all
