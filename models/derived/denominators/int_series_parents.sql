-- Before the base year, as after it, areas add up to the reference projection, so the series has no step at a census.
-- Where the reference starts later, the parent's own censuses stand in.
with projection as (
    select projections.* replace (open_ages.open_age as open_age)
    from {{ ref('int_small_area_projections') }} as projections
    inner join {{ ref('int_open_ages') }} as open_ages using (projection_id)
    where projection_id = 'current'
),

intervals as (
    select parent_code, year as first_year, lead(year) over (partition by parent_code order by year) as second_year
    from (select distinct parent_code, year from {{ ref('int_series_shares') }})
    qualify second_year is not null
),

sourced as (
    select sources.*
    from {{ ref('int_parent_sources') }} as sources
    semi join projection using (source_kind, source)
),

known as (
    select
        area_code as parent_code,
        year,
        sex,
        least(age_from, projection.open_age) as age_from,
        sum(population) as population
    from (
        select area_code, year, sex, age_from, population from sourced
        union all
        select census.area_code, census.year, census.sex, census.age_from, census.population
        from {{ ref('int_census_midyear') }} as census
        inner join (select area_code, min(year) as year from sourced group by all) as starts using (area_code)
        where census.year < starts.year
    )
    cross join projection
    group by all
),

years as (
    select *, unnest(range(first_year, second_year))::integer as year from intervals
),

wanted as (
    select years.*, cells.sex, cells.age_from, projection.open_age
    from years
    inner join (select distinct parent_code, sex, age_from from known) as cells using (parent_code)
    cross join projection
)

{{ interpolate('wanted', 'known', ['parent_code', 'sex', 'age_from'], ['population']) }}
