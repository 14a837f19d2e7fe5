with projected as not materialized (
    select * from {{ ref('int_small_area_shares') }} where is_published
),

transfers as (
    select * from {{ ref('territory_transfers') }}
),

changes as (
    select first_year as base_year, origin_code, area_code, share
    from {{ ref('int_boundary_shares') }}
    where
        second_year is null
        and (is_changed or area_code in (select unnest([from_area_code, to_area_code]) from transfers))
),

-- An area whose boundaries changed since the census has its part of each of its origins.
redrawn as materialized (
    select
        projection_id, projected.base_year, projected.parent_code, changes.area_code, year, sex, parent_people,
        {{ sum_by_age('shares', 'changes.share') }} as shares
    from projected
    inner join changes on projected.area_code = changes.origin_code and projected.base_year = changes.base_year
    group by all
),

totals as (
    select projection_id, base_year, area_code, year, sum(list_dot_product(shares, parent_people)) as population
    from redrawn
    group by all
),

pending as (
    select distinct totals.projection_id, totals.area_code, transfers.*
    from totals
    inner join transfers on totals.area_code = transfers.from_area_code and totals.base_year < transfers.year
),

-- A transfer takes the same part of the giver in every year, sex and age: that which makes `people` in its own year.
sized as (
    {{ interpolate('pending', 'totals', ['projection_id', 'area_code'], ['population']) }}
),

moves as (
    {{ transfer_shares('sized', 'projection_id') }}
)

select projection_id, parent_code, projected.area_code, year, sex, shares
from projected
anti join changes on projected.area_code = changes.origin_code and projected.base_year = changes.base_year
union all
select projection_id, parent_code, area_code, year, sex, shares
from redrawn
anti join moves using (projection_id, area_code)
union all
select
    projection_id, redrawn.parent_code, moves.to_area_code, redrawn.year, redrawn.sex,
    {{ sum_by_age('redrawn.shares', 'moves.share') }}
from redrawn
inner join moves using (projection_id, area_code)
group by all
