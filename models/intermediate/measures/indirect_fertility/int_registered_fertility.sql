-- Births to mothers under 15 or over 49 join the nearest group. CEDEPLAR set births against a census up to three years
-- older; further than that from the censuses, the women are unknown.
{% set years_from_census = 3 %}

with known_ages as (
    {{ spread_unknown_ages(ref('births'), 'area_code, year', 'births') }}
),

five_year as (
    {{ regroup_ages('known_ages', 'area_code, year', 'births') }}
),

folded as (
    select area_code, year, least(greatest(age_from, 15), 45) as age_from, sum(births) as births
    from five_year
    group by all
),

counted as (
    select area_code, year, age_from, population as women
    from {{ ref('int_census_midyear') }}
    where
        sex = 'female' and age_from between 15 and 45 and open_age >= 50
        and area_code in (select folded.area_code from folded)
),

wanted as (
    select years.area_code, years.year, counted.age_from
    from (select distinct area_code, year from folded) as years
    inner join counted using (area_code)
    group by years.area_code, years.year, counted.age_from
    having
        years.year between min(counted.year) - {{ years_from_census }} and max(counted.year) + {{ years_from_census }}
),

exposed as (
    {{ interpolate('wanted', 'counted', ['area_code', 'age_from'], ['women']) }}
),

own as (
    select distinct area_code, year from exposed
),

members as (
    {{ members_with_rows('own') }}
),

summed as (
    select
        members.area_code,
        members.year,
        exposed.age_from,
        sum(exposed.women) as women,
        coalesce(sum(folded.births), 0) as births
    from exposed
    left join folded using (area_code, year, age_from)
    inner join members on exposed.area_code = members.member_code and exposed.year = members.year
    group by all
)

select area_code, year, age_from, women, births / women as asfr
from summed
window series as (partition by area_code, year)
qualify min(women) over series > 0 and sum(births) over series > 0
