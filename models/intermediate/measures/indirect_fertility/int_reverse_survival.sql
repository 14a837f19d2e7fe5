-- The children counted, and the women, are taken back by a life table. The births set the level of an age pattern.
with cohorts as (
    select
        periods.area_code,
        periods.year,
        periods.child_age,
        counted.sex,
        counted.age_from,
        sum(tables.person_years) as person_years,
        any_value(counted.population) / sum(tables.person_years) as yearly_births
    from {{ ref('int_birth_periods') }} as periods
    inner join {{ ref('int_census_midyear') }} as counted
        on periods.area_code = counted.area_code and periods.census_year = counted.year
    inner join {{ ref('int_life_tables') }} as tables
        on periods.source = tables.source and periods.area_code = tables.area_code and periods.table_year = tables.year
            and counted.sex = tables.sex and counted.age_from = tables.age_from // 5 * 5
    where counted.age_from < 60
    group by all
),

births as (
    select area_code, year, child_age, sum(yearly_births) as births
    from cohorts
    where age_from = child_age
    group by all
),

-- The mean of the women of each age at the period's end and at its start.
mothers as (
    select
        area_code,
        year,
        child_age,
        age_from,
        person_years / 2
        * (lead(yearly_births, child_age // 5) over ages + lead(yearly_births, child_age // 5 + 1) over ages) as women
    from cohorts
    where sex = 'female'
    window ages as (partition by area_code, year, child_age order by age_from)
),

patterns as (
    select false as is_reference, '' as source, area_code, year, age_from, asfr
    from {{ ref('int_registered_fertility') }}
    union all
    select false as is_reference, 'reported' as source, area_code, year, age_from, current_asfr as asfr
    from {{ ref('int_pf_ratios') }}
    where basis = 'reported'
    union all
    select true as is_reference, source, area_code, year, least(greatest(age_from, 15), 45) as age_from, sum(asfr)
    from {{ ref('stg_fertility_rates') }}
    group by all
),

patterned as (
    select births.*, patterns.age_from, patterns.asfr
    from births
    inner join patterns using (area_code)
    qualify dense_rank() over (
            partition by births.area_code, births.year, births.child_age
            order by patterns.is_reference asc, {{ nearest_first('patterns', 'births.year') }}
        ) = 1
)

select
    if(child_age = 0, 'reverse_survival', 'reverse_survival_5_9') as source,
    area_code,
    year,
    age_from,
    patterned.asfr * patterned.births / sum(patterned.asfr * mothers.women) over period as asfr
from patterned
inner join mothers using (area_code, year, child_age, age_from)
window period as (partition by area_code, year, child_age)
qualify patterned.births > 0 and sum(patterned.asfr * mothers.women) over period > 0
