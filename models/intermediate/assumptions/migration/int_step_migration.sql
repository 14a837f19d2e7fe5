-- Each rate holds from its age upwards, and each factor and international rate from its year onwards.
with published_rows as (
    select 'ibge2013' as international, period_start, net_rate from {{ ref('ibge2013_international_migration') }}
),

international as (
    {{ user_or_published(ref('international_migration'), 'international, period_start') }}
),

rates as (
    select * from {{ ref('int_five_year_migration_rates') }}
),

intervals as (
    select distinct migration, area_code, from_year, until_year from rates where from_year is not null
),

balances as (
    select balances, area_code, year, net_migrants_per_year from {{ ref('stg_migration_balances') }}
    union all
    select 'fixed_date', area_code, year, net_migrants_per_year
    from {{ ref('int_fixed_date_migration') }}
    where 'fixed_date' not in (select own.balances from {{ ref('stg_migration_balances') }} as own)
),

adjustments as (
    select * from {{ ref('int_step_adjustments') }} where component = 'migration'
),

steps as (
    select
        steps.*,
        assumptions.migration,
        if(steps.is_country_alone, 'none', assumptions.method) as method,
        assumptions.balances,
        if(steps.period_start < intervals.until_year, intervals.from_year, 0) as from_year,
        -- The rate by age at the move of the group from x is centred on x, so single ages x - 2 to x + 2 take it.
        if(
            assumptions.method != 'rates' and assumptions.ages is distinct from 'at_census' and steps.step_years = 1,
            2,
            0
        ) as age_shift,
        coalesce(factors.factor, 1) * coalesce(adjustments.factor, 1) as factor,
        coalesce(international.net_rate, 0) * steps.step_years / 5 as international_rate
    from {{ ref('int_component_steps') }} as steps
    inner join {{ ref('int_projection_settings') }} as settings using (projection_id)
    inner join {{ ref('migration_assumptions') }} as assumptions using (migration)
    left join adjustments using (projection_id, area_code, period_start)
    asof left join {{ ref('stg_migration_factors') }} as factors
        on
            assumptions.factors = factors.factors
            and steps.area_code = factors.area_code
            and steps.period_start >= factors.period_start
    asof left join intervals
        on
            assumptions.migration = intervals.migration
            and steps.area_code = intervals.area_code
            and steps.period_start >= intervals.from_year
    asof left join international
        on assumptions.international = international.international and steps.period_start >= international.period_start
),

balanced as (
    select * from steps where method = 'balances'
),

sized as (
    {{ interpolate('balanced', 'balances', ['balances', 'area_code'], ['net_migrants_per_year'], at='mid_year') }}
    union all
    select *, 0 from steps
    where
        method in ('none', 'implied', 'intercensal')
        or (migration, area_code) in (select (rates.migration, rates.area_code) from rates)
),

profiles as (
    select
        projection_id,
        sex,
        {{ by_age('coalesce(relative_rate, 0)') }} as relative_rates,
        {{ by_age('coalesce(share_of_migrants, 0)') }} as shares_of_migrants
    from {{ ref('int_migrant_profiles') }}
    group by all
),

-- The five-year rate at each of a projection's ages, which all the steps of one interval share.
rates_at_ages as (
    select wanted.*, ages.sex, ages.age_from, rates.migration_rate
    from (
        select distinct projection_id, migration, area_code, from_year, is_country_alone, age_shift from sized
        where not is_country_alone and migration in (select rates.migration from rates)
    ) as wanted
    inner join {{ ref('int_migrant_profiles') }} as ages using (projection_id)
    asof left join rates
        on
            wanted.migration = rates.migration
            and wanted.area_code = rates.area_code
            and ages.sex = rates.sex
            and wanted.from_year = coalesce(rates.from_year, 0)
            and ages.age_from + wanted.age_shift >= rates.age_from
),

schedules as (
    select
        projection_id, area_code, from_year, is_country_alone, sex,
        {{ by_age('coalesce(migration_rate, 0)') }} as five_year_rates
    from rates_at_ages
    group by all
)

select
    projection_id,
    area_code,
    sized.period_start,
    sex,
    coalesce(
        [pow(greatest(1 + rate * sized.factor, 0), sized.step_years / 5) - 1 for rate in schedules.five_year_rates],
        [0 for relative in profiles.relative_rates]
    ) as migration_rates,
    [sized.international_rate * relative for relative in profiles.relative_rates] as international_rates,
    [
        sized.net_migrants_per_year * sized.step_years * sized.factor * share for share in profiles.shares_of_migrants
    ] as net_migrants,
    -- The rates themselves are found step by step, by the projection that implies them.
    if(sized.method = 'implied', sized.factor, 0) as implied_factor
from sized
inner join profiles using (projection_id)
left join schedules using (projection_id, area_code, from_year, is_country_alone, sex)
