with sudden as (
    select base_year, area_code, indicator, source, unnest(sudden_steps, recursive := true)
    from {{ ref('int_indicators_steadied') }}
    where projection_id = 'current'
),

steps as (
    select area_code, year, indicator, source, arg_max(step, (abs(step), base_year)) as sudden_step
    from sudden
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

figures as not materialized (
    select figures.* replace (coalesce(figures.source, 'unstated') as source), areas.parent_code, areas.share
    from {{ ref('symptomatic_indicators') }} as figures
    inner join areas using (area_code)
),

parents as (
    select
        parent_code,
        year,
        indicator,
        source,
        sum(value) / nullif(least(coalesce(sum(share), 1), 1), 0) as parent_value
    from figures
    group by all
)

select
    area_code,
    year,
    indicator,
    source,
    figures.value,
    parents.parent_value,
    100 * (exp(steps.sudden_step) - 1) as jump_pct
from figures
inner join parents using (year, indicator, source)
left join steps using (area_code, year, indicator, source)
where figures.parent_code is not distinct from parents.parent_code
order by area_code, indicator, year
