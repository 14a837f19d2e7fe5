with schedules as (
    select fertility, area_code, year, age_from, asfr
    from {{ ref('int_starting_fertility') }}
    where method in ('reference', 'levels')
    union all
    select * from {{ ref('int_machado_rates') }}
    union all
    select * from {{ ref('int_fertility_patterns') }}
),

steps as (
    select
        steps.*,
        settings.horizon_year,
        settings.country_horizon_year,
        assumptions.*,
        -- A shift grows over ten years, from the last year whose births the base could know.
        greatest(settings.base_year, {{ vintage('settings.base_reference') }}) as shifted_from,
        coalesce(assumptions.tfr_shift, 0) * {{ clamp('(steps.mid_year - shifted_from) / 10', 0, 1) }} as shift
    from {{ ref('int_component_steps') }} as steps
    inner join {{ ref('int_projection_settings') }} as settings using (projection_id)
    inner join {{ ref('fertility_assumptions') }} as assumptions using (fertility)
),

-- A step uses the rates of its middle.
levels as (
    {{ interpolate('steps', ref('int_tfr_paths'), ['fertility', 'area_code'], ['tfr'], at='mid_year') }}
    union all
    select *, null from steps where method in ('reference', 'machado')
),

wanted as (
    select levels.*, ages.age_from
    from levels
    inner join (select distinct fertility, area_code, age_from from schedules) as ages using (fertility, area_code)
    where not levels.is_country_alone
),

interpolated as (
    {{ interpolate('wanted', 'schedules', ['fertility', 'area_code', 'age_from'], ['asfr'], at='mid_year') }}
),

adjustments as (
    select * from {{ ref('int_step_adjustments') }} where component = 'fertility'
),

areas as (
    select
        projection_id,
        area_code,
        period_start,
        interpolated.step_years,
        interpolated.age_from,
        interpolated.asfr * coalesce(adjustments.factor, 1) * coalesce(
            greatest(coalesce(interpolated.tfr, 5 * sum(interpolated.asfr) over step) + interpolated.shift, 0)
            / nullif(5 * sum(interpolated.asfr) over step, 0),
            1
        ) as asfr
    from interpolated
    left join adjustments using (projection_id, area_code, period_start)
    window step as (partition by projection_id, area_code, period_start)
),

-- The country alone starts from the mean of its areas' last rates, and its TFR moves linearly to its own limit.
last_rates as (
    select areas.projection_id, areas.age_from, weighted_avg(areas.asfr, coalesce(weights.people_15_49, 1)) as asfr
    from areas
    inner join {{ ref('int_projection_settings') }} as settings on areas.projection_id = settings.projection_id
    left join {{ ref('int_country_weights') }} as weights
        on areas.projection_id = weights.projection_id
            and areas.area_code = weights.area_code
            and weights.sex = 'female'
    where areas.period_start + settings.step_years >= settings.horizon_year
    group by all
),

country as (
    select
        projection_id,
        steps.area_code,
        steps.period_start,
        steps.step_years,
        last_rates.age_from,
        last_rates.asfr * (1 + coalesce(
            (
                steps.country_tfr
                / nullif(5 * sum(last_rates.asfr) over (partition by projection_id, steps.period_start), 0)
                - 1
            )
            * (steps.mid_year - steps.horizon_year) / (steps.country_horizon_year - steps.horizon_year), 0
        )) as asfr
    from steps
    inner join last_rates using (projection_id)
    where steps.is_country_alone
),

five_year as (
    select *, age_from + 4 as age_to, 5 * asfr as children from areas
    union all
    select *, age_from + 4 as age_to, 5 * asfr as children from country
),

graduated as (
    {{ regroup_ages(
        'five_year', 'projection_id, area_code, period_start, step_years', 'children', width='step_years'
    ) }}
)

select projection_id, area_code, period_start, age_from, children / step_years as asfr from graduated
