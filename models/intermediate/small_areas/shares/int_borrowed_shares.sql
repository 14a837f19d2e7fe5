with years as (
    select distinct shares_id, year from {{ ref('int_parent_pyramids') }} where projection_id = shares_id
),

-- A scenario may end between two of the years for which the shares are stored.
parents as (
    select
        own.*,
        earlier.year as earlier_year,
        later.year as later_year,
        coalesce((own.year - earlier_year) / nullif(later_year - earlier_year, 0), 0) as elapsed
    from {{ ref('int_parent_pyramids') }} as own
    asof inner join years as earlier on own.shares_id = earlier.shares_id and own.year >= earlier.year
    asof inner join years as later on own.shares_id = later.shares_id and own.year <= later.year
    where own.is_adapted
),

stored as not materialized (
    select * rename (projection_id as shares_id) from {{ ref('int_area_shares') }}
),

in_the_year as (
    select
        parents.*,
        earlier.area_code,
        [share + parents.elapsed * (later.shares[age] - share) for share, age in earlier.shares] as shares
    from parents
    inner join (select * rename (year as earlier_year) from stored) as earlier
        using (shares_id, parent_code, earlier_year, sex)
    inner join (select * rename (year as later_year) from stored) as later
        using (shares_id, parent_code, area_code, later_year, sex)
)

-- Where its parent has another open age, the oldest share that both have stands for the rest.
select
    projection_id, parent_code, area_code, year, sex, parent_people,
    list_resize(shares, len(parent_people), shares[-1]) as shares
from in_the_year
