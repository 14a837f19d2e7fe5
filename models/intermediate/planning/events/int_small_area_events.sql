-- The parent's births and deaths are shared out, so the areas add up to it.
with periods as (
    select
        projection_id,
        parent_code,
        area_code,
        year as period_start,
        sex,
        people as population_start,
        lead(people) over series as population_end,
        {{ over_period('yearly_deaths') }} as deaths_at_rates
    from {{ ref('int_small_area_exposures') }}
    window series as (partition by projection_id, area_code, sex order by year)
)

select
    projection_id,
    parent_code,
    area_code,
    period_start,
    parents.period_end,
    sex,
    periods.population_start,
    periods.population_end,
    mothers.births_at_rates,
    parents.births * {{ share_among('mothers.births_at_rates * mothers.fertility_index', 'siblings') }} as births,
    parents.deaths * {{ share_among('periods.deaths_at_rates', 'siblings') }} as deaths
from periods
inner join {{ ref('int_small_area_births') }} as mothers using (projection_id, parent_code, area_code, period_start)
inner join {{ ref('int_parent_events') }} as parents using (projection_id, parent_code, period_start, sex)
window siblings as (partition by projection_id, parent_code, period_start, sex)
