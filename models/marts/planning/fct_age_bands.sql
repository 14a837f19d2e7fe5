{{ config(materialized='view') }}

with counts as (
    select
        under.area_code,
        under.year,
        bands.*,
        under.women[bands.upper_edge] - under.women[bands.lower_edge] as females,
        under.men[bands.upper_edge] - under.men[bands.lower_edge] as males,
        case bands.sex when 'female' then females when 'male' then males else females + males end as population
    from {{ portable(ref('int_people_under_ages')) }} as under
    cross join {{ portable(ref('int_band_edges')) }} as bands
    where bands.reason is null
),

widths as (
    select * from {{ portable(ref('int_area_widths')) }} where projection_id = 'current'
)

select
    counts.area_code,
    counts.year,
    counts.band,
    counts.sex,
    counts.age_from,
    counts.age_to,
    counts.population,
    {{ interval_bounds('counts.population', 'counts.year', whole=true) }}
from counts
left join widths
    on counts.area_code = widths.area_code and counts.age_group = widths.age_group and counts.year >= widths.base_year
where counts.population is not null
