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
        if(steps.period_start < intervals.until_year, intervals.from_year, null) as from_year,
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
)

select
    sized.projection_id,
    sized.area_code,
    sized.period_start,
    profiles.sex,
    profiles.age_from,
    pow(greatest(1 + coalesce(rates.migration_rate, 0) * sized.factor, 0), sized.step_years / 5) - 1 as migration_rate,
    sized.international_rate * coalesce(profiles.relative_rate, 0) as international_rate,
    sized.net_migrants_per_year * sized.step_years * sized.factor * coalesce(profiles.share_of_migrants, 0)
        as net_migrants,
    -- The rates themselves are found step by step, by the projection that implies them.
    if(sized.method = 'implied', sized.factor, 0) as implied_factor
from sized
inner join {{ ref('int_migrant_profiles') }} as profiles using (projection_id)
asof left join rates
    on
        sized.migration = rates.migration
        and if(sized.is_country_alone, null, sized.area_code) = rates.area_code
        and profiles.sex = rates.sex
        and coalesce(sized.from_year, 0) = coalesce(rates.from_year, 0)
        and profiles.age_from + sized.age_shift >= rates.age_from
