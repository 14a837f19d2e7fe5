{{ config(materialized='ephemeral') }}

with larger_areas as (
    select projection_id, area_code, year, sex, age_from // 5 * 5 as age_from, sum(population) as population
    from (
        select * from {{ ref('int_upper_populations') }}
        union all by name
        select * from {{ ref('int_component_populations') }}
    )
    group by all
),

pyramids as (
    select
        projection_id, area_code, year, sex, [share * parent_people[age] * scale for share, age in shares] as pyramid
    from {{ ref('int_small_area_pyramids') }}
    union all
    select projection_id, area_code, year, sex, {{ by_age('population') }} from larger_areas group by all
),

both_sexes as (
    select
        projection_id,
        area_code,
        year,
        sum(list_sum(pyramid)) filter (where sex = 'male') as men,
        sum(list_sum(pyramid)) filter (where sex = 'female') as women,
        {% for age in range(0, 80, 5) %}
            coalesce(sum(pyramid[{{ age // 5 + 1 }}]), 0) as aged_{{ age }},
        {% endfor %}
        sum(list_sum(pyramid[65 // 5 + 1:])) as population_65_plus
    from pyramids
    group by all
),

-- The median is interpolated between the people under each fifth age.
cumulated as (
    select
        *,
        men + women as population,
        [
            0,
            {% for age in range(5, 85, 5) %}
                aged_{{ range(0, age, 5) | join(' + aged_') }},
            {% endfor %}
            population
        ] as under_ages,
        len([under for under in under_ages if under < population / 2]) as median_group
    from both_sexes
)

select
    projection_id,
    area_code,
    year,
    population,
    aged_0 + aged_5 + aged_10 as population_0_14,
    aged_{{ range(15, 65, 5) | join(' + aged_') }} as population_15_64,
    population_65_plus,
    {{ sex_ratio('men', 'women') }} as sex_ratio,
    5 * (median_group - 1) + 5 * (population / 2 - under_ages[nullif(median_group, 0)])
    / (under_ages[median_group + 1] - under_ages[median_group]) as median_age
from cumulated
