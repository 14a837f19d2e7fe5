-- CELADE (1984): logit(1 - lx) moves linearly in time from one table to the next.
with anchors as (
    select
        *,
        {{ logit('greatest(1 - lx, 1e-12)') }} as logit_dead
    from {{ ref('int_mortality_paths') }}
),

-- The country has a table in every period, projected or not.
steps as (
    select projection_id, area_code, period_start, mid_year from {{ ref('int_component_steps') }}
    union
    select projection_id, weights.top_code, steps.period_start, steps.mid_year
    from {{ ref('int_component_steps') }} as steps
    inner join {{ ref('int_country_weights') }} as weights using (projection_id, area_code)
),

wanted as (
    select steps.period_start, steps.mid_year, ages.*
    from steps
    inner join (select distinct projection_id, area_code, sex, age_from, age_to from anchors) as ages
        using (projection_id, area_code)
),

interpolated as (
    {{ interpolate(
        'wanted', 'anchors', ['projection_id', 'area_code', 'sex', 'age_from'], ['logit_dead', 'ax'], at='mid_year'
    ) }}
)

select
    projection_id,
    area_code,
    interpolated.period_start,
    sex,
    interpolated.age_from,
    interpolated.age_to,
    if(interpolated.age_from = 0, 1, 1 - {{ inverse_logit('interpolated.logit_dead') }}) as lx,
    interpolated.ax,
    targets.e0 as target_e0,
    targets.q0 as target_q0
from interpolated
left join (select * rename (year as mid_year) from {{ ref('int_mortality_targets') }}) as targets
    using (projection_id, area_code, sex, mid_year)
