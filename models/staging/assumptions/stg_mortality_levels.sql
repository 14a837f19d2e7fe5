-- Only the first years of each table are inputs; the later ones are results to compare with.
with published_rows as (
    select 'cedeplar' as levels, area_code, period_start + 2.5 as year, sex, e0
    from {{ published(ref('cedeplar_life_expectancy')) }}
    where period_start = 2010
    union all
    select 'ibge2013', area_code, year, sex, e0
    from {{ published(ref('ibge2013_life_expectancy')) }}
    where year <= 2010 and sex != 'both'
)

{{ user_or_published(ref('mortality_levels'), 'levels, area_code, year, sex') }}
