-- Above a projection's own level, the rate is its areas' births over their woman-years.
with women as (
    select
        projection_id,
        area_code,
        year as period_start,
        age_from,
        (population + lead(population) over (partition by projection_id, area_code, age_from order by year))
        / 2 as women
    from {{ ref('int_component_populations') }}
    where sex = 'female'
),

parent_rates as (
    select
        projection_id,
        parent_code,
        year as period_start,
        lead(year) over series as period_end,
        age_from,
        (asfr + lead(asfr) over series) / 2 as asfr,
        (population + lead(population) over series) / 2 as women
    from {{ ref('int_parent_vital_rates') }}
    where sex = 'female'
    window series as (partition by projection_id, parent_code, age_from order by year)
    qualify period_end is not null and max(asfr) over (partition by projection_id, age_from) > 0
),

{% for name, code, model in [
    ('parent', 'parent_code', 'int_parent_events'), ('area', 'parent_code, area_code', 'int_small_area_events'),
] %}
    {{ name }}_levels as (
        select projection_id, {{ code }}, period_start, sum(births) / nullif(max(births_at_rates), 0) as level
        from {{ ref(model) }}
        group by all
    ),
{% endfor %}

members as (
    select
        projection_id,
        ancestors.ancestor_code as area_code,
        period_start,
        period_start + projections.step_years as period_end,
        age_from,
        age_from + projections.step_years - 1 as age_to,
        rates.asfr,
        women.women
    from {{ ref('int_step_fertility') }} as rates
    inner join women using (projection_id, area_code, period_start, age_from)
    inner join {{ ref('int_component_projections') }} as projections using (projection_id)
    inner join {{ ref('int_area_ancestors') }} as ancestors on rates.area_code = ancestors.area_code
    union all
    select
        projection_id, rolled.area_code, period_start, rates.period_end, rates.age_from, rates.age_from + 4,
        rates.asfr * coalesce(parent_levels.level, 1), rates.women
    from parent_rates as rates
    inner join parent_levels using (projection_id, parent_code, period_start)
    inner join {{ ref('int_parent_rollup') }} as rolled using (projection_id, parent_code)
)

select
    projection_id, area_code, period_start, period_end, age_from, age_to,
    coalesce(sum(asfr * women) / nullif(sum(women), 0), avg(asfr)) as asfr
from members
group by all
union all
-- A small area has its parent's age pattern, at the level that gives its births.
select
    projection_id, areas.area_code, period_start, rates.period_end, rates.age_from, rates.age_from + 4,
    rates.asfr * coalesce(areas.level, 1)
from (select * from area_levels order by projection_id, area_code, period_start) as areas
inner join parent_rates as rates using (projection_id, parent_code, period_start)
