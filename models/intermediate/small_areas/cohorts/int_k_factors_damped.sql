-- Ours, for the projections that have powers. An institution's turnover is left out of K, and only part of a past
-- difference lasts: ln K is damped, by one power for what the sexes share and by another for what sets them apart.
with replacements as (
    select projection_id, area_code, sex, map(list(age_from // 5 + 1), list(k)) as k_by_position
    from {{ ref('int_resident_k_factors') }}
    group by all
),

residents as (
    select
        projection_id,
        area_code,
        sex,
        powers.k_power,
        powers.sex_power,
        [
            ln(greatest(coalesce(replacements.k_by_position[least(i, measured.last_measured)], k_x), 0.01))
            for k_x, i in measured.k
        ] as log_k
    from {{ ref('int_k_factors_measured') }} as measured
    inner join {{ ref('int_damping_powers') }} as powers using (projection_id, parent_code)
    left join replacements using (projection_id, area_code, sex)
)

select
    projection_id,
    area_code,
    sex,
    [
        exp(coalesce(
            own.k_power[i] * (log_k_x + other.log_k[i]) / 2 + own.sex_power * (log_k_x - other.log_k[i]) / 2, log_k_x
        ))
        for log_k_x, i in own.log_k
    ] as k
from residents as own
inner join (select * replace ({{ other_sex() }} as sex) from residents) as other using (projection_id, area_code, sex)
