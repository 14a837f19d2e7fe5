with deaths as (
    select * from {{ ref('int_census_deaths') }}
),

-- `corrected_deaths` takes Hill's period that ends at the census, else the one that starts there, else Brass. IBGE's
-- `reconciled_deaths` takes Brass. Natural causes come first.
adults as (
    select
        sources.source,
        series.area_code,
        series.year,
        series.sex,
        estimates.method,
        estimates.causes,
        estimates.completeness_against_census as completeness
    from (
        select area_code, year, sex, count(external_deaths) > 0 as has_causes from deaths group by all
    ) as series
    inner join {{ ref('int_death_completeness') }} as estimates
        on series.area_code = estimates.area_code and series.sex = estimates.sex
    inner join (values ('corrected_deaths'), ('reconciled_deaths')) as sources (source)
        on sources.source = 'corrected_deaths' or estimates.method = 'brass'
    where series.year in (estimates.first_year, estimates.second_year)
        and (series.has_causes or estimates.causes = 'all')
    qualify row_number() over (
            partition by sources.source, series.area_code, series.year, series.sex
            order by estimates.method = 'hill' desc, estimates.second_year asc, estimates.causes = 'natural' desc
        ) = 1
),

-- IBGE takes the area's own infant mortality, by regression. CEDEPLAR's `pooled_infant_deaths` gives all the states of
-- a region the completeness of their infant deaths together, and corrects no other age by itself.
infants as (
    select 'reconciled_deaths' as source, area_code, year, 0 as age_to, method, completeness
    from {{ ref('int_infant_mortality') }}
    where method = 'regression' and completeness > 0
    union all
    select 'pooled_infant_deaths', areas.area_code, pooled.year, 0, pooled.method, pooled.completeness
    from {{ ref('stg_areas') }} as areas
    inner join {{ ref('int_infant_mortality') }} as pooled
        on if(areas.depth > 1, areas.parent_code, areas.area_code) = pooled.area_code
    where pooled.method = 'west' and pooled.completeness > 0
),

series as (
    select distinct 'corrected_deaths' as source, area_code, year from deaths
    union all
    select distinct 'reconciled_deaths', area_code, year from deaths
    union all
    select source, area_code, year from infants where source = 'pooled_infant_deaths'
)

select
    source,
    deaths.*,
    if(given.completeness is not null, 'given', coalesce(infants.method, adults.method)) as method,
    coalesce(given.completeness, least(coalesce(infants.completeness, adults.completeness), 1)) as applied_completeness,
    case
        when given.completeness is null and (infants.method is not null or adults.causes = 'all') then 0
        else least(coalesce(deaths.external_deaths, 0), deaths.deaths)
    end as deaths_left_alone,
    deaths_left_alone + (deaths.deaths - deaths_left_alone) / applied_completeness as corrected_deaths
from deaths
inner join series using (area_code, year)
left join adults using (source, area_code, year, sex)
left join infants using (source, area_code, year, age_to)
left join {{ ref('death_completeness') }} as given
    on
        deaths.area_code = given.area_code
        and deaths.year = given.year
        and deaths.sex = given.sex
        and deaths.age_from between given.age_from and coalesce(given.age_to, deaths.age_from)
