with country as (
    select
        area_code,
        year,
        unnest(['male', 'female']) as sex,
        age_from,
        open_age,
        unnest([men_counted, women_in_census]) as counted,
        unnest([reconciled_men, reconciled_women]) as population
    from {{ ref('int_reconciliation_estimates') }}
),

states as (
    select
        country.area_code as country_code,
        census.area_code,
        census.year,
        census.sex,
        least(census.age_from, country.open_age) as age_from,
        rates.omission_pct / (100 - rates.omission_pct) as given_odds,
        sum(census.population) as counted
    from {{ ref('int_census_midyear') }} as census
    inner join {{ ref('stg_areas') }} as areas on census.area_code = areas.area_code and areas.level = 'state'
    inner join {{ ref('int_area_ancestors') }} as ancestors on census.area_code = ancestors.area_code
    inner join country
        on
            ancestors.ancestor_code = country.area_code
            and census.year = country.year
            and census.sex = country.sex
            and country.age_from = 0
    left join {{ ref('census_omission_rates') }} as rates
        on census.area_code = rates.area_code and census.year = rates.year
    group by all
),

-- States that are not the whole country (within 1%) take its factor, not its population.
targets as (
    select
        states.*,
        country.open_age,
        coalesce(states.given_odds, avg(states.given_odds) over cell, 1) as odds,
        sum(states.counted) over cell as all_counted,
        country.population * if(
            abs(all_counted - country.counted) <= 0.01 * country.counted, 1, all_counted / nullif(country.counted, 0)
        ) as target
    from states
    inner join country using (year, sex, age_from)
    where states.country_code = country.area_code
    window cell as (partition by states.country_code, states.year, states.sex, states.age_from)
)

select area_code, year, sex, age_from, open_age, population
from country
union all
-- Where people are added, logit(share omitted) = logit(the state's omission rate) + a constant. A factor is 1 plus the
-- odds of omission, so the constant that meets the target has a closed form.
select
    area_code,
    year,
    sex,
    age_from,
    open_age,
    case
        when counted = 0 or target is null then counted
        when target > all_counted
            then counted * (1 + odds * (target - all_counted) / sum(counted * odds) over cell)
        else counted * target / all_counted
    end as population
from targets
window cell as (partition by country_code, year, sex, age_from)
