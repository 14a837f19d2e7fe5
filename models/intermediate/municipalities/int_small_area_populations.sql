{{ config(materialized='view') }}

-- A scenario has the shares of the projection that it is based on, and a parent of its own.
with parents as not materialized (
    select
        parents.*,
        projections.base_year,
        projections.is_backtest,
        projections.match_official,
        projections.is_raked,
        coalesce(projections.scenario_of, projection_id) as shares_id,
        {{ step_holding('parents.year', 'projections.base_year') }} as period_start,
        (parents.year - period_start) / 5 as elapsed,
        parents.age_from // 5 + 1 as position
    from {{ ref('int_parent_populations') }} as parents
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
    where parents.is_output
),

members as not materialized (
    select projection_id as shares_id, area_code, parent_code from {{ ref('int_small_area_members') }}
),

shares as (
    -- Between steps an area's share of each cell of its parent moves linearly, so every year adds up to the parent.
    select
        parents.*,
        area_code,
        (1 - parents.elapsed) * shares.shares_at_start[least(parents.position, len(shares.shares_at_start))]
        + parents.elapsed * shares.shares_at_end[least(parents.position, len(shares.shares_at_end))] as share
    from (select *, projection_id as shares_id from {{ ref('int_cohort_ratios_projected') }}) as shares
    inner join members using (shares_id, area_code)
    inner join parents using (shares_id, parent_code, period_start, sex)
    where not parents.is_raked
    union all
    select parents.*, area_code, shares.shares[least(parents.position, len(shares.shares))]
    from (select *, projection_id as shares_id from {{ ref('int_combination_raked') }}) as shares
    inner join members using (shares_id, area_code)
    inner join parents using (shares_id, parent_code, year, sex)
)

select
    projection_id,
    is_backtest,
    is_raked,
    match_official,
    area_code,
    parent_code,
    base_year,
    year,
    sex,
    age_from,
    {{ age_to('age_from', 'open_age') }} as age_to,
    population * share as population
from shares
