with runs as (
    select * from {{ ref('int_error_runs') }}
),

towns as (
    select run_id, widths.*
    from {{ ref('int_interval_widths') }} as widths
    inner join runs using (projection_id)
    where widths.area_code = widths.parent_code
    qualify projection_id = min(projection_id) over (partition by run_id)
),

-- The shared part of the parents' errors adds up, and their own parts partly cancel, as do those of towns.
summed as (
    select
        run_id,
        wholes.whole_code,
        age_group,
        sizes.component,
        sum(wholes.share * (sizes.population + 1)) as people,
        {% set weight = 'wholes.share * (sizes.population + 1) * ' %}
        sqrt(pow(sum({{ weight }}sizes.shared), 2) + sum(pow({{ weight }}sizes.own, 2))) / people as error,
        {% for level in [80, 95] %}
            sqrt(coalesce(sum(pow(
                {{ weight }}if(sizes.component = 'base', base_width_{{ level }}, split_width_{{ level }}), 2
            )), 0)) / people as town_{{ level }},
        {% endfor %}
        min(sizes.persistence) as power,
        coalesce(min(towns.fitted_years), 1) as fitted_years,
        coalesce(min(towns.widening_power), 1) as widening_power
    from {{ ref('int_wholes') }} as wholes
    inner join {{ ref('int_wandering_sizes') }} as sizes using (run_id, parent_code)
    left join towns using (run_id, parent_code, age_group)
    where sizes.component in ('base', 'population')
    group by all
),

in_ages as (
    select
        run_id,
        summed.whole_code,
        ages.age_group,
        {% for component in ['base', 'population'] %}{% for error in ['error', 'town_80', 'town_95'] %}
            sum(ages.weight * summed.{{ error }}) filter (where component = '{{ component }}')
                as {{ component }}_{{ error }},
        {% endfor %}{% endfor %}
        max(summed.power) as power,
        min(summed.fitted_years) as fitted_years,
        min(summed.widening_power) as widening_power
    from summed
    inner join {{ ref('int_error_ages') }} as ages on summed.age_group = ages.of_range
    group by all
),

-- Parents without components have no trajectories, and keep the empirical width.
yearly as (
    select
        runs.projection_id,
        in_ages.*,
        years.year::integer as year,
        years.year - runs.base_year as years_ahead,
        {{ widening('years_ahead') }} as town_growth,
        trajectories.future_error is not null as has_trajectories,
        coalesce(trajectories.future_error, population_error * pow(years_ahead / 10, power)) as future_error,
        coalesce(trajectories.pace_error, future_error / greatest(years_ahead, 1)) as pace_error
    from runs
    inner join in_ages using (run_id)
    cross join unnest(generate_series(runs.base_year, runs.horizon_year)) as years (year)
    left join {{ ref('int_trajectories') }} as trajectories using (run_id, whole_code, age_group, year)
)

select
    projection_id,
    whole_code,
    age_group,
    year,
    has_trajectories,
    {% for level in [80, 95] %}
        {{ together(normal_width('base_error', level), 'base_town_' ~ level) }} as base_width_{{ level }},
        {{ together(normal_width('future_error', level), 'town_growth * population_town_' ~ level) }}
            as future_width_{{ level }},
    {% endfor %}
    {{ together(normal_width('pace_error', 80), 'town_growth * population_town_80 / greatest(years_ahead, 1)') }}
        as pace_width_80
from yearly
order by projection_id, whole_code
