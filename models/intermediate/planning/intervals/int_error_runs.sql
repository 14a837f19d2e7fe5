with projections as (
    select
        projection_id,
        ancestor_ids[1] as rates_id,
        source_kind,
        source,
        base_year,
        horizon_year,
        holds_out_parent,
        censuses_until
    from {{ ref('int_small_area_projections') }}
    where has_intervals and is_computed
),

-- To be checked, each older revision is given the intervals that it would have had from its own last census.
checks as (
    select distinct
        format('revision {} to {}', misses.source, misses.year) as projection_id,
        'current' as rates_id,
        'reference' as source_kind,
        misses.source,
        misses.year - misses.years as base_year,
        misses.year as horizon_year,
        true as holds_out_parent,
        misses.year as censuses_until
    from {{ ref('int_revision_misses') }} as misses
    where misses.component = 'base' and 'current' in (select projections.projection_id from projections)
)

-- Runs that differ in nothing that matters to their parents share one set of trajectories.
select
    *,
    if(is_check, rates_id, projection_id) as parents_id,
    -- Births and deaths are uncertain only after the last year that the revision had registers for.
    greatest(base_year, if(source_kind = 'reference', {{ registered_until('source') }}, 0)) as registered_until,
    dense_rank() over (order by rates_id, source_kind, source, base_year, horizon_year, holds_out_parent)::text
        as run_id
from (
    select *, false as is_check from projections
    union all
    select *, true from checks
)
