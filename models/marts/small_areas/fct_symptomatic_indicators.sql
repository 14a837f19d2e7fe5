with steps as (
    select
        area_code,
        year,
        indicator,
        source,
        arg_max(sudden_step, (abs(sudden_step), base_year)) as sudden_step
    from {{ ref('int_indicators_steadied') }}
    where projection_id = 'current' and sudden_step is not null
    group by all
),

areas as (
    select
        area_code,
        parent_code,
        areas.last_census_population
        / nullif(sum(areas.last_census_population) filter (where areas.boundary_status != 'extinct') over siblings, 0)
            as share
    from {{ ref('dim_area') }} as areas
    window siblings as (partition by parent_code)
),

figures as (
    select * replace (coalesce(source, 'unstated') as source) from {{ ref('symptomatic_indicators') }}
)

select
    area_code,
    year,
    indicator,
    source,
    figures.value,
    sum(figures.value) over siblings / nullif(least(coalesce(sum(areas.share) over siblings, 1), 1), 0) as parent_value,
    100 * (exp(steps.sudden_step) - 1) as jump_pct
from figures
inner join areas using (area_code)
left join steps using (area_code, year, indicator, source)
window siblings as (partition by areas.parent_code, year, indicator, source)
order by area_code, indicator, year
