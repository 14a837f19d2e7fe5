select
    projection_id,
    projections.shares_id,
    projections.is_backtest,
    projections.is_raked,
    projections.match_official,
    projections.base_year,
    parents.parent_code,
    parents.year,
    parents.sex,
    {{ step_holding('parents.year', 'projections.base_year') }} as period_start,
    {{ by_age('parents.population') }} as parent_people
from {{ ref('int_parent_populations') }} as parents
inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
where parents.is_output and projections.needs_ages
group by all
