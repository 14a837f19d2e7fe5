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

censuses as (
    select year as base_year, area_code, population, 1 as parts from {{ ref('int_census_totals') }}
    where year in (select figures.base_year from figures)
),

changes as (
    select bases.base_year, unnest([area_code, parent_area_code]) as area_code, first_year
    from {{ ref('area_changes') }}
    cross join (select distinct base_year from censuses) as bases
    union all
    select censuses.base_year, censuses.area_code, transfers.year
    from {{ ref('territory_transfers') }} as transfers
    inner join censuses on censuses.area_code in (transfers.from_area_code, transfers.to_area_code)
    where
        transfers.year > censuses.base_year
        or transfers.people > {{ constant('negligible_transfer') }} * censuses.population
),

-- A figure is for the territory of its own year.
dated as (
    select
        projection_id, base_year, area_code, year, source, value, 1 as parts,
        bool_and(changes.area_code is null or year >= first_year) is true as is_latest,
        bool_and((year >= first_year) = (base_year >= first_year)) is true as is_of_census
    from figures
    left join changes using (base_year, area_code)
    group by all
),

outdated as (
    select * from dated where is_of_census and not is_latest
),

divided as (
    {{ on_latest_boundaries('outdated', 'projection_id, base_year, year, source', ['value', 'parts']) }}
),

wholes as (
    {{ on_latest_boundaries('censuses', 'base_year', ['parts']) }}
)

select projection_id, area_code, year, source, value as deaths from dated where is_latest
union all
-- One for the census's territory is divided as its people were, if every origin has one. Any other is left out.
select divided.projection_id, area_code, divided.year, divided.source, divided.value
from divided
inner join wholes using (base_year, area_code)
where abs(divided.parts - wholes.parts) < 1e-9
