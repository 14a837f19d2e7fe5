{{ config(materialized='ephemeral') }}

with figures as (
    select projections.projection_id, projections.base_year, figures.*
    from {{ ref('symptomatic_indicators') }} as figures
    inner join {{ ref('int_small_area_projections') }} as projections
        on
            figures.year between projections.first_census
            and coalesce(projections.indicators_until, projections.horizon_year)
    where
        figures.indicator = 'deaths'
        and figures.year not between {{ constant('epidemic_first_year') }} and {{ constant('epidemic_last_year') }}
        and projections.is_combination and projections.is_computed and projections.is_published
),

changes as (
    select unnest([area_code, parent_area_code]) as area_code, first_year from {{ ref('area_changes') }}
),

-- A figure is for the territory of its own year.
dated as (
    select
        projection_id, base_year, area_code, year, source, value,
        bool_and(changes.area_code is null or year >= first_year) is true as is_latest,
        bool_and((year >= first_year) = (base_year >= first_year)) is true as is_of_census
    from figures
    left join changes using (area_code)
    group by all
),

origins as (
    select *, count(*) over (partition by first_year, area_code) as origins
    from {{ ref('int_boundary_shares') }}
    where second_year is null and is_changed
)

select projection_id, area_code, year, source, value as deaths from dated where is_latest
union all
-- One for the census's territory is divided as its people were. Any other is left out.
select dated.projection_id, origins.area_code, dated.year, dated.source, sum(dated.value * origins.share)
from dated
inner join origins on dated.area_code = origins.origin_code and dated.base_year = origins.first_year
where dated.is_of_census and not dated.is_latest
group by all
having count(*) = max(origins.origins)
