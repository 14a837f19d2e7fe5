-- An area above the parents gets results only when all the parents under it have them.
with parents as (
    select distinct projection_id, parent_code from {{ ref('int_parent_populations') }}
),

areas as (
    select * from {{ ref('stg_areas') }}
),

parent_levels as (
    select distinct parents.projection_id, areas.depth
    from parents
    inner join areas on parents.parent_code = areas.area_code
)

select parent_levels.projection_id, areas.area_code as parent_code, ancestors.ancestor_code as area_code
from parent_levels
inner join areas on parent_levels.depth = areas.depth
inner join {{ ref('int_area_ancestors') }} as ancestors on areas.area_code = ancestors.area_code
left join parents on parent_levels.projection_id = parents.projection_id and areas.area_code = parents.parent_code
qualify bool_and(parents.parent_code is not null)
        over (partition by parent_levels.projection_id, ancestors.ancestor_code)
