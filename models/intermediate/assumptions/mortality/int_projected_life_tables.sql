with adjustments as (
    select * from {{ ref('int_step_adjustments') }} where component = 'mortality'
),

fitted as (
    select fitted.*, coalesce(adjustments.factor, 1) as factor
    from {{ ref('int_mortality_fitted') }} as fitted
    left join adjustments using (projection_id, area_code, period_start)
),

-- An adjustment multiplies the force of mortality at every age.
probabilities as (
    select
        * replace (ax / if(age_to is null, greatest(factor, 0.1), 1) as ax),
        greatest(1 - pow(lead(lx) over ages / lx, factor), 0) as qx,
        null::double as mx
    from fitted
    window ages as (partition by projection_id, area_code, period_start, sex order by age_from)
),

completed as (
    {{ life_table('probabilities', 'projection_id, area_code, period_start, sex') }}
)

select * from completed
