-- What a projection that implies its own migration must reach at the end of each step: its base's revision.
with projections as (
    select * from {{ ref('int_projection_settings') }} where implied_by = projection_id
),

age_groups as (
    select projection_id, area_code, sex, age_from, open_age
    from {{ ref('int_component_base') }}
    semi join projections using (projection_id)
    where age_from % 5 = 0
),

revised as (
    select
        projections.projection_id,
        revised.area_code,
        revised.year,
        revised.sex,
        age_groups.age_from,
        sum(revised.population) as population
    from projections
    inner join {{ ref('stg_reference_projections') }} as revised on projections.base_reference = revised.source
    inner join age_groups using (projection_id, area_code, sex)
    where age_groups.age_from = least(revised.age_from, age_groups.open_age)
    group by all
),

wanted as (
    select age_groups.*, steps.period_start, steps.period_start + steps.step_years as year
    from {{ ref('int_component_steps') }} as steps
    inner join age_groups using (projection_id, area_code)
    where not steps.is_country_alone
)

{{ interpolate('wanted', 'revised', ['projection_id', 'area_code', 'sex', 'age_from'], ['population']) }}
