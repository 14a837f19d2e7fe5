with censuses as (
    select * from {{ ref('int_census_years') }}
),

pairs as (
    select
        later.level,
        earlier.year as first_year,
        later.year as second_year,
        earlier.has_ages and later.has_ages as has_ages,
        earlier.year = max(earlier.year) over same_end as is_consecutive,
        earlier.year = max(earlier.year) filter (where earlier.has_ages) over same_end as is_consecutive_with_ages
    from censuses as later
    inner join censuses as earlier on later.level = earlier.level and later.year > earlier.year
    window same_end as (partition by later.level, later.year)
)

-- A census one year off the decade is moved onto it, as IBGE moves 1991 to 1990.
select
    level,
    first_year,
    second_year,
    has_ages,
    is_consecutive,
    if(second_year - first_year in (9, 11), 10, second_year - first_year) as span_years
from pairs
where
    is_consecutive
    or is_consecutive_with_ages
    or exists (
        select 1 from {{ ref('stg_projections') }} as projections
        where projections.first_census = pairs.first_year and coalesce(projections.base_year = pairs.second_year, true)
    )
