{% set inputs = {
    'base': 'int_component_base',
    'fertility': 'int_step_fertility',
    'mortality': 'int_projected_life_tables',
    'migration': 'int_step_migration',
} %}

with available as (
    {% for input, model in inputs.items() %}
        select distinct '{{ input }}' as input, projection_id, area_code from {{ ref(model) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

inputs as (
    select projection_id, area_code, list(input) as inputs from available group by all
),

gaps as (
    select
        projection_id,
        {% for input in inputs %}
            {{ listed_areas(
                'area_code', "not (is_country_alone or list_contains(coalesce(inputs.inputs, []), '" ~ input ~ "'))"
            ) }} as without_{{ input }},
        {% endfor %}
        max(steps.period_start + steps.step_years) filter (where not steps.is_country_alone) as last_year,
        max(steps.period_start + steps.step_years) filter (where steps.is_country_alone) as last_country_year,
        count(distinct area_code) filter (where not steps.is_country_alone) as areas,
        count(distinct area_code) filter (where steps.is_country_alone) as top_areas
    from {{ ref('int_component_steps') }} as steps
    left join inputs using (projection_id, area_code)
    group by projection_id
),

checked as (
    select
        settings.* replace (
            coalesce(gaps.last_year, settings.horizon_year) as horizon_year,
            gaps.last_country_year as country_horizon_year
        ),
        -- Migration cancels only within a whole: not for a lone area, nor for some of Brazil's states.
        coalesce(migration.sums_to_zero = 'yes' and gaps.areas > 1, false) and {{ holds_whole_country() }}
            as sums_to_zero,
        case
            when not settings.has_level
                then {{ skipped('no_level', 'areas.csv has no area of level {}', level='settings.level') }}
            when settings.base_year is null
                then {{ skipped('no_census', 'census.csv has no census of level {}', level='settings.level') }}
            when settings.match_official
                then {{ skipped('official_needs_small_areas', 'match_official needs a method for small areas') }}
            when gaps.last_year is null
                then {{ skipped('early_horizon', 'its horizon is not after its base year') }}
            when gaps.top_areas > 1
                then {{ skipped(
                    'several_tops', 'it continues the country alone, and areas.csv has several top areas'
                ) }}
            when settings.base_reference = 'newest'
                then {{ skipped(
                    'no_reference', 'reference_projections.csv has no projection of level {}', level='settings.level'
                ) }}
            when gaps.without_base is not null and settings.base_reference = 'reconciled'
                then {{ skipped(
                    'not_reconciled',
                    'the census of {} is not reconciled for {}; that needs three censuses, life tables and births',
                    year='settings.base_year', areas='gaps.without_base'
                ) }}
            when gaps.without_base is not null and settings.base_reference is null
                then {{ skipped(
                    'no_census_base', 'census.csv has no population of {} for {}',
                    year='settings.base_year', areas='gaps.without_base'
                ) }}
            when gaps.without_base is not null
                then {{ skipped(
                    'no_reference_base', 'reference projection {} has no population of {} for {}',
                    source='settings.base_reference', year='settings.base_year', areas='gaps.without_base'
                ) }}
            {% for component, needed in {
                'fertility': 'fertility rates, levels or path',
                'mortality': 'life tables or levels',
                'migration': 'rates, balances or pair of censuses',
            }.items() %}
                when gaps.without_{{ component }} is not null
                    then {{ skipped(
                        'no_' ~ component, component ~ ' assumption {} is unknown or lacks its ' ~ needed ~ ' for {}',
                        assumption='settings.' ~ component, areas='gaps.without_' ~ component
                    ) }}
            {% endfor %}
            when settings.implied_by = projection_id and coalesce(settings.base_reference = 'reconciled', true)
                then {{ skipped('implied_needs_revision', 'implied migration needs a revision in base_reference') }}
        end as skip
    from {{ ref('int_projection_settings') }} as settings
    left join gaps using (projection_id)
    left join {{ ref('migration_assumptions') }} as migration on settings.migration = migration.migration
    where settings.step_years is not null
),

shapes as (
    select checked.*, (checked.level, checked.base_year, checked.step_years, base.open_age) as shape
    from checked
    left join (select distinct projection_id, open_age from {{ ref('int_component_base') }}) as base
        using (projection_id)
)

select
    own.* exclude (shape, skip),
    coalesce(own.skip, case
        when
            own.implied_by is not null and not coalesce(
                source.skip is null and source.implied_by = source.projection_id
                and own.shape = source.shape and own.horizon_year <= source.horizon_year,
                false
            )
            then {{ skipped(
                'needs_migration_source', 'its migration needs {} built, on the same areas, ages and years',
                source='own.implied_by'
            ) }}
    end) as why_skipped,
    why_skipped ->> 'sentence' as reason
from shapes as own
left join shapes as source on own.implied_by = source.projection_id
