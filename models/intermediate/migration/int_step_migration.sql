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

adjustments as (
    select * from {{ ref('int_step_adjustments') }} where component = 'migration'
),

steps as (
    select
        steps.*,
        assumptions.migration,
        if(steps.is_country_alone, 'none', assumptions.method) as method,
        assumptions.balances,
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
    asof left join international
        on assumptions.international = international.international and steps.period_start >= international.period_start
),

balanced as (
    select * from steps where method = 'balances'
),

sized as (
    {{ interpolate(
        'balanced', ref('stg_migration_balances'), ['balances', 'area_code'], ['net_migrants_per_year'], at='mid_year'
    ) }}
    union all
    select *, 0 from steps
    where
        method in ('none', 'implied')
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
        and profiles.age_from >= rates.age_from
