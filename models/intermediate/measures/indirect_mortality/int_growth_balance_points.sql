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
),

brass as (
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
),

-- Hill (1987) measures the growth at each age between two censuses, on their own dates.
counted as (
    select
        area_code,
        year,
        census.sex,
        census.age_from as age,
        census.open_age,
        totals.reference_date,
        census.population / dates.to_midyear as people,
        sum(people) over above as people_above,
        lead(people) over above as people_below
    from {{ ref('int_census_midyear') }} as census
    inner join {{ ref('int_census_dates') }} as dates using (area_code, year)
    inner join {{ ref('int_census_totals') }} as totals using (area_code, year)
    semi join {{ ref('int_registered_deaths') }} using (area_code)
    window above as (partition by area_code, year, census.sex order by census.age_from desc)
),

-- Years of 365 days and exponential growth, as in the R package DDMethods.
periods as (
    select
        area_code,
        lag(year) over censuses as first_year,
        year as second_year,
        lag(reference_date) over censuses as first_date,
        reference_date as second_date,
        (second_date - first_date) / 365 as years
    from (select distinct area_code, year, reference_date from counted) as dated
    window censuses as (partition by area_code order by year)
),

deaths_above as (
    select
        area_code,
        year,
        sex,
        age_from as age,
        sum(deaths) over above as deaths,
        sum(external_deaths) over above as external_deaths
    from {{ ref('int_registered_deaths') }}
    window above as (partition by area_code, year, sex order by age_from desc)
),

-- Deaths must be known within a year of both censuses, and the area must have kept its boundaries.
calendar as (
    select
        periods.area_code,
        periods.first_year,
        periods.second_year,
        deaths_above.sex,
        deaths_above.age,
        periods.first_date,
        periods.second_date,
        generate_series(periods.first_year, periods.second_year) as calendar_years
    from periods
    inner join deaths_above
        on
            periods.area_code = deaths_above.area_code
            and deaths_above.year between periods.first_year - 1 and periods.second_year + 1
    anti join {{ ref('int_boundary_shares') }} as shares
        on
            periods.area_code = shares.area_code
            and periods.first_year = shares.first_year
            and periods.second_year = shares.second_year
            and shares.is_changed
    group by all
    having min(deaths_above.year) <= periods.first_year + 1 and max(deaths_above.year) >= periods.second_year - 1
),

wanted as (
    select
        *,
        least(second_date, make_date(year + 1, 1, 1)) - greatest(first_date, make_date(year, 1, 1)) as days
    from (select * exclude (calendar_years), unnest(calendar_years) as year from calendar) as listed
),

yearly as (
    {{ interpolate('wanted', 'deaths_above', ['area_code', 'sex', 'age'], ['deaths', 'external_deaths']) }}
),

intercensal as (
    select
        area_code,
        first_year,
        second_year,
        sex,
        age,
        weighted_avg(deaths, days) as deaths,
        if(count(external_deaths) = count(*), weighted_avg(external_deaths, days), null) as external_deaths
    from yearly
    group by all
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
),

hill as (
    select
        area_code,
        first_year,
        second_year,
        sex,
        age,
        periods.years,
        nullif(sqrt(earlier.earlier_above * later.people_above), 0) as mean_above,
        sqrt(earlier.earlier_below * later.people) / 5 / mean_above as entry_rate,
        ln(nullif(later.people_above, 0) / nullif(earlier.earlier_above, 0)) / periods.years as growth_rate,
        migrants.net_migrants / periods.years / mean_above as migration_rate,
        intercensal.deaths / mean_above as death_rate,
        intercensal.external_deaths / mean_above as external_death_rate
    from intercensal
    inner join periods using (area_code, first_year, second_year)
    inner join earlier using (area_code, first_year, sex, age)
    inner join later using (area_code, second_year, sex, age)
    left join migrants using (area_code, second_year, sex, age)
),

points as (
    select 'brass' as method, * exclude (people_above) from brass
    union all by name
    select 'hill' as method, * exclude (mean_above) from hill
)

select * from points
where entry_rate is not null
