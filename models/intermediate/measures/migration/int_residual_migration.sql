-- CEDEPLAR: net migrants are those counted less those whom the life table expects (printed with a plus).
with adults as (
    select
        area_code,
        first_year,
        second_year,
        cohorts.span_years,
        sex,
        age_from + cohorts.span_years as age_from,
        {{ age_to('age_from', 'cohorts.open_cohort') }} + cohorts.span_years as age_to,
        cohorts.second_population as observed,
        cohorts.second_population - cohorts.first_population
        * if(age_from = cohorts.open_cohort, expected.open_group_ratio, expected.closed_group_ratio) as net_migrants,
        -- The book takes the open group for stationary.
        if(age_from = cohorts.open_cohort, cohorts.first_population * expected.stationary_open_ratio, null)
            as stationary_population
    from {{ ref('int_cohorts') }} as cohorts
    inner join {{ ref('int_expected_survival') }} as expected using (area_code, first_year, second_year, sex, age_from)
    where net_migrants is not null
),

-- Carvalho (1982): children born since the first census move with their mothers, aged 15-44 for those aged 0-4 and
-- 20-49 for those aged 5-9. A cohort counts by the years that it has in that range.
mothers as (
    select
        adults.area_code,
        adults.first_year,
        adults.second_year,
        adults.span_years,
        children.age_from,
        weighted_avg(adults.net_migrants, years_in_range) / nullif(weighted_avg(adults.observed, years_in_range), 0)
            as migrant_share
    from adults
    cross join range(0, 30, 5) as children (age_from)
    cross join
        lateral (
            select least(adults.age_to + 1, children.age_from + 45) - greatest(adults.age_from, children.age_from + 15)
        ) as overlap (years_in_range)
    where
        adults.sex = 'female' and adults.age_to is not null and years_in_range > 0
        and children.age_from < adults.span_years
    group by all
),

children as (
    select
        mothers.area_code,
        mothers.first_year,
        mothers.second_year,
        mothers.span_years,
        census.sex,
        census.age_from,
        least(census.age_from + 5, mothers.span_years) - 1 as last_age,
        census.population * (last_age + 1 - census.age_from) / 5 as observed,
        observed * mothers.migrant_share as net_migrants,
        null as stationary_population,
        -- The rest were born after their mother's move: the indirect effect.
        case census.age_from when 0 then 0.25 when 5 then 0.75 else 1 end as direct_share
    from mothers
    inner join {{ ref('int_census_midyear') }} as census
        on mothers.area_code = census.area_code
            and mothers.second_year = census.year
            and mothers.age_from = census.age_from
),

everybody as (
    select *, 1 as direct_share from adults
    union all
    select * from children
)

select
    * exclude (direct_share, stationary_population),
    net_migrants * direct_share as direct_migrants,
    observed - net_migrants as closed_population,
    coalesce(net_migrants / nullif(closed_population, 0), 0) as migration_rate,
    coalesce(observed / nullif(stationary_population, 0) - 1, migration_rate) as book_migration_rate
from everybody
