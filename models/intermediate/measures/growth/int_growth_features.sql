-- All that the forecast of totals knows about an area by its last census. growth_features.csv describes each.
with paces as (
    select
        first_year,
        second_year,
        area_code,
        avg(ln(greatest(k_shrunk, 0.01))) filter (where age_from between 10 and 24) as youth_pace,
        avg(ln(greatest(k_shrunk, 0.01))) filter (where age_from between 25 and 44) as adult_pace,
        avg(ln(greatest(k_shrunk, 0.01))) filter (where age_from >= 45) as older_pace
    from {{ ref('int_k_factors') }}
    where towards = 'parent'
    group by all
),

ages as (
    select
        area_code,
        year as second_year,
        sum(population) as people,
        sum(population) filter (where age_from < 15) as children,
        sum(population) filter (where age_from >= 60) as old
    from {{ ref('int_census_midyear') }}
    group by all
),

areas as (
    select
        paces.*,
        ages.* exclude (area_code, second_year),
        growth.parent_code,
        growth.level,
        growth.growth_rate,
        growth.years_between,
        growth.first_population,
        growth.second_population,
        regions.immediate_region_code
    from paces
    inner join ages using (area_code, second_year)
    inner join {{ ref('int_census_growth') }} as growth using (first_year, second_year, area_code)
    inner join {{ ref('stg_areas') }} as regions using (area_code)
),

features as (
    select
        first_year,
        second_year,
        area_code,
        parent_code,
        people,
        youth_pace,
        adult_pace,
        older_pace,
        births_gap,
        rolls_gap,
        rolls_excess,
        {% for group in ['siblings', 'region'] %}
            ln(
                nullif(sum(second_population) over {{ group }}, 0) / nullif(sum(first_population) over {{ group }}, 0)
            ) / years_between as {{ group }}_rate,
        {% endfor %}
        growth_rate - siblings_rate as growth,
        ln(greatest(people, 1)) as size,
        children / nullif(people, 0) as child_share,
        old / nullif(people, 0) as old_share,
        if(immediate_region_code is null, null, region_rate - siblings_rate) as region_growth
    from areas
    left join {{ ref('int_register_checks') }} using (first_year, second_year, area_code)
    window
        siblings as (partition by first_year, second_year, level, parent_code),
        region as (partition by first_year, second_year, level, parent_code, immediate_region_code)
)

select * exclude (siblings_rate, region_rate) from features
