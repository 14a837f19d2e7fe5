-- Before the base year, as after it, areas add up to the reference projection, so the series has no step at a census.
-- Where the reference starts later, the parent's own censuses stand in.
with projection as (
    select * from {{ ref('int_current') }}
),

intervals as (
    select parent_code, year as first_year, lead(year) over (partition by parent_code order by year) as second_year
    from (select distinct parent_code, year from {{ ref('int_series_shares') }})
    qualify second_year is not null
),

sourced as (
    select
        sources.area_code as parent_code,
        sources.year,
        sources.sex,
        least(sources.age_from, projection.open_age) as age_from,
        sum(sources.population) as population
    from {{ ref('int_parent_sources') }} as sources
    inner join projection using (source_kind, source)
    group by all
),

first_sourced as (
    select * from sourced qualify year = min(year) over (partition by parent_code)
),

counted as (
    select
        census.area_code as parent_code,
        census.year,
        census.sex,
        census.open_age,
        least(census.age_from, projection.open_age) as age_from,
        sum(census.population) as population
    from {{ ref('int_census_midyear') }} as census
    cross join projection
    where census.area_code in (select first_sourced.parent_code from first_sourced)
    group by all
),

-- A census with a lower open age has its open group split as the reference's first year is.
known as (
    select * from sourced
    union all
    select
        parent_code,
        counted.year,
        sex,
        first_sourced.age_from,
        counted.population * {{ share_among('first_sourced.population', 'one_group') }}
    from counted
    inner join first_sourced using (parent_code, sex)
    where counted.year < first_sourced.year and counted.age_from = least(first_sourced.age_from, counted.open_age)
    window one_group as (partition by parent_code, counted.year, sex, counted.age_from)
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
