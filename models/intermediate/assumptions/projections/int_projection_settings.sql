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
),

dated as (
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
        coalesce(census_lists.census_years, []) as census_years
    from levelled
    left join census_lists using (projection_id)
    left join reconciled using (projection_id)
    left join newest using (level)
),

neighbours as (
    select distinct level, towards from {{ ref('int_neighbourhoods') }}
),

-- A backtest is the same row, run from any two consecutive censuses to the next.
backtests as (
    select
        dated.* replace (
            format('{} (backtest to {})', projection_id, census_years[positions.target]) as projection_id,
            census_years[positions.target - 2] as first_census,
            census_years[positions.target - 1] as base_year,
            census_years[positions.target] as horizon_year,
            'newest' as parent_reference,
            null as parent_projection
        ),
        projection_id as backtest_of,
        census_years[positions.target - 1] as indicators_until
    from dated
    cross join unnest(generate_series(3, len(dated.census_years))) as positions (target)
    where backtest in ('yes', 'only') and step_years is null and scenario_of is null
        -- Without such regions it would only repeat the backtest of shrinking towards the parent.
        and (
            backtest = 'yes'
            or coalesce(shrinkage, '') not like '%region'
            or (level, shrinkage) in (select (neighbours.level, neighbours.towards) from neighbours)
        )
),

indicator_years as (
    select distinct figures.year
    from {{ ref('symptomatic_indicators') }} as figures
    inner join {{ ref('indicator_parameters') }} as parameters using (indicator)
    where
        parameters.held_out = 'none'
        and (parameters.fitted_on is null or exists (select 1 from {{ ref('stg_brazil_areas') }}))
),

with_backtests as (
    select *, null as backtest_of, null as indicators_until from dated where backtest is distinct from 'only'
    union all
    select * from backtests
    union all
    -- A combination is also scored as an estimate, with the indicators of the years before that census.
    select
        backtests.* replace (
            format('{}, indicators to {}', backtests.projection_id, seen.year) as projection_id,
            {{ estimate_name('backtests.backtest_of', 'seen.year') }} as backtest_of,
            seen.year as indicators_until
        )
    from backtests
    asof inner join indicator_years as seen on backtests.horizon_year > seen.year
    where backtests.method = 'combination' and seen.year > backtests.base_year
)

select
    * exclude (horizon_years) replace (
        coalesce(first_census, [y for y in census_years if y < base_year][-1]) as first_census,
        -- Implied migration ends with the revision.
        least(coalesce(horizon_year, base_year + coalesce(horizon_years, 25)), (
            select revisions.last_year from revisions
            where
                with_backtests.implied_by is not null
                and (revisions.level, revisions.source) = (with_backtests.level, with_backtests.base_reference)
        )) as horizon_year,
        coalesce(output_step, 1) as output_step,
        coalesce(match_official = 'yes' and backtest_of is null, false) as match_official,
        coalesce(female_share, 1 / (1 + {{ usual_sex_ratio_at_birth() }})) as female_share,
        coalesce(migration, 'none') as migration,
        coalesce(shrinkage, if(method = 'combination', 'parent', 'none')) as shrinkage,
        coalesce(births, 'fertility_index') as births
    ),
    -- The K that it takes: without regions, that of its parent's areas.
    coalesce((
        select neighbours.towards from neighbours
        where (neighbours.level, neighbours.towards) = (with_backtests.level, with_backtests.shrinkage)
    ), 'parent') as towards,
    backtest_of is not null as is_backtest,
    method like '%cohort_ratio' or method = 'combination' as follows_cohorts,
    method in ('combination', 'damped_cohort_ratio') as has_intervals,
    level in (select areas.level from areas) as has_level
from with_backtests
