with projections as (
    select * from {{ ref('int_component_projections') }}
    union all by name
    select * from {{ ref('int_small_area_projections') }}
),

-- A caution reaches the projections that are based on its own, and those that add up to one of these.
cautions as (
    select own.projection_id, notes.caution, notes.caution_code
    from projections as own
    inner join {{ ref('projection_notes') }} as notes on list_contains(own.ancestor_ids, notes.projection_id)
    where notes.caution is not null
    qualify row_number() over (
            partition by own.projection_id order by list_position(own.ancestor_ids, notes.projection_id)
        ) = 1
),

parents as (
    select projection_id as parent_projection, caution, caution_code from cautions
),

baselines as (
    select list(implied_by) as ids from projections
),

-- A backtest also speaks for the scenarios and variants of its projection.
backtested as (
    select own.projection_id, own.base_year + max(backtests.horizon_year - backtests.base_year) as last_backtested_year
    from projections as own
    inner join projections as backtests on list_contains(own.ancestor_ids, backtests.backtest_of)
    where own.reason is null and backtests.reason is null and own.level = backtests.level
    group by own.projection_id, own.base_year
)

select
    projection_id,
    method,
    if(reason is null, 'built', 'skipped') as status,
    reason,
    description,
    level,
    if(step_years is null, first_census, null) as first_census,
    base_year,
    horizon_year,
    country_horizon_year,
    base_reference,
    if(step_years is null, parent_reference, null) as parent_reference,
    parent_projection,
    fertility,
    mortality,
    if(step_years is null, null, migration) as migration,
    if(follows_cohorts, shrinkage, null) as shrinkage,
    needs_ages as has_ages,
    coalesce(notes.purpose, 'scenario') as purpose,
    coalesce(cautions.caution, parents.caution) is null as is_for_planning,
    coalesce(cautions.caution, parents.caution) as caution,
    if(list_has_any(ancestor_ids, baselines.ids), base_reference, null) as built_from,
    scenario_of,
    backtested.last_backtested_year,
    why_skipped ->> 'code' as reason_code,
    why_skipped ->> 'values' as reason_values,
    if(cautions.caution is null, parents.caution_code, cautions.caution_code) as caution_code
from projections
left join {{ ref('projection_notes') }} as notes using (projection_id)
left join cautions using (projection_id)
left join parents using (parent_projection)
left join backtested using (projection_id)
cross join baselines
-- Another country's projection is not missed.
where is_published and not (is_foreign and reason is not null)
order by projection_id
