with areas as (
    select projection_id, members.area_code, members.parent_code, projections.base_year, open_ages.open_age
    from {{ ref('int_small_area_projections') }} as projections
    inner join {{ ref('int_small_area_members') }} as members using (projection_id)
    inner join {{ ref('int_open_ages') }} as open_ages using (projection_id)
    where projections.needs_ages and projections.is_computed
),

-- The census, with the open age that the areas and their parents have in common.
cells as (
    select
        area_code,
        wanted.base_year,
        wanted.open_age,
        census.sex,
        least(census.age_from, wanted.open_age) as age_from,
        sum(census.population) as population
    from (select distinct area_code, base_year, open_age from areas) as wanted
    inner join {{ ref('int_census_midyear') }} as census using (area_code)
    where wanted.base_year = census.year
    group by all
),

pyramids as (
    select area_code, base_year, open_age, sex, {{ by_age('population') }} as population from cells group by all
)

select areas.*, pyramids.sex, pyramids.population
from areas
inner join pyramids using (area_code, base_year, open_age)
