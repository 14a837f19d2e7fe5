{% set measures = ['k_raw', 'k_shrunk', 'shrinkage_weight'] %}

-- Each projection takes K from its own pair of censuses, raw or shrunk, for the age groups of its base.
with projections as (
    select *, first_census as first_year, base_year as second_year
    from {{ ref('int_small_area_projections') }}
    where follows_cohorts and is_computed
),

schedules as (
    select
        {% for measure in measures %}
            {{ by_age(measure) }} as {{ measure }},
        {% endfor %}
        first_year,
        second_year,
        towards,
        area_code,
        sex
    from {{ ref('int_k_factors') }}
    semi join projections using (first_year, second_year, towards)
    group by all
),

chosen as (
    select
        projection_id,
        bases.parent_code,
        area_code,
        sex,
        projections.birth_k_age,
        schedules.k_raw,
        schedules.k_shrunk,
        schedules.shrinkage_weight,
        case projections.shrinkage when 'none' then schedules.k_raw else schedules.k_shrunk end as k,
        -- The open group takes the K of the group that feeds it, and so does any age beyond the last that was measured.
        least(bases.open_age // 5, len(k)) as last_measured,
        [least(i, last_measured) for i in generate_series(1, len(bases.population))] as positions
    from projections
    inner join {{ ref('int_base_pyramids') }} as bases using (projection_id)
    left join schedules using (first_year, second_year, towards, area_code, sex)
)

-- An area that has no K keeps its parent's pace.
select
    projection_id,
    parent_code,
    area_code,
    sex,
    last_measured,
    {% for measure in measures %}
        list_select({{ measure }}, positions) as {{ measure }},
    {% endfor %}
    [coalesce(chosen.k[i], 1) for i in positions] as k,
    chosen.k[birth_k_age // 5 + 1] as k_at_birth_age
from chosen
