-- What the parents' errors are wanted for: each parent, each area above them, and each group that crosses them.
with runs as (
    select * from {{ ref('int_error_runs') }}
),

crossing as (
    select
        projection_id,
        [listed.grouping, listed.group_code]::text as whole_code,
        sizes.parent_code,
        sum((sizes.population + 1) * shares.share) as people
    from {{ ref('int_area_sizes') }} as sizes
    inner join runs using (projection_id)
    inner join {{ ref('int_boundary_shares') }} as shares
        on sizes.area_code = shares.origin_code and runs.base_year = shares.first_year
    inner join {{ ref('int_group_members') }} as listed on shares.area_code = listed.area_code
    where shares.second_year is null and runs.rates_id = 'current'
    group by projection_id, listed.grouping, listed.group_code, sizes.parent_code
    qualify count(*) over (partition by projection_id, listed.grouping, listed.group_code) > 1
)

select runs.run_id, rolled.area_code as whole_code, rolled.parent_code, 1::double as share
from runs
inner join {{ ref('int_parent_rollup') }} as rolled on runs.parents_id = rolled.projection_id
union
select runs.run_id, crossing.whole_code, parent_code, round(crossing.people / parents.people, 9)
from crossing
inner join runs using (projection_id)
inner join (
    select projection_id, parent_code, sum(population + 1) as people from {{ ref('int_area_sizes') }} group by all
) as parents using (projection_id, parent_code)
