-- Stops a build that would run for hours before it starts on the small areas. docs/performance.md gives the limit.
{% set most_area_years = 14000000 %}

with projections as (
    select
        projection_id,
        len(output_years) as years,
        -- `current` is stored three times: as a projection, as denominators and as bands.
        if(projection_id = 'current', 3, 1) as copies
    from {{ ref('int_small_area_projections') }}
    where needs_ages and reason is null
),

sizes as (
    select
        sum(projections.years * projections.copies)::bigint as area_years,
        format('These projections have {:,} area-years by age, ', area_years)
        || format('and the limit is {:,}. ', {{ most_area_years }})
        || 'Build fewer with `coorte run --only`, or give them a shorter horizon or an output_step of 5.' as refusal
    from projections
    inner join {{ ref('int_small_area_members') }} as members using (projection_id)
)

select area_years
from sizes
where if(area_years > {{ most_area_years }}, error(refusal), false)
