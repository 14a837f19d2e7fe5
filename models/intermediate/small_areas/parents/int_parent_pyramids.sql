with pyramids as (
    select
        projection_id,
        projections.shares_id,
        projections.is_published,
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
),

sources as (
    select shares_id, parent_code, year, sex, len(parent_people) as groups from pyramids where projection_id = shares_id
),

changed as (
    select distinct projection_id, parent_code, true as has_changes from {{ ref('int_planned_changes') }}
)

-- The shares of `shares_id` serve as they are, unless a change is planned or they lack this year or these ages.
select pyramids.*, coalesce(changed.has_changes, sources.groups != len(pyramids.parent_people), true) as is_adapted
from pyramids
left join sources using (shares_id, parent_code, year, sex)
left join changed using (projection_id, parent_code)
