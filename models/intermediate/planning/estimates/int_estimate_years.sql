-- From the base census of `current` to the last year with an indicator that it follows or an official figure.
with projection as (
    select * from {{ ref('int_current') }}
),

known as (
    select year from {{ ref('int_indicator_contributions') }} where projection_id = 'current' and purpose = 'projection'
    union
    select official.year
    from {{ ref('int_official_totals') }} as official
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    semi join projection using (level)
)

select
    projection.projection_id,
    areas.area_code,
    projection.base_year,
    unnest(generate_series(projection.base_year, (select max(known.year) from known)))::integer as year
from projection
inner join {{ ref('stg_areas') }} as areas using (level)
