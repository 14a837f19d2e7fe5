with sources as (
    select * from {{ ref('int_component_sources') }}
),

settings as (
    select * from {{ ref('int_projection_settings') }}
),

tables as (
    select tables.*
    from {{ ref('int_single_year_life_tables') }} as tables
    semi join settings on tables.projection_id = settings.projection_id and tables.period_start = settings.base_year
),

-- Unless it asks for more, a projection is as detailed at old ages as its least detailed population or life table.
open_ages as (
    select
        projection_id,
        settings.step_years,
        least(coalesce(settings.open_age, min(sources.age_from)), min(last_ages.age)) // 5 * 5 as open_age
    from sources
    inner join settings using (projection_id)
    left join (
        select projection_id, area_code, max(len(lived_above))::integer - 1 as age from tables group by all
    ) as last_ages using (projection_id, area_code)
    where sources.is_open
    group by projection_id, settings.step_years, settings.open_age
),

stationary as (
    select
        projection_id,
        area_code,
        sex,
        ages.age::integer as age_from,
        tables.lived_above[ages.age + 1]
        - if(ages.age < open_ages.open_age, tables.lived_above[ages.age + 6], 0) as person_years
    from tables
    inner join open_ages using (projection_id)
    cross join unnest(generate_series(0, open_ages.open_age, 5)) as ages (age)
),

extended as (
    {{ split_open_group('sources', 'stationary', 'projection_id, area_code, sex') }}
),

five_year as (
    select
        projection_id,
        extended.area_code,
        extended.sex,
        open_ages.step_years,
        open_ages.open_age,
        least(extended.age_from, open_ages.open_age) as age_from,
        {{ age_to('extended.age_from', 'open_ages.open_age') }} as age_to,
        sum(extended.population) as population
    from extended
    inner join open_ages using (projection_id)
    group by all
),

graduated as (
    {{ regroup_ages('five_year', 'projection_id, area_code, sex, open_age', 'population', width='step_years') }}
)

select projection_id, area_code, sex, age_from, open_age, population from graduated
