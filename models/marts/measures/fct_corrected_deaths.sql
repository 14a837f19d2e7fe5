select
    tables.source,
    area_code,
    year,
    sex,
    age_from,
    registered.age_to,
    registered.deaths as registered_deaths,
    tables.mx * registered.population as corrected_deaths
from {{ ref('int_estimated_life_tables') }} as tables
inner join {{ ref('int_census_deaths') }} as registered using (area_code, year, sex, age_from)
where tables.source in ('corrected_deaths', 'reconciled_deaths', 'pooled_infant_deaths')
