-- Fills in what a row of projections.csv leaves to the data: its level, censuses and reference revision.
with areas as (
    select * from {{ ref('stg_areas') }}
),

censuses as (
    select * from {{ ref('int_census_years') }}
),

revisions as (
    select level, source, min(last_year) as last_year, max(recency) as recency
    from {{ ref('int_revisions') }}
    group by all
),

newest as (
    select level, arg_max(source, recency) as source from revisions group by level
),

methods as (
    select * from {{ ref('int_methods') }}
),

-- A method that has no row of its own needs what constant shares need.
levelled as (
    select
        selected.* replace (
            coalesce(selected.level, (select min(areas.level) from areas where areas.is_smallest)) as level
        ),
        methods.* exclude (method),
        coalesce(methods.totals_from = 'members', false) as is_combination
    from {{ ref('int_selected_projections') }} as selected
    left join methods as own using (method)
    inner join methods on methods.method = coalesce(own.method, 'constant_shares')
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
