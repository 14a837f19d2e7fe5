-- Years of 365 days, as in the R package DDMethods.
with periods as (
    select
        area_code,
        lag(year) over censuses as first_year,
        year as second_year,
        lag(reference_date) over censuses as first_date,
        reference_date as second_date,
        (second_date - first_date) / 365 as years
    from {{ ref('int_census_totals') }}
    semi join {{ ref('int_census_midyear') }} using (area_code, year)
    semi join {{ ref('int_registered_deaths') }} using (area_code)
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
        periods.years,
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
)

select
    area_code,
    first_year,
    second_year,
    sex,
    age,
    years,
    weighted_avg(deaths, days) as deaths,
    if(count(external_deaths) = count(*), weighted_avg(external_deaths, days), null) as external_deaths
from yearly
group by all
