{{ config(post_hook="{{ coorte.create_rates(this.schema) }}") }}

with counted as (
    select
        year,
        census.age_from,
        census.population,
        min(census.age_from) filter (where census.age_to is null) over (partition by year) as open_age
    from {{ ref('fct_census') }} as census
    inner join {{ ref('dim_area') }} as areas using (area_code)
    where areas.parent_code is null
),

censuses as (
    select year, open_age, least(age_from, open_age) as age_from, sum(population) as population
    from counted
    group by all
),

named as (
    select 'census_' || year as standard, * from censuses
    union all
    select 'census', * from censuses qualify year = max(year) over ()
),

standards as (
    select standard, age_from, age_to, population from {{ ref('standard_populations') }}
    union all
    select standard, age_from, {{ age_to('age_from', 'open_age') }}, population from named
    where standard not in (select standard from {{ ref('standard_populations') }})
)

select standard, age_from, age_to, {{ share_among('population', 'one_standard') }} as share
from standards
window one_standard as (partition by standard)
order by standard, age_from
