with changes as (
    select *, 'planned_changes.csv' as file_name from {{ ref('planned_changes') }}
    union all by name
    select *, 'population_targets.csv' as file_name from {{ ref('population_targets') }}
)

-- A row reaches the projections that are based on its own, if it falls within their years. One that borrows its shares
-- also bends towards a target that lies beyond its horizon.
select
    projections.projection_id,
    projections.shares_id,
    len(projections.ancestor_ids) as depth,
    changes.projection_id as owner_id,
    depth + 1 - list_position(projections.ancestor_ids, changes.projection_id) as owner_depth,
    areas.parent_code,
    changes.area_code,
    changes.year,
    changes.people,
    changes.population,
    coalesce(changes.sex, 'both') as sex,
    coalesce(changes.age_from, 0) as age_from,
    coalesce(changes.age_to, 999) as age_to,
    coalesce(changes.institution = 'yes', false) as is_institution,
    changes.file_name,
    changes.file_row,
    case
        when areas.level != projections.level
            then format('{} projects level {}, not {}', projections.projection_id, projections.level, areas.level)
        when
            changes.population is not null and changes.year > projections.horizon_year
            and owner_depth < depth and not projections.is_computed
            then null
        when changes.year not between projections.base_year + 1 and projections.horizon_year
            then format(
                    'year {} is outside {}-{}, the years of {} after its census',
                    changes.year, projections.base_year + 1, projections.horizon_year, projections.projection_id
                )
    end as fault
from changes
inner join {{ ref('int_small_area_projections') }} as projections
    on list_contains(projections.ancestor_ids, changes.projection_id)
inner join {{ ref('stg_areas') }} as areas on changes.area_code = areas.area_code
where
    projections.reason is null and projections.needs_ages and projections.is_published
    and (fault is null or changes.projection_id = projections.projection_id)
