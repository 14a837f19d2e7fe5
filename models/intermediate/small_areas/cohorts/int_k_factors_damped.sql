{{ config(materialized='view') }}

-- Ours, for the projections that have powers. An institution's turnover is left out of K, and only part of a past
-- difference lasts: ln K is damped, by one power for what the sexes share and by another for what sets them apart.
with residents as (
    select projection_id, area_code, sex, age_from // 5 + 1 as position, k from {{ ref('int_resident_k_factors') }}
)

select
    cells.*,
    damping.fertility_power,
    damping.fertility_persistence,
    greatest(coalesce(own.k, cells.k_own), 0.01) as k_resident,
    greatest(coalesce(other.k, cells.k_other_sex), 0.01) as k_resident_other_sex,
    pow(k_resident * k_resident_other_sex, damping.k_power / 2)
    * pow(k_resident / k_resident_other_sex, damping.sex_power / 2) as k_damped
from {{ ref('int_cohort_ratio_cells') }} as cells
left join {{ ref('int_damping_powers') }} as damping using (projection_id, parent_code, age_from)
left join residents as own using (projection_id, area_code, sex, position)
left join (select * replace ({{ other_sex() }} as sex) from residents) as other
    using (projection_id, area_code, sex, position)
