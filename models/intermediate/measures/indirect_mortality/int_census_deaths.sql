with censuses as (
    select distinct area_code, year, open_age from {{ ref('int_census_midyear') }}
),

-- The mean of the census year and the years on either side, as far as they are there.
nearby as (
    select
        censuses.year as census_year,
        deaths.*,
        least(censuses.open_age, min(deaths.open_age) over series) as common_open_age,
        count(distinct deaths.year) over series as years
    from {{ ref('int_registered_deaths') }} as deaths
    inner join censuses
        on deaths.area_code = censuses.area_code and abs(deaths.year - censuses.year) <= 1
    window series as (partition by deaths.area_code, censuses.year, deaths.sex)
),

averaged as (
    select
        area_code,
        census_year as year,
        sex,
        least(age_from, common_open_age) as age_from,
        common_open_age as open_age,
        if(count(deaths) = count(*), sum(deaths / years), null) as deaths,
        if(count(external_deaths) = count(*), sum(external_deaths / years), null) as external_deaths,
        if(count(infant_deaths) = count(*), sum(infant_deaths / years), null) as infant_deaths,
        sum(external_infant_deaths / years) as external_infant_deaths
    from nearby
    group by all
),

exposed as (
    select averaged.*, sum(census.population) as population
    from averaged
    inner join {{ ref('int_census_midyear') }} as census
        on
            averaged.area_code = census.area_code
            and averaged.year = census.year
            and averaged.sex = census.sex
            and averaged.age_from = least(census.age_from, averaged.open_age)
    group by all
),

-- The share of infants among children comes from the area's own census rows, or else from its nearest descendants'.
children as (
    select
        ancestors.ancestor_code as area_code, census.year, census.sex, census.age_from, census.age_to,
        census.area_code as member_code, census.population
    from {{ ref('stg_census') }} as census
    inner join {{ ref('int_area_ancestors') }} as ancestors on census.area_code = ancestors.area_code
    semi join averaged on ancestors.ancestor_code = averaged.area_code and census.year = averaged.year
    where census.age_from < 10
    qualify ancestors.distance = min(ancestors.distance) over (partition by ancestors.ancestor_code, census.year)
),

single_ages as (
    {{ regroup_ages('children', 'area_code, member_code, year, sex', 'population', width=1) }}
),

infant_shares as (
    select area_code, year, sex, sum(population) filter (where age_from = 0) / nullif(sum(population), 0) as share
    from single_ages
    where age_from < 5
    group by all
),

under_five as (
    select exposed.*, infant_shares.share
    from exposed
    left join infant_shares using (area_code, year, sex)
    where exposed.infant_deaths is not null
)

select
    area_code, year, sex, age_from, {{ age_to('age_from', 'open_age') }} as age_to, population, deaths, external_deaths
from exposed
where infant_deaths is null
union all
select area_code, year, sex, 0, 0, population * share, infant_deaths, external_infant_deaths
from under_five
union all
select
    area_code,
    year,
    sex,
    1,
    4,
    population * (1 - share),
    deaths - infant_deaths,
    external_deaths - external_infant_deaths
from under_five
