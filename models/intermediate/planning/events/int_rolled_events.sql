select
    projection_id,
    rolled.area_code,
    events.period_start,
    events.period_end,
    events.sex,
    sum(events.population_start) as population_start,
    sum(events.births) as births,
    sum(events.deaths) as deaths,
    sum(events.population_end) as population_end
from {{ ref('int_parent_events') }} as events
inner join {{ ref('int_parent_rollup') }} as rolled using (projection_id, parent_code)
group by all
order by all
