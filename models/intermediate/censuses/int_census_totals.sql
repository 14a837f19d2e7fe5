-- census_totals is exact, so it wins over the sum of a census by age, which may be a sample.
with candidates as (
    select area_code, reference_date, population, 1 as priority, false as has_ages
    from {{ ref('census_totals') }}
    union all
    select area_code, reference_date, sum(population), 2, true
    from {{ ref('census') }}
    group by area_code, reference_date
),

own as (
    select
        area_code,
        year(reference_date)::integer as year,
        arg_min(reference_date, priority) as reference_date,
        arg_min(population, priority) as population,
        bool_or(has_ages) as has_ages
    from candidates
    group by all
),

members as (
    {{ members_with_rows('own') }}
)

select
    members.area_code,
    areas.level,
    members.year,
    min(own.reference_date) as reference_date,
    sum(own.population) as population,
    bool_or(own.has_ages) as has_ages
from members
inner join own on members.member_code = own.area_code and members.year = own.year
inner join {{ ref('stg_areas') }} as areas on members.area_code = areas.area_code
group by all
