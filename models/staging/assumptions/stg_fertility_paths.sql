-- CEDEPLAR estimates 2010 and 2015 and assumes 2050; the years between are its results.
with printed as (
    select year, age as age_from, asfr from {{ ref('cedeplar_asfr_example') }} where state = 'BR'
),

published_rows as (
    select 'cedeplar_printed' as path, * from printed
    union all
    select 'cedeplar' as path, * from printed where year in (2010, 2015, 2050)
)

{{ user_or_published(ref('fertility_paths'), 'path, year, age_from') }}
