{{ config(materialized='view') }}

with parents as not materialized (
    select * from {{ portable(ref('int_parent_pyramids')) }}
)

select parents.projection_id, own.* exclude (projection_id), parents.parent_people, parents.match_official
from {{ portable(ref('int_area_shares')) }} as own
inner join parents using (parent_code, year, sex)
where own.projection_id = parents.shares_id and not parents.is_adapted
union all
select adapted.*, parents.parent_people, parents.match_official
from {{ portable(ref('int_adapted_shares')) }} as adapted
inner join parents using (projection_id, parent_code, year, sex)
