with settings as (
    select * from {{ ref('int_projection_settings') }} where step_years is null
),

parents as (
    select distinct projection_id, parent_code from {{ ref('int_small_area_members') }}
),

coverage as (
    select source_kind, source, area_code, max(year) as last_year
    from {{ ref('int_parent_sources') }}
    group by all
),

newest as (
    select
        parents.projection_id,
        arg_max(
            coverage.source, ({{ vintage('coverage.source') }}, coverage.last_year, coverage.source)
        ) as source
    from parents
    inner join settings using (projection_id)
    inner join coverage on parents.parent_code = coverage.area_code and coverage.source_kind = 'reference'
    -- A backtest may only use a revision that was made before the census that scores it, and that reaches it.
    where not settings.is_backtest or (
            {{ vintage('coverage.source') }} between 1 and settings.horizon_year - 1
            and coverage.last_year >= settings.horizon_year
        )
    group by parents.projection_id
),

sourced as (
    select
        settings.*,
        case
            when settings.parent_projection is not null then 'projection'
            when settings.is_backtest and newest.source is null then 'trend'
            else 'reference'
        end as source_kind,
        coalesce(
            settings.parent_projection,
            nullif(settings.parent_reference, 'newest'),
            newest.source,
            if(settings.is_backtest, settings.base_year::text, null)
        ) as source
    from settings
    left join newest using (projection_id)
),

checked as (
    select
        sourced.projection_id,
        min(coverage.last_year) as last_year,
        {{ listed_areas('parents.parent_code', 'coverage.area_code is null') }} as uncovered
    from sourced
    inner join parents using (projection_id)
    left join coverage
        on
            sourced.source_kind = coverage.source_kind
            and sourced.source = coverage.source
            and parents.parent_code = coverage.area_code
    group by sourced.projection_id
),

estimates as (
    select areas.level, max(estimates.year) as last_year
    from {{ ref('reference_estimates') }} as estimates
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    group by all
),

explained as (
    select
        sourced.* replace (
            least(sourced.horizon_year, checked.last_year) as horizon_year,
            if(sourced.source_kind = 'reference', sourced.source, null) as parent_reference
        ),
        case
            when not sourced.has_level then format('areas.csv has no area of level {}', sourced.level)
            when sourced.base_year is null then format('census.csv has no census of level {}', sourced.level)
            when not list_contains(sourced.census_years, sourced.base_year)
                then format('census.csv has no census of {} at level {}', sourced.base_year, sourced.level)
            when sourced.first_census is null
                then format('it needs two censuses, and level {} has none before {}', sourced.level, sourced.base_year)
            when not list_contains(sourced.census_years, sourced.first_census)
                then format('census.csv has no census of {} at level {}', sourced.first_census, sourced.level)
            when sourced.first_census >= sourced.base_year then 'its first census is not before its base year'
            when checked.projection_id is null then format('areas of level {} have no such parent', sourced.level)
            when sourced.source is null then 'reference_projections.csv has no projection of the parent areas'
            when checked.uncovered is not null
                then format(
                        if(
                            sourced.source_kind = 'reference',
                            'reference_projections.csv has no {} for {}',
                            'its parent projection {} has no results for {}'
                        ),
                        sourced.source,
                        checked.uncovered
                    )
            when checked.last_year <= sourced.base_year then format('{} ends in {}', sourced.source, checked.last_year)
            when sourced.horizon_year <= sourced.base_year then 'its horizon is not after its base year'
            when sourced.match_official and not sourced.needs_ages then 'match_official needs a method with ages'
            when sourced.match_official and coalesce(estimates.last_year <= sourced.base_year, true)
                then format('reference_estimates.csv has no {} estimate after {}', sourced.level, sourced.base_year)
        end as reason
    from sourced
    left join checked using (projection_id)
    left join estimates using (level)
)

-- A scenario keeps the shares of the projection that it is based on, so it can go no further.
select
    own.* replace (
        least(own.horizon_year, source.horizon_year) as horizon_year,
        coalesce(own.reason, case
            when
                own.scenario_of is not null and not coalesce(
                    source.reason is null and source.needs_ages and source.scenario_of is null
                    and (own.level, own.base_year, own.output_step)
                    = (source.level, source.base_year, source.output_step),
                    false
                )
                then format('it needs {} built, with ages, on the same areas and years', own.scenario_of)
        end) as reason
    ),
    coalesce(source.method, own.method) = 'combination' as is_raked
from explained as own
left join explained as source on own.scenario_of = source.projection_id
