with recursive areas as (
    select * from {{ ref('areas') }}
),

depths as (
    select area_code, 0 as depth from areas where parent_code is null
    union all
    select areas.area_code, depths.depth + 1 as depth
    from areas
    inner join depths on areas.parent_code = depths.area_code
)

select
    areas.*,
    depths.depth,
    depths.depth = max(depths.depth) over () as is_smallest
from areas
inner join depths using (area_code)
