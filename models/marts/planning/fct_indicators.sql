-- One pass over the cells gives the people under each fifth age, from which the median is interpolated.
with structure as (
    select
        projection_id,
        area_code,
        year,
        sum(population) filter (where sex = 'male') as men,
        sum(population) filter (where sex = 'female') as women,
        sum(population) filter (where age_from between 15 and 64) as working_age,
        sum(population) filter (where age_from >= 65) as old,
        sum(population) as people,
        [
            {% for age in range(0, 85, 5) %}
                sum(if(age_from < {{ age }}, population, 0)),
            {% endfor %}
            people
        ] as under_ages
    from {{ ref('fct_population') }}
    group by projection_id, area_code, year
),

ages as (
    select
        *,
        under_ages[15 // 5 + 1] as children,
        len([under for under in under_ages if under < people / 2]) as median_group
    from structure
)

select
    projection_id,
    area_code,
    year,
    totals.population,
    ages.children as population_0_14,
    ages.working_age as population_15_64,
    ages.old as population_65_plus,
    {{ growth_rate_pct('lag(totals.population) over years', 'totals.population', 'year - lag(year) over years') }}
        as growth_rate_pct,
    {{ sex_ratio('ages.men', 'ages.women') }} as sex_ratio,
    {{ dependency_ratios('ages.children', 'ages.working_age', 'ages.old', 'totals.population') }},
    5 * (ages.median_group - 1) + 5 * (ages.people / 2 - ages.under_ages[nullif(ages.median_group, 0)])
    / (ages.under_ages[ages.median_group + 1] - ages.under_ages[ages.median_group]) as median_age
from {{ ref('fct_population_totals') }} as totals
left join ages using (projection_id, area_code, year)
window years as (partition by projection_id, area_code order by year)
order by area_code, projection_id, year
