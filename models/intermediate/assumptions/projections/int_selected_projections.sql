-- With `coorte run --only`: the named projections, their variants, those out of date, and all that these need.
with recursive settings as (
    select
        list(value) filter (where setting = 'only') as named,
        list(value) filter (where setting = 'outdated') as outdated
    from {{ ref('settings') }}
),

projections as (
    select
        projections.* replace (
            if(projections.method = 'scenario', projections.scenario_of, null) as scenario_of,
            if(projections.parent_projection is null, projections.parent_components, null) as parent_components
        ),
        if(migration.method = 'implied', migration.implied_by, null) as implied_by
    from {{ ref('stg_projections') }} as projections
    left join {{ ref('migration_assumptions') }} as migration using (migration)
),

needs as (
    select projection_id, unnest([parent_projection, parent_components, scenario_of, implied_by]) as needed_id
    from projections
    union all
    -- A scenario bends as the projection does whose target it inherits.
    select projections.projection_id, targets.projection_id as needed_id
    from projections
    inner join {{ ref('population_targets') }} as targets
        on list_contains(projections.ancestor_ids, targets.projection_id)
    where projections.scenario_of is not null
),

-- A scenario, or a row that matches official totals, is no variant: a first build makes it only if asked.
changed as (
    select projections.projection_id
    from projections
    cross join settings
    where
        settings.named is null
        or list_contains(list_concat(settings.named, settings.outdated), projections.projection_id)
        or (
            projections.scenario_of is null and projections.match_official is distinct from 'yes'
            and list_has_any(projections.ancestor_ids, settings.named)
        )
    union
    select projections.projection_id
    from changed
    inner join projections on changed.projection_id = projections.parent_projection
),

needed as (
    select * from changed
    union
    select needs.needed_id from needed inner join needs using (projection_id)
)

select * from projections semi join needed using (projection_id)
