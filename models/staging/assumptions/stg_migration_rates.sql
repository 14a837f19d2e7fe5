with published_rows as (
    select 'cedeplar' as rates, area_code, sex, age as age_from, rate_per_1000
    from {{ published(ref('cedeplar_net_migration_rates_2005_2010')) }}
)

{{ user_or_published(ref('migration_rates'), 'rates, area_code, sex, age_from') }}
