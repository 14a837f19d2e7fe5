-- CELADE (1984): logit(1 - lx) moves linearly in time from one table to the next.
with anchors as (
    select
        projection_id,
        area_code,
        sex,
        year,
        {{ by_age("{'age_from': age_from, 'age_to': age_to}") }} as age_groups,
        {{ by_age(logit('greatest(1 - lx, 1e-12)')) }} as logits_dead,
        {{ by_age('ax') }} as axs
    from {{ ref('int_mortality_paths') }}
    group by projection_id, area_code, sex, role, year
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
    select projection_id, area_code, sex, steps.period_start, steps.mid_year, targets.e0, targets.q0
    from steps
    inner join (select distinct projection_id, area_code, sex from anchors) using (projection_id, area_code)
    left join (select * rename (year as mid_year) from {{ ref('int_mortality_targets') }}) as targets
        using (projection_id, area_code, sex, mid_year)
),

-- The tables on either side of a step's middle. Before the first and after the last, that one stands for both.
neighbours as (
    select
        wanted.*,
        coalesce((wanted.mid_year - earlier.year) / (later.year - earlier.year), 0) as elapsed,
        unnest(coalesce(earlier.age_groups, later.age_groups), recursive := true),
        unnest(coalesce(earlier.logits_dead, later.logits_dead)) as logit_before,
        unnest(coalesce(later.logits_dead, earlier.logits_dead)) as logit_after,
        unnest(coalesce(earlier.axs, later.axs)) as ax_before,
        unnest(coalesce(later.axs, earlier.axs)) as ax_after
    from wanted
    {% for side, comparison in {'earlier': '>=', 'later': '<'}.items() %}
        asof left join anchors as {{ side }}
            on
                wanted.projection_id = {{ side }}.projection_id
                and wanted.area_code = {{ side }}.area_code
                and wanted.sex = {{ side }}.sex
                and wanted.mid_year {{ comparison }} {{ side }}.year
    {% endfor %}
)

select
    projection_id,
    area_code,
    period_start,
    sex,
    age_from,
    age_to,
    if(age_from = 0, 1, 1 - {{ inverse_logit('logit_before + elapsed * (logit_after - logit_before)') }}) as lx,
    ax_before + elapsed * (ax_after - ax_before) as ax,
    e0 as target_e0,
    q0 as target_q0
from neighbours
