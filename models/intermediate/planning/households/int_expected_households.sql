with areas as (
    select * from {{ ref('int_headship_rates') }}
),

backtests as (
    select * from {{ ref('int_household_runs') }} where is_backtest
),

-- A backtest has only its forecast and the censuses up to its base, which are corrected as that base was.
censuses as (
    select
        projection_id,
        areas.parent_code,
        area_code,
        backtests.base_year,
        census.year,
        census.sex,
        least(census.age_from, open_ages.open_age) as age_from,
        sum(census.population) as population
    from backtests
    inner join {{ ref('int_open_ages') }} as open_ages using (projection_id)
    inner join areas using (projection_id)
    inner join {{ ref('int_census_midyear') }} as census using (area_code)
    semi join {{ ref('households') }} as counted on census.year = counted.year
    where census.year <= backtests.base_year
    group by all
),

corrections as (
    select
        projection_id, parent_code, sex, age_from,
        any_value(parents.population) / nullif(sum(censuses.population), 0) as factor
    from censuses
    inner join {{ ref('int_parent_populations') }} as parents using (projection_id, parent_code, year, sex, age_from)
    where year = censuses.base_year
    group by all
),

pyramids as (
    select 'current' as projection_id, area_code, year, pyramid from {{ ref('int_series_pyramids') }}
    union all
    select projection_id, area_code, year, [share * parent_people[age] for share, age in shares]
    from {{ ref('int_small_area_shares') }}
    semi join backtests using (projection_id)
    union all
    select projection_id, area_code, censuses.year, {{ by_age('censuses.population * coalesce(factor, 1)') }}
    from censuses
    left join corrections using (projection_id, parent_code, sex, age_from)
    group by projection_id, area_code, censuses.year, sex
),

at_rates as (
    select
        projection_id,
        area_code,
        pyramids.year,
        sum(list_sum(pyramids.pyramid)) as population,
        sum(list_dot_product(pyramids.pyramid, list_resize(areas.rates, len(pyramids.pyramid)))) as heads
    from pyramids
    inner join areas using (projection_id, area_code)
    group by all
),

-- People in institutions head no household.
inmates as (
    select projection_id, area_code, held.year, sum(held.population * areas.rates[held.age_from // 5 + 1]) as heads
    from {{ ref('int_institutions') }} as held
    inner join areas using (projection_id, area_code)
    group by all
),

holding as (
    select distinct projection_id, area_code from inmates
),

wanted as (
    select * from at_rates semi join holding using (projection_id, area_code)
),

at_censuses as (
    select projection_id, area_code, year, coalesce(sum(inmates.heads), 0) as inmate_heads
    from holding
    inner join areas using (projection_id, area_code)
    inner join {{ ref('int_census_years') }} as censuses using (level)
    left join inmates using (projection_id, area_code, year)
    where censuses.has_ages and year <= areas.base_year
    group by all
),

held as (
    select projection_id, area_code, year, inmate_heads
    from ({{ interpolate('wanted', 'at_censuses', ['projection_id', 'area_code'], ['inmate_heads']) }})
    union all
    select projection_id, area_code, at_rates.year, planned.heads
    from ({{ planned_inmates() }}) as planned
    inner join at_rates using (projection_id, area_code)
    where planned.year <= at_rates.year
)

select
    at_rates.*,
    greatest(at_rates.heads - coalesce(all_held.heads, 0), 0) as expected
from at_rates
left join (select projection_id, area_code, year, sum(inmate_heads) as heads from held group by all) as all_held
    using (projection_id, area_code, year)
