-- IBGE does not publish its migrants' ages. Here people move as much, by sex and age, as the states' mean absolute
-- rate in CEDEPLAR's Annex 2.2. One profile for all areas lets balances that cancel do so at every age.
with propensities as (
    select sex, age as age_from, avg(abs(rate_per_1000)) as propensity
    from {{ ref('cedeplar_net_migration_rates_2005_2010') }}
    group by all
),

country as (
    select projection_id, sex, age_from, sum(population) as population
    from {{ ref('int_component_base') }}
    group by all
)

select
    country.projection_id,
    country.sex,
    country.age_from,
    propensities.propensity / sum(propensities.propensity * country.population) over projection as share_per_person,
    share_per_person * country.population as share_of_migrants,
    share_per_person * sum(country.population) over projection as relative_rate
from country
asof inner join propensities on country.sex = propensities.sex and country.age_from >= propensities.age_from
window projection as (partition by country.projection_id)
