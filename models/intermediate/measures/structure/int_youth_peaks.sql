-- Women only, since prisons and barracks make peaks of men. The addend keeps a hamlet's empty cells from making one.
with peaks as (
    select
        area_code,
        year,
        ln(
            (sum(population) filter (where age_from = 20) + {{ constant('peak_addend') }})
            / (avg(population) filter (where age_from in (10, 35)) + {{ constant('peak_addend') }})
        ) as peak
    from {{ ref('int_census_midyear') }}
    where sex = 'female'
    group by all
)

select peaks.area_code, peaks.year, peaks.peak - parents.peak as peak
from peaks
inner join {{ ref('stg_areas') }} as areas using (area_code)
inner join peaks as parents on areas.parent_code = parents.area_code and peaks.year = parents.year
