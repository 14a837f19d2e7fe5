-- Where boundaries changed, the second census is put back on the first one's boundaries, and each area then takes its
-- share of its origins' cohorts. Splitting the first census instead would take a new area's age structure for change.
with aligned as (
    select * from {{ ref('int_cohorts_aligned') }}
),

own as (
    select aligned.* from aligned semi join {{ ref('stg_areas') }} as areas using (area_code, level)
),

changes as (
    select * from {{ ref('int_boundary_shares') }} where is_changed and second_year is not null
),

rejoined as (
    select
        own.first_year,
        own.second_year,
        changes.origin_code,
        own.sex,
        own.age_from,
        sum(own.second_population * changes.share_of_area) as second_population
    from own
    inner join changes using (first_year, second_year, area_code)
    group by all
),

inherited as (
    select
        rejoined.first_year,
        rejoined.second_year,
        changes.area_code,
        rejoined.sex,
        rejoined.age_from,
        sum(origins.first_population * changes.share) as first_population,
        sum(rejoined.second_population * changes.share) as second_population
    from rejoined
    inner join changes using (first_year, second_year, origin_code)
    inner join own as origins using (first_year, second_year, sex, age_from)
    where rejoined.origin_code = origins.area_code
    group by all
)

select
    own.* replace (
        coalesce(inherited.first_population, own.first_population) as first_population,
        coalesce(inherited.second_population, own.second_population) as second_population
    )
from own
left join inherited using (first_year, second_year, area_code, sex, age_from)
where own.second_population is not null
