with corrections as (
    select * from {{ ref('int_corrected_deaths') }} where source != 'reconciled_deaths'
    union all
    select * from {{ ref('int_reconciled_deaths') }}
    union all by name
    select 'registered_deaths' as source, *, 'none' as method, deaths as corrected_deaths
    from {{ ref('int_census_deaths') }}
),

-- A table needs people at every age, and deaths in the open group to close it.
deaths as (
    select *
    from corrections
    window series as (partition by source, area_code, year, sex)
    qualify
        bool_and(coalesce(population, 0) > 0 and (age_to is not null or deaths > 0)) over series
        and count(method) over series > 0
),

child_survival as (
    select * from {{ ref('int_child_survival_probabilities') }}
),

-- Growth balance says nothing of infants: without a given factor, child survival sets q0 where it is the higher.
rates as (
    select
        deaths.source,
        area_code,
        year,
        sex,
        age_from,
        deaths.age_to,
        deaths.corrected_deaths / deaths.population as mx,
        if(
            deaths.source = 'corrected_deaths' and deaths.age_to = 0 and coalesce(deaths.method, '') != 'given'
            and west.qx > mx,
            west.qx,
            null
        ) as qx
    from deaths
    left join (select * from child_survival where source = 'child_survival') as west
        using (area_code, year, sex, age_from)
),

rates_by_source as (
    select * replace (if(qx is null, mx, null) as mx), null::double as ax from rates
    union all by name
    select * from child_survival
),

completed as (
    {{ life_table('rates_by_source', 'source, area_code, year, sex') }}
)

select * from completed
