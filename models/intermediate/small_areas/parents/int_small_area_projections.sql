-- The plan of the small areas: which projections can be built, how far they go, and which compute their own shares.
with estimates as (
    select areas.level, max(estimates.year) as last_year
    from {{ ref('reference_estimates') }} as estimates
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    group by all
),

-- A projection ends with its parents at the latest, and is skipped for the first input that it lacks.
checked as (
    select
        asked.* replace (
            least(asked.horizon_year, parents.last_year) as horizon_year,
            if(parents.source_kind = 'reference', parents.source, null) as parent_reference
        ),
        parents.source_kind,
        parents.source,
        case
            when not asked.has_level
                then {{ skipped('no_level', 'areas.csv has no area of level {}', level='asked.level') }}
            when asked.base_year is null
                then {{ skipped('no_census', 'census.csv has no census of level {}', level='asked.level') }}
            when not list_contains(asked.census_years, asked.base_year)
                then {{ skipped(
                    'no_census_of_year', 'census.csv has no census of {} at level {}',
                    year='asked.base_year', level='asked.level'
                ) }}
            when asked.first_census is null
                then {{ skipped(
                    'one_census', 'it needs two censuses, and level {} has none before {}',
                    level='asked.level', year='asked.base_year'
                ) }}
            when not list_contains(asked.census_years, asked.first_census)
                then {{ skipped(
                    'no_census_of_year', 'census.csv has no census of {} at level {}',
                    year='asked.first_census', level='asked.level'
                ) }}
            when asked.first_census >= asked.base_year
                then {{ skipped('late_first_census', 'its first census is not before its base year') }}
            -- Its parents.
            when not parents.has_parents
                then {{ skipped('no_parent', 'areas of level {} have no such parent', level='asked.level') }}
            when parents.source is null
                then {{ skipped(
                    'no_parent_reference', 'reference_projections.csv has no projection of the parent areas'
                ) }}
            when parents.uncovered is not null and parents.source_kind = 'reference'
                then {{ skipped(
                    'reference_lacks_areas', 'reference_projections.csv has no {} for {}',
                    source='parents.source', areas='parents.uncovered'
                ) }}
            when parents.uncovered is not null
                then {{ skipped(
                    'parent_lacks_areas', 'its parent projection {} has no results for {}',
                    source='parents.source', areas='parents.uncovered'
                ) }}
            when parents.last_year <= asked.base_year
                then {{ skipped('parent_ends', '{} ends in {}', source='parents.source', year='parents.last_year') }}
            when asked.horizon_year <= asked.base_year
                then {{ skipped('early_horizon', 'its horizon is not after its base year') }}
            when not_whole.value is not null
                then {{ skipped('not_whole', 'its areas are not the whole of their parents') }}
            -- The official totals.
            when asked.match_official and not asked.needs_ages
                then {{ skipped('official_needs_ages', 'match_official needs a method with ages') }}
            when asked.match_official and coalesce(estimates.last_year <= asked.base_year, true)
                then {{ skipped(
                    'no_estimate', 'reference_estimates.csv has no {} estimate after {}',
                    level='asked.level', year='asked.base_year'
                ) }}
        end as why_skipped
    from {{ ref('int_projection_settings') }} as asked
    inner join {{ ref('int_chosen_parents') }} as parents using (projection_id)
    left join estimates using (level)
    left join {{ ref('settings') }} as not_whole
        on not_whole.setting = 'not_whole' and asked.projection_id = not_whole.value
),

-- Official totals only scale the results, so a row that differs in nothing else from one that it is based on has that
-- one's shares. `current` always has its own, since the series for planning read its steps.
recipes as (
    select
        *,
        (
            method, level, first_census, base_year, horizon_year, output_step, source_kind, source,
            shrinkage, towards, births, k_limit, growth_limit, birth_k_age
        ) as recipe
    from checked
    where why_skipped is null and scenario_of is null
),

owners as (
    select own.projection_id, coalesce(min(base.projection_id), own.projection_id) as shares_id
    from recipes as own
    left join recipes as base
        on
            own.match_official and not base.match_official and own.projection_id != 'current'
            and list_contains(own.ancestor_ids, base.projection_id) and own.recipe is not distinct from base.recipe
    group by own.projection_id
),

-- A scenario keeps the shares of the projection that it is based on, so it can go no further.
planned as (
    select
        own.* replace (
            least(own.horizon_year, base.horizon_year) as horizon_year,
            coalesce(own.why_skipped, case
                when own.scenario_of is null then null
                when
                    owners.shares_id is null or not base.needs_ages
                    or (own.level, own.base_year, own.output_step) != (base.level, base.base_year, base.output_step)
                    then {{ skipped(
                        'needs_base', 'it needs {} built, with ages, on the same areas and years',
                        source='own.scenario_of'
                    ) }}
            end) as why_skipped
        ),
        coalesce(owners.shares_id, own.scenario_of, own.projection_id) as shares_id,
        coalesce(base.is_combination, own.is_combination) as is_raked
    from checked as own
    left join checked as base on own.scenario_of = base.projection_id
    left join owners on coalesce(own.scenario_of, own.projection_id) = owners.projection_id
)

select
    planned.*,
    planned.why_skipped ->> 'sentence' as reason,
    planned.why_skipped is null and planned.shares_id = planned.projection_id as is_computed,
    -- A backtest has results only for the census that scores it.
    list_append(
        if(planned.is_backtest, [], range(planned.base_year, planned.horizon_year, planned.output_step)),
        planned.horizon_year
    ) as output_years,
    -- Births and deaths are those of the components that the areas add up to, or that reproduce their revision.
    if(components.projection_id is null, planned.source_kind, 'projection') as rates_kind,
    coalesce(components.projection_id, planned.source) as rates_source
from planned
left join {{ ref('int_component_projections') }} as components
    on
        planned.parent_components = components.projection_id and components.reason is null
        and planned.source = components.base_reference
        and planned.base_year >= components.base_year and planned.horizon_year <= components.horizon_year
