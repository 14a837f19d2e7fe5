-- A reference revision's own balances go by its name.
with published_rows as (
    select 'ibge2013' as balances, area_code, year, net_migrants_per_year
    from {{ published(ref('ibge2013_net_internal_migrants')) }}
    union all
    select source, area_code, year, value
    from {{ ref('reference_indicators') }}
    where indicator = 'net_migrants' and sex = 'both' and source != 'ibge2013'
)

{{ user_or_published(ref('migration_balances'), 'balances, area_code, year') }}
