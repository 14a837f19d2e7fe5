-- From the base census of `current` to the last year with an indicator that it follows or an official figure.
with projection as (
    select * from {{ ref('dim_projection') }} where projection_id = 'current' and status = 'built'
),

known as (
    select year from {{ ref('int_indicator_contributions') }} where projection_id = 'current' and purpose = 'projection'
    union
    select official.year
    from {{ ref('int_official_totals') }} as official
    inner join {{ ref('dim_area') }} as areas using (area_code)
    semi join projection using (level)
)

select projection_id, area_code, projection.base_year, totals.year, totals.population
from {{ ref('fct_population_totals') }} as totals
inner join projection using (projection_id)
semi join {{ ref('dim_area') }} as areas using (area_code, level)
where totals.year <= (select max(known.year) from known)
