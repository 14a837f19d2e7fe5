{{ config(materialized='ephemeral') }}

with rates as (
    select projection_id, parent_code, year, sex, rates.age_from, rates.population, rates.mx
    from {{ ref('int_parent_vital_rates') }} as rates
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
    where
        projections.is_combination and projections.is_computed
        and year - projections.output_step < greatest(projections.base_year, (
            select max(figures.year) from {{ ref('symptomatic_indicators') }} as figures
            where figures.indicator = 'deaths'
        ))
),

parents as (
    select projection_id, parent_code, year, sex, {{ by_age('population * mx') }} as deaths from rates group by all
),

projected as (
    select projection_id, parent_code, area_code, year, sum(list_dot_product(areas.shares, parents.deaths)) as deaths
    from {{ ref('int_area_shares') }} as areas
    inner join parents using (projection_id, parent_code, year, sex)
    group by all
),

base_rates as (
    select
        rates.*,
        projections.first_census,
        max(age_from) over pyramid as last_age,
        coalesce(sum(mx * population) over older / nullif(sum(population) over older, 0), mx) as mx_above
    from rates
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
    where rates.year = projections.base_year
    window pyramid as (partition by projection_id, parent_code, sex), older as (pyramid order by age_from desc)
),

-- The first census, at the rates of the base year.
counted as (
    select
        rates.projection_id,
        rates.year as base_year,
        census.year,
        area_code,
        sum(census.population * case census.age_from when census.open_age then rates.mx_above else rates.mx end)
            as deaths
    from {{ ref('int_census_midyear') }} as census
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    inner join base_rates as rates
        on
            areas.parent_code = rates.parent_code and census.year = rates.first_census and census.sex = rates.sex
            and least(census.age_from, rates.last_age) = rates.age_from
    group by all
),

shares as (
    select *, {{ share_among('deaths', 'siblings') }} as share
    from projected
    window siblings as (partition by projection_id, parent_code, year)
),

earlier as (
    select
        shares.projection_id,
        shares.parent_code,
        shares.area_code,
        moved.year,
        shares.share as base_share,
        sum(shares.share) over siblings * {{ share_among('moved.deaths', 'siblings') }} as first_share
    from ({{ on_latest_boundaries('counted', 'projection_id, base_year, year', ['deaths'], 'year') }}) as moved
    inner join shares
        on
            moved.projection_id = shares.projection_id and moved.area_code = shares.area_code
            and moved.base_year = shares.year
    window siblings as (partition by shares.projection_id, shares.parent_code)
)

select projection_id, parent_code, area_code, year, share from shares
union all
-- Part of a change between censuses is the last one's error. The projection carries that on, so its level must too.
select
    projection_id, parent_code, area_code, year,
    base_share + {{ constant('death_share_change') }} * (first_share - base_share)
from earlier
