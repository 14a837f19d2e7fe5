-- A code alone is not enough: area 11 of another country is not Rondônia.
select
    brazil.state,
    areas.area_code
from {{ ref('brazil_areas') }} as brazil
inner join {{ ref('areas') }} as areas
    on (
        brazil.ibge_code = areas.area_code
        and (brazil.state = areas.abbreviation or strip_accents(lower(brazil.name)) = strip_accents(lower(areas.name)))
    )
    or (brazil.state = 'BR' and areas.parent_code is null and lower(areas.name) in ('brasil', 'brazil'))
