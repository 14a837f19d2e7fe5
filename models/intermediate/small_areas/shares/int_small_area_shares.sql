{{ config(materialized='ephemeral') }}

with parents as (
    select * from {{ ref('int_parent_pyramids') }} where projection_id = shares_id
),

members as (
    select * from {{ ref('int_small_area_members') }}
)

-- Between steps an area's share of each cell of its parent moves linearly, so every year adds up to the parent.
select
    parents.*,
    area_code,
    [
        at_start + (parents.year - period_start) / 5 * (steps.shares_at_end[age] - at_start)
        for at_start, age in steps.shares_at_start
    ] as shares
from {{ ref('int_cohort_ratios_projected') }} as steps
inner join members using (projection_id, area_code)
inner join parents using (projection_id, parent_code, period_start, sex)
where not parents.is_raked
union all
select parents.*, area_code, raked.shares
from {{ ref('int_combination_raked') }} as raked
inner join members using (projection_id, area_code)
inner join parents using (projection_id, parent_code, year, sex)
