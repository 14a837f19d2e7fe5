select
    settings.projection_id,
    totals.area_code,
    ancestors.ancestor_code as parent_code
from {{ ref('int_projection_settings') }} as settings
inner join {{ ref('int_census_totals') }} as totals
    on settings.level = totals.level and settings.base_year = totals.year
inner join {{ ref('int_area_ancestors') }} as ancestors on totals.area_code = ancestors.area_code
where
    settings.step_years is null
    and (totals.has_ages or not settings.needs_ages)
    and ancestors.distance > 0
    -- Cohort ratios are measured against the direct parent, so only totals can go under a higher level.
    and if(
        settings.parent_level is null or settings.needs_ages,
        ancestors.distance = 1,
        ancestors.ancestor_level = settings.parent_level
    )
