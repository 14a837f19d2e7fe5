-- A rate for a five-year period is dated at its middle. Each published set holds only what its method takes as input.
with cedeplar as (
    select area_code, period_start + 2.5 as year, tfr from {{ published(ref('cedeplar_tfr')) }}
),

published_rows as (
    select 'cedeplar' as levels, * from cedeplar
    union all
    select 'cedeplar_first' as levels, * from cedeplar where year < 2020
    union all
    select 'ibge2002', area_code, year, value
    from {{ published(ref('cedeplar_past_fertility')) }}
    where quantity = 'tfr' and year < 2000
    union all
    select 'ibge2013', area_code, year, tfr from {{ published(ref('ibge2013_tfr')) }} where year != 2020
)

{{ user_or_published(ref('fertility_levels'), 'levels, area_code, year') }}
