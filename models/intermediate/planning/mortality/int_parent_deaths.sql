{{ config(materialized='ephemeral') }}

with cells as (
    select projections.projection_id, people.*
    from {{ ref('stg_reference_projections') }} as people
    inner join {{ ref('int_small_area_projections') }} as projections on people.source = projections.parent_reference
    where
        projections.is_combination and projections.is_computed and projections.is_published
        and people.year >= projections.first_census
),

-- A group of the life table counts in each five-year group that it overlaps.
rated as (
    select
        cells.projection_id, area_code, year, sex, cells.age_from,
        any_value(cells.population) * sum(tables.dx) / sum(tables.person_years) as deaths
    from cells
    inner join {{ ref('int_life_tables') }} as tables using (source, area_code, year, sex)
    where coalesce(tables.age_to, 999) >= cells.age_from and (tables.age_from < cells.age_from + 5 or cells.is_open)
    group by all
)

select projection_id, area_code as parent_code, year, sum(deaths) as parent_deaths
from rated
group by all
having count(distinct sex) = 2
