with published_rows as (
    select 'cedeplar' as factors, area_code, period_start, factor
    from {{ published(ref('cedeplar_migration_factors')) }}
)

{{ user_or_published(ref('migration_factors'), 'factors, area_code, period_start') }}
