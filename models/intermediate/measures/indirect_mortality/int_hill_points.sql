-- Hill (1987) measures the growth at each age between two censuses, on their own dates, as exponential.
with counted as (
    select
        area_code,
        year,
        census.sex,
        census.age_from as age,
        census.open_age,
        census.population / dates.to_midyear as people,
        sum(people) over above as people_above,
        lead(people) over above as people_below
    from {{ ref('int_census_midyear') }} as census
    inner join {{ ref('int_census_dates') }} as dates using (area_code, year)
    semi join {{ ref('int_registered_deaths') }} using (area_code)
    window above as (partition by area_code, year, census.sex order by census.age_from desc)
),

intercensal as (
    select * from {{ ref('int_intercensal_deaths') }}
),

ages as (
    select distinct age from intercensal
),

migrants as (
    select
        moves.area_code,
        moves.year as second_year,
        moves.sex,
        ages.age,
        sum(moves.net_migrants * case
            when moves.age_from >= ages.age then 1
            when moves.age_to >= ages.age then (moves.age_to + 1 - ages.age) / (moves.age_to + 1 - moves.age_from)
            else 0
        end) as net_migrants
    from {{ ref('intercensal_migrants') }} as moves
    cross join ages
    group by all
),

earlier as (
    select area_code, year as first_year, sex, age, people_above as earlier_above, people_below as earlier_below
    from counted
),

later as (
    select area_code, year as second_year, sex, age, people, people_above from counted where age < open_age
)

select
    area_code,
    first_year,
    second_year,
    sex,
    age,
    intercensal.years,
    nullif(sqrt(earlier.earlier_above * later.people_above), 0) as mean_above,
    sqrt(earlier.earlier_below * later.people) / 5 / mean_above as entry_rate,
    ln(nullif(later.people_above, 0) / nullif(earlier.earlier_above, 0)) / intercensal.years as growth_rate,
    migrants.net_migrants / intercensal.years / mean_above as migration_rate,
    intercensal.deaths / mean_above as death_rate,
    intercensal.external_deaths / mean_above as external_death_rate
from intercensal
inner join earlier using (area_code, first_year, sex, age)
inner join later using (area_code, second_year, sex, age)
left join migrants using (area_code, second_year, sex, age)
