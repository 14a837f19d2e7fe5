-- Adds the backtests and the defaults of what is still empty, and decides what each run may see and gives.
with areas as (
    select * from {{ ref('stg_areas') }}
),

dated as (
    select * from {{ ref('int_dated_projections') }}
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
    where backtests.is_combination and seen.year > backtests.base_year
)

select
    * exclude (horizon_years, last_reference_year) replace (
        coalesce(first_census, [y for y in census_years if y < base_year][-1]) as first_census,
        -- Implied migration ends with the revision.
        least(
            coalesce(horizon_year, base_year + coalesce(horizon_years, 25)),
            if(implied_by is null, null, last_reference_year)
        ) as horizon_year,
        coalesce(output_step, 1) as output_step,
        coalesce(match_official = 'yes' and backtest_of is null, false) as match_official,
        coalesce(female_share, 1 / (1 + {{ usual_sex_ratio_at_birth() }})) as female_share,
        coalesce(migration, 'none') as migration,
        coalesce(shrinkage, if(is_combination, 'parent', 'none')) as shrinkage,
        coalesce(births, 'fertility_index') as births
    ),
    -- The K that it takes: without regions, that of its parent's areas.
    coalesce((
        select neighbours.towards from neighbours
        where (neighbours.level, neighbours.towards) = (with_backtests.level, with_backtests.shrinkage)
    ), 'parent') as towards,
    level in (select areas.level from areas) as has_level,
    backtest_of is not null as is_backtest,
    -- A backtest is only scored. Where areas match official totals, each jump of those would pass for migration.
    not is_backtest as is_published,
    is_published and needs_ages and coalesce(with_backtests.match_official, 'no') = 'no' as has_vital_rates,
    -- Nor may it see what came after its base, or parameters that were fitted on the parent that it is scoring.
    is_backtest as holds_out_parent,
    if(is_backtest, horizon_year, 9999) as censuses_until,
    base_year + if(is_backtest, 0, 5) as institutions_until,
    is_combination and not is_backtest as corrects_coverage,
    is_combination and (not is_backtest or indicators_until > base_year) as follows_indicators
from with_backtests
