{{ config(materialized='view') }}

-- CEDEPLAR pulls K in where a town would grow far faster or slower than its parent, and does not say how. Here all of
-- its K move towards 1 alike, until their mean over its people is a gap of `growth_limit` percent a year.
with pulls as (
    select
        projection_id,
        area_code,
        sum({{ within_k_limit('k_own') }} * population) / nullif(sum(population), 0) as mean_k,
        least((pow(1 + sign(mean_k - 1) * growth_limit / 100, 5) - 1) / nullif(mean_k - 1, 0), 1) as kept
    from {{ ref('int_cohort_ratio_cells') }}
    where growth_limit is not null
    group by projection_id, area_code, growth_limit
)

select
    cells.*,
    coalesce(
        cells.k_damped,
        -- CEDEPLAR gives boys and girls one factor.
        case when cells.births = 'child_woman' and cells.age_from = 0 then (cells.k_own + cells.k_other_sex) / 2 end,
        cells.k_own
    ) as k_unlimited,
    {{ within_k_limit('k_unlimited') }} as k_limited,
    case when pulls.kept < 1 then 1 + pulls.kept * (k_limited - 1) else k_limited end as k,
    case
        when cells.k_mothers is null then k
        else 1 + coalesce(pulls.kept, 1) * ({{ within_k_limit('cells.k_mothers') }} - 1)
    end as k_births
from {{ ref('int_k_factors_damped') }} as cells
left join pulls using (projection_id, area_code)
