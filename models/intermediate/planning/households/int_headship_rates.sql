-- The sexes are taken together: which partner is called the head has changed far more than the number of households.
with heads as (
    select area_code, year, age_from, heads from {{ ref('household_heads') }}
),

people as (
    select area_code, year, age_from, open_age, sum(population / dates.to_midyear) as population
    from {{ ref('int_census_midyear') }}
    semi join heads using (area_code, year)
    inner join {{ ref('int_census_dates') }} as dates using (area_code, year)
    group by all
),

-- Groups that reach into the census's open group become one.
last_group as (
    select area_code, year, max(heads.age_from) as age_from
    from heads
    inner join people using (area_code, year)
    where heads.age_from <= people.open_age
    group by all
),

groups as (
    select area_code, year, least(heads.age_from, last_group.age_from) as age_from, sum(heads.heads) as heads
    from heads
    inner join last_group using (area_code, year)
    group by all
),

curve as (
    select
        [
            headship_peak * (1 - exp(-greatest(5 * position + 2.5 - headship_from, 0) / headship_rise_years))
            for position in range({{ most_age_groups() }})
        ] as usual_rates
    from {{ chosen('headship_peak', 'headship_from', 'headship_rise_years') }}
),

-- Within a group of more than five years, the rates rise as that curve does.
measured as (
    select
        people.*,
        curve.usual_rates[people.age_from // 5 + 1] + 1e-6 as usual,
        sum(people.population * usual) over (partition by people.area_code, people.year, groups.age_from) as in_group,
        least(coalesce(usual * groups.heads / nullif(in_group, 0), 0), 1) as rate
    from people
    cross join curve
    asof left join groups using (area_code, year, age_from)
),

censuses as (
    select area_code, year, {{ by_age('rate') }} as rates, {{ by_age('population') }} as people
    from measured
    group by all
),

known as (
    select projection_id, censuses.*
    from {{ ref('int_household_runs') }} as runs
    inner join censuses on runs.base_year >= censuses.year
),

-- The change from the first census to the last is that in heads, had the ages stayed as they first were.
schedules as (
    select
        projection_id,
        area_code as rates_from,
        max(year) as rates_year,
        rates_year - min(year) as trend_years,
        arg_max(rates, year) as last_rates,
        list_resize(last_rates, {{ most_age_groups() }}, last_rates[-1]) as headship,
        arg_min(people, year) as first_people,
        ln(
            (list_dot_product(first_people, list_resize(headship, len(first_people))) + 1)
            / (list_dot_product(first_people, arg_min(rates, year)) + 1)
        ) as trend_change
    from known
    group by projection_id, area_code
)

select
    runs.*,
    areas.area_code,
    areas.parent_code,
    schedules.rates_from,
    schedules.rates_year,
    coalesce(schedules.trend_years, 0) as trend_years,
    coalesce(schedules.trend_change, 0) as trend_change,
    coalesce(schedules.headship, curve.usual_rates) as rates
from {{ ref('int_household_runs') }} as runs
inner join {{ ref('stg_areas') }} as areas using (level)
inner join {{ ref('int_area_ancestors') }} as ancestors using (area_code)
left join schedules on runs.projection_id = schedules.projection_id and ancestors.ancestor_code = schedules.rates_from
cross join curve
where exists (select 1 from {{ ref('households') }}) or exists (select 1 from {{ ref('urban_population') }})
qualify row_number() over (
        partition by runs.projection_id, areas.area_code order by schedules.rates_from is null, ancestors.distance
    ) = 1
