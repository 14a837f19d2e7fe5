-- Each area gets a share of its parent's births and deaths, so the areas add up to it.
with periods as (
    select
        projection_id,
        parent_code,
        area_code,
        year as period_start,
        {% for sex in ['female', 'male'] %}
            {{ sex }}_people as {{ sex }}_start,
            lead({{ sex }}_people) over series as {{ sex }}_end,
            {{ over_period(sex ~ '_deaths') }} as {{ sex }}_deaths,
        {% endfor %}
        {{ over_period('yearly_births') }} as births_at_rates,
        births_at_rates * fertility_index as births
    from {{ ref('int_small_area_births') }}
    window series as (partition by projection_id, area_code order by year)
),

siblings as (
    select
        projection_id, parent_code, period_start, count(*) as areas,
        sum(births) as births, sum(female_deaths) as female_deaths, sum(male_deaths) as male_deaths
    from periods
    group by all
),

parents as (
    select projection_id, parent_code, period_start, sum(births) as births
    from {{ ref('int_parent_events') }}
    group by all
)

select
    own.* exclude (female_deaths, male_deaths, births_at_rates, births),
    {% for events in ['births', 'female_deaths', 'male_deaths'] %}
        {{ part_of('own.' ~ events, 'siblings.' ~ events, 'siblings.areas') }} as share_of_{{ events }},
    {% endfor %}
    {{ fertility_scale('parents.births * share_of_births', 'own.births_at_rates') }} as fertility_scale
from periods as own
inner join siblings using (projection_id, parent_code, period_start)
inner join parents using (projection_id, parent_code, period_start)
