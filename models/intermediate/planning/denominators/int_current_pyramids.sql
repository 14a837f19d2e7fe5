with small_areas as (
    select
        area_code,
        year,
        shares.sex,
        if(shares.match_official, coalesce(scales.official_ratio, 1), 1) as scale,
        [
            people * ((1 - elapsed) * shares_at_start[age] + elapsed * shares_at_end[age]) * scale
            for people, age in parent_people
        ] as pyramid
    from {{ ref('int_planned_shares') }} as shares
    left join {{ ref('int_official_scales') }} as scales using (projection_id, area_code, year)
    where projection_id = 'current'
)

select * exclude (scale) from small_areas
union all
select area_code, cells.year, cells.sex, {{ by_age('cells.population') }}
from {{ ref('int_component_populations') }} as cells
inner join {{ ref('int_current') }} as projection using (projection_id)
semi join {{ ref('stg_areas') }} as areas using (area_code, level)
group by all
