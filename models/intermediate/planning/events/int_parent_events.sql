with years as (
    select
        projection_id,
        components_id,
        parent_code,
        year,
        sex,
        sum(population) as people,
        sum(sum(population * asfr)) over (partition by projection_id, parent_code, year) as yearly_births,
        sum(population * mx) as yearly_deaths
    from {{ ref('int_parent_vital_rates') }}
    group by projection_id, components_id, parent_code, year, sex
),

periods as (
    select
        projection_id,
        components_id,
        parent_code,
        year as period_start,
        lead(year) over series as period_end,
        sex,
        people as population_start,
        lead(people) over series as population_end,
        {{ over_period('yearly_births') }} as births_at_rates,
        {{ over_period('yearly_deaths') }} as deaths_at_rates
    from years
    window series as (partition by projection_id, parent_code, sex order by year)
    qualify period_end is not null
),

-- A step's events fall evenly on its years.
components as (
    select
        projection_id as components_id,
        area_code as parent_code,
        sex,
        unnest(range(period_start, period_end)) as year,
        births / (period_end - period_start) as births,
        deaths / (period_end - period_start) as deaths
    from {{ ref('int_component_events') }}
    where not is_sum
),

projected as (
    select periods.projection_id, parent_code, periods.period_start, sex, sum(births) as births, sum(deaths) as deaths
    from periods
    inner join components using (components_id, parent_code, sex)
    where components.year between periods.period_start and periods.period_end - 1
    group by periods.projection_id, parent_code, periods.period_start, periods.period_end, sex
    having count(*) = periods.period_end - periods.period_start
)

select
    periods.* exclude (deaths_at_rates),
    coalesce(
        projected.births, periods.births_at_rates * if(sex = 'female', settings.female_share, 1 - settings.female_share)
    ) as births,
    coalesce(projected.deaths, periods.deaths_at_rates) as deaths
from periods
inner join {{ ref('int_projection_settings') }} as settings using (projection_id)
left join projected using (projection_id, parent_code, period_start, sex)
