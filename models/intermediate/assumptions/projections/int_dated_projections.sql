-- Fills in what a row of projections.csv leaves to the data: its level, censuses and reference revision.
with areas as (
    select * from {{ ref('stg_areas') }}
),

censuses as (
    select * from {{ ref('int_census_years') }}
),

revisions as (
    select areas.level, revised.source, max(revised.year) as last_year
    from {{ ref('reference_projections') }} as revised
    inner join areas using (area_code)
    group by all
),

newest as (
    select level, arg_max(source, ({{ vintage('source') }}, last_year, source)) as source from revisions group by level
),

levelled as (
    select
        * replace (coalesce(level, (select min(areas.level) from areas where areas.is_smallest)) as level),
        method not in ('aibi', 'aibi_grouped', 'lin_exp', 'csp_vsg') as needs_ages,
        case method when 'cohort_component' then 5 when 'cohort_component_annual' then 1 end as step_years
    from {{ ref('int_selected_projections') }}
),

usable_censuses as (
    select levelled.projection_id, censuses.year
    from levelled
    inner join censuses on levelled.level = censuses.level and (censuses.has_ages or not levelled.needs_ages)
),

census_lists as (
    select projection_id, list(year order by year) as census_years
    from usable_censuses
    group by projection_id
),

-- A census can be reconciled only between two others.
reconciled as (
    select projection_id, levelled.reconciled_year as year, 'reconciled' as base_reference
    from levelled
    inner join census_lists using (projection_id)
    where
        levelled.base_year = 0 and levelled.base_reference is null
        and list_contains(census_lists.census_years[2:-2], levelled.reconciled_year)
)

select
    levelled.* replace (
        -- Year 0 asks for the earliest census, and no year for the last.
        coalesce(
            nullif(levelled.base_year, 0),
            reconciled.year,
            census_lists.census_years[if(levelled.base_year = 0, 1, -1)]
        ) as base_year,
        coalesce(
            if(levelled.base_reference = 'newest', newest.source, null),
            levelled.base_reference,
            reconciled.base_reference
        ) as base_reference
    ),
    coalesce(census_lists.census_years, []) as census_years,
    revisions.last_year as last_reference_year
from levelled
left join census_lists using (projection_id)
left join reconciled using (projection_id)
left join newest using (level)
left join revisions
    on
        levelled.level = revisions.level
        and revisions.source = if(levelled.base_reference = 'newest', newest.source, levelled.base_reference)
