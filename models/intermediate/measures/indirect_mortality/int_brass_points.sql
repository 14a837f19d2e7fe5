-- Brass (1975): in a stable population, entries into the ages x and over = growth + deaths.
with one_census as (
    select
        area_code,
        year,
        sex,
        age_from // 5 * 5 as age,
        sum(population) as people,
        sum(deaths) as deaths,
        sum(external_deaths) as external_deaths,
        bool_or(age_to is null) as is_open
    from {{ ref('int_census_deaths') }}
    group by all
)

select
    area_code,
    year as first_year,
    year as second_year,
    sex,
    age,
    nullif(sum(people) over above, 0) as people_above,
    sqrt(lead(people) over above * people) / 5 / people_above as entry_rate,
    sum(deaths) over above / people_above as death_rate,
    sum(external_deaths) over above / people_above as external_death_rate
from one_census
window above as (partition by area_code, year, sex order by age desc)
qualify not is_open
