{% set years_from_reference = 15 %}

with estimates as (
    select source, area_code, year, sex, ex as e0, if(age_to = 0, 1000 * qx, null) as imr_per_1000
    from {{ ref('int_estimated_life_tables') }}
    where age_from = 0
)

select
    estimates.*,
    tables.source as reference_source,
    tables.year as reference_year,
    tables.ex as reference_e0,
    if(tables.age_to = 0, 1000 * tables.qx, null) as reference_imr_per_1000
from estimates
left join {{ ref('int_life_tables') }} as tables
    on estimates.area_code = tables.area_code and estimates.sex = tables.sex and tables.age_from = 0
        and abs(estimates.year - tables.year) <= {{ years_from_reference }}
qualify row_number() over (
        partition by estimates.source, estimates.area_code, estimates.year, estimates.sex
        order by {{ nearest_first('tables', 'estimates.year') }}
    ) = 1
