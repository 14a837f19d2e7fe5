{{ config(materialized='view') }}

-- Between steps an area's share of each cell of its parent moves linearly, so every year adds up to the parent.
with parents as (
    select
        parents.*,
        projections.base_year,
        projections.is_backtest,
        {{ step_holding('parents.year', 'projections.base_year') }} as period_start,
        (parents.year - period_start) / 5 as elapsed,
        parents.age_from // 5 + 1 as position
    from {{ ref('int_parent_populations') }} as parents
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
    where parents.is_output
)

select
    projection_id,
    parents.is_backtest,
    area_code,
    parent_code,
    parents.base_year,
    parents.year,
    sex,
    parents.age_from,
    {{ age_to('parents.age_from', 'parents.open_age') }} as age_to,
    parents.population * (
        (1 - parents.elapsed) * shares.shares_at_start[parents.position]
        + parents.elapsed * shares.shares_at_end[parents.position]
    ) as population
from {{ ref('int_cohort_ratios_projected') }} as shares
inner join {{ ref('int_small_area_members') }} as members using (projection_id, area_code)
inner join parents using (projection_id, parent_code, period_start, sex)
