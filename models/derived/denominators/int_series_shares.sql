-- The series follows the projection `current`, on its parents, ages and source.
with projection as (
    select projections.* replace (open_ages.open_age as open_age)
    from {{ ref('int_small_area_projections') }} as projections
    inner join {{ ref('int_open_ages') }} as open_ages using (projection_id)
    where projection_id = 'current' and projections.needs_ages
),

censuses as (
    select census.*, projection.open_age as series_open_age
    from {{ ref('int_census_midyear') }} as census
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    inner join projection on areas.level = projection.level and census.year <= projection.base_year
),

-- A census with a lower open age gives all older groups the share of its open group.
cells as (
    select
        area_code,
        year,
        sex,
        least(age_from, series_open_age) as group_from,
        if(age_from = open_age, series_open_age, group_from) as group_to,
        population
    from censuses
),

every_age as (
    select area_code, year, sex, unnest(generate_series(group_from, group_to, 5))::integer as age_from, population
    from cells
),

moved as (
    {{ on_latest_boundaries('every_age', 'year, sex, age_from', ['population'], census_year='year') }}
),

summed as (
    select areas.parent_code, area_code, moved.year, moved.sex, moved.age_from, sum(moved.population) as population
    from moved
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    group by all
),

shares as (
    select
        *,
        coalesce(population / nullif(sum(population) over cell, 0), 1 / count(*) over cell) as share
    from summed
    window cell as (partition by parent_code, year, sex, age_from)
)

select parent_code, area_code, year, sex, {{ by_age('share') }} as shares
from shares
group by all
