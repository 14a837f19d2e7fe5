with backtests as (
    select projection_id, method, base_year, target_year, parent_reference from {{ ref('int_backtests') }}
),

areas as (
    select * from {{ ref('int_backtest_areas') }}
),

-- Each publisher's last estimate between the two censuses.
official as (
    select
        null as projection_id,
        'official: ' || estimates.source as method,
        areas.base_year,
        areas.target_year,
        estimates.source || ' ' || estimates.year as parent_reference,
        area_code,
        areas.parent_code,
        estimates.population as forecast
    from areas
    inner join {{ ref('reference_estimates') }} as estimates using (area_code)
    where estimates.year > areas.base_year and estimates.year < areas.target_year
    qualify estimates.year = max(estimates.year) over (partition by areas.target_year, estimates.source)
),

with_ages as (
    select
        backtests.*,
        pyramids.area_code,
        sum(list_sum(pyramids.forecast)) as forecast,
        sum(list_dot_product(pyramids.forecast, scales.scale)) as scaled
    from backtests
    inner join {{ ref('int_backtest_pyramids') }} as pyramids using (projection_id)
    inner join {{ ref('int_backtest_scales') }} as scales using (projection_id, parent_code, sex)
    group by all
),

raked as (
    select projection_id, area_code, year, sum(list_dot_product(raked.shares, parents.parent_people)) as population
    from {{ ref('int_combination_raked') }} as raked
    semi join backtests using (projection_id)
    inner join {{ ref('int_small_area_members') }} as members using (projection_id, area_code)
    inner join {{ ref('int_parent_pyramids') }} as parents using (projection_id, parent_code, year, sex)
    group by all
),

-- The same backtest with the indicators up to other years, for totals alone.
estimates as (
    select
        projection_id,
        {{ estimate_name('backtests.method', 'cut_offs.cut_off') }} as estimate,
        backtests.base_year,
        backtests.target_year,
        backtests.parent_reference,
        area_code,
        members.parent_code,
        members.household_population as households,
        members.household_population * exp(coalesce(effects.effect, 0)) as weight,
        totals.population
    from (
        select distinct projection_id, cut_off from {{ ref('int_indicator_effects') }} where purpose = 'scoring'
    ) as cut_offs
    inner join backtests using (projection_id)
    inner join {{ ref('int_members') }} as members using (projection_id)
    inner join raked as totals using (projection_id, area_code, year)
    left join {{ ref('int_indicator_effects') }} as effects using (projection_id, cut_off, area_code, year)
    where members.year = backtests.target_year and estimate not in (select others.method from backtests as others)
),

without_ages as (
    select backtests.*, totals.area_code, members.parent_code, totals.population as forecast
    from backtests
    inner join {{ ref('int_totals_without_ages') }} as totals using (projection_id)
    inner join {{ ref('int_small_area_members') }} as members using (projection_id, area_code)
    union all
    select * from official
    union all
    select
        * exclude (households, weight, population),
        population - households + sum(households) over siblings * {{ share_among('weight', 'siblings') }}
    from estimates
    window siblings as (partition by estimate, target_year, parent_code)
),

parents as (
    select base_year, target_year, parent_code, sum(observed) as observed from areas group by all
),

scaled as (
    select
        without_ages.* exclude (parent_code),
        without_ages.forecast * parents.observed
        / nullif(sum(without_ages.forecast) over (partition by without_ages.method, target_year, parent_code), 0)
            as scaled
    from without_ages
    inner join parents using (base_year, target_year, parent_code)
    union all
    select * from with_ages
)

select scaled.*, areas.parent_code, areas.size_class, areas.region, areas.past_growth, areas.observed, areas.raised
from scaled
inner join areas using (base_year, target_year, area_code)
where areas.is_scored
