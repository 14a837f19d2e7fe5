{% set sexes = ['female', 'male'] %}

-- Each area gets a share of its parent's births and deaths, so the areas add up to it.
with periods as (
    select
        projection_id,
        parent_code,
        area_code,
        year as period_start,
        lead(year) over series as period_end,
        {% for sex in sexes %}
            {{ sex }}_people as {{ sex }}_start,
            lead({{ sex }}_people) over series as {{ sex }}_end,
            {{ over_period(sex ~ '_deaths') }} as {{ sex }}_at_rates,
        {% endfor %}
        {{ over_period('yearly_births') }} as births_at_rates,
        births_at_rates * fertility_index as births
    from {{ ref('int_small_area_births') }}
    window series as (partition by projection_id, area_code order by year)
),

levels as (
    select projections.projection_id, own.area_code, own.last_year, own.mortality_level, own.e0_reason
    from {{ ref('int_mortality_levels') }} as own
    inner join {{ ref('int_small_area_projections') }} as projections on own.projection_id = projections.shares_id
),

-- An area's level of mortality fades after the last year of its register.
levelled as not materialized (
    select
        periods.* exclude (period_end),
        greatest((period_start + period_end) / 2 - levels.last_year, 0) as years_since,
        pow(coalesce(levels.mortality_level, 1), pow({{ constant('mortality_level_kept') }}, years_since / 5)) as level,
        if(levels.area_code is null, 'this method gives it the death rates of its parent', levels.e0_reason) as reason
    from periods
    left join levels using (projection_id, area_code)
),

siblings as (
    select
        projection_id, parent_code, period_start, count(*) as areas,
        sum(births) as births, sum(level * female_at_rates) as female_deaths, sum(level * male_at_rates) as male_deaths,
        coalesce(sum(level * (female_at_rates + male_at_rates)) / nullif(sum(female_at_rates + male_at_rates), 0), 1)
            as mean_level
    from levelled
    group by all
),

parents as (
    select projection_id, components_id, parent_code, period_start, sum(births) as births
    from {{ ref('int_parent_events') }}
    group by all
),

-- Keyfitz: death rates k times as high at every age take ln k times the integral of -l ln l from life expectancy.
life_tables as (
    select
        source as components_id,
        area_code as parent_code,
        year as period_start,
        sum(lived * hazard) filter (where sex = 'female') as female_years_lost,
        sum(lived * hazard) filter (where sex = 'male') as male_years_lost
    from (
        select
            *,
            person_years / 100000 as lived,
            coalesce(-ln(lived / (age_to + 1 - age_from)), 1 - ln(lx / 100000)) as hazard
        from {{ ref('int_all_life_tables') }}
        where source_kind = 'projection' and person_years > 0
    )
    group by all
)

select
    projection_id,
    parent_code,
    own.area_code,
    period_start,
    {% for sex in sexes %}
        own.{{ sex }}_start,
        own.{{ sex }}_end,
    {% endfor %}
    {{ part_of('own.births', 'siblings.births', 'siblings.areas') }} as share_of_births,
    {% for sex in sexes %}
        {{ part_of('own.level * own.' ~ sex ~ '_at_rates', 'siblings.' ~ sex ~ '_deaths', 'siblings.areas') }}
            as share_of_{{ sex }}_deaths,
    {% endfor %}
    {{ fertility_scale('parents.births * share_of_births', 'own.births_at_rates') }} as fertility_scale,
    own.level / siblings.mean_level as mortality_level,
    {% for sex in sexes %}
        if(own.reason is null, -ln(own.level / siblings.mean_level) * life_tables.{{ sex }}_years_lost, null)::float
            as e0_{{ sex }}_gap,
    {% endfor %}
    own.reason as e0_reason
from levelled as own
inner join siblings using (projection_id, parent_code, period_start)
inner join parents using (projection_id, parent_code, period_start)
left join life_tables using (components_id, parent_code, period_start)
