-- A change reaches the projections that are based on its own, if it falls within their years.
select
    projections.projection_id,
    areas.parent_code,
    changes.area_code,
    changes.year,
    changes.people,
    coalesce(changes.sex, 'both') as sex,
    coalesce(changes.age_from, 0) as age_from,
    coalesce(changes.age_to, 999) as age_to,
    coalesce(changes.institution = 'yes', false) as is_institution,
    changes.file_row,
    case
        when areas.level != projections.level
            then format('{} projects level {}, not {}', projections.projection_id, projections.level, areas.level)
        when changes.year not between projections.base_year + 1 and projections.horizon_year
            then format(
                    'year {} is outside {}-{}, the years of {} after its census',
                    changes.year, projections.base_year + 1, projections.horizon_year, projections.projection_id
                )
    end as fault
from {{ ref('planned_changes') }} as changes
inner join {{ ref('int_small_area_projections') }} as projections
    on list_contains(projections.ancestor_ids, changes.projection_id)
inner join {{ ref('stg_areas') }} as areas on changes.area_code = areas.area_code
where
    projections.reason is null and projections.needs_ages and projections.is_published
    and (fault is null or changes.projection_id = projections.projection_id)
