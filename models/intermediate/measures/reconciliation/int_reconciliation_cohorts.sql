-- The country is closed to migration, as IBGE assumes.
with cohorts as (
    select
        cohorts.*,
        if(cohorts.age_from = cohorts.open_cohort, expected.open_group_ratio, expected.closed_group_ratio) as survival
    from {{ ref('int_cohorts') }} as cohorts
    inner join {{ ref('int_expected_survival') }} as expected using (first_year, second_year, area_code, sex, age_from)
    where cohorts.level = 'country'
    qualify cohorts.first_year = max(cohorts.first_year) over (partition by cohorts.area_code, cohorts.second_year)
),

-- A life table of one sex leaves cohorts without a survival ratio.
intervals as (
    select area_code, first_year, second_year, span_years, open_cohort
    from cohorts
    group by all
    having count(survival) = 2 * (open_cohort / 5 + 1)
),

state_open_ages as (
    select census.year, min(census.open_age) as open_age
    from {{ ref('int_census_midyear') }} as census
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    where areas.level = 'state'
    group by all
),

censuses as (
    select
        earlier.area_code,
        earlier.second_year as year,
        earlier.first_year as previous_year,
        later.second_year as next_year,
        earlier.span_years,
        least((earlier.open_cohort + earlier.span_years) // 5 * 5, later.open_cohort, states.open_age) as open_age
    from intervals as earlier
    inner join intervals as later on earlier.area_code = later.area_code and earlier.second_year = later.first_year
    left join state_open_ages as states on earlier.second_year = states.year
),

survivors as (
    select
        cohorts.area_code,
        cohorts.second_year as year,
        cohorts.sex,
        cohorts.age_from + cohorts.span_years as age_from,
        {{ age_to('cohorts.age_from', 'cohorts.open_cohort') }} + cohorts.span_years as age_to,
        cohorts.first_population * cohorts.survival as population
    from cohorts
),

projected as (
    {{ regroup_ages('survivors', 'area_code, year, sex', 'population') }}
),

estimates as (
    select area_code, year, sex, age_from, 'projected' as origin, population from projected
    union all
    select area_code, year, sex, age_from, 'counted', population from {{ ref('int_census_midyear') }}
    union all
    select area_code, first_year, sex, age_from, 'back_projected', second_population / survival from cohorts
)

select
    censuses.area_code,
    censuses.year,
    censuses.previous_year,
    censuses.next_year,
    estimates.sex,
    least(estimates.age_from, censuses.open_age)::integer as age_from,
    censuses.open_age::integer as open_age,
    sum(estimates.population) filter (
        where estimates.origin = 'projected' and estimates.age_from >= censuses.span_years
    ) as projected,
    sum(estimates.population) filter (where estimates.origin = 'counted') as counted,
    sum(estimates.population) filter (where estimates.origin = 'back_projected') as back_projected
from censuses
inner join estimates using (area_code, year)
group by all
