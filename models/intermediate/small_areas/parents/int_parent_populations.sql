-- Every area at the parents' level that the source covers, with or without small areas, so higher levels are whole.
-- Years run to the end of the last five-year step, which may lie beyond the horizon.
with projections as (
    select * from {{ ref('int_small_area_projections') }} where reason is null
),

areas as (
    select * from {{ ref('stg_areas') }}
),

census as (
    select * from {{ ref('int_census_midyear') }}
),

sources as (
    select * from {{ ref('int_parent_sources') }}
),

members as (
    select * from {{ ref('int_small_area_members') }}
),

parents as (
    select parent_levels.projection_id, areas.area_code
    from (
        select distinct members.projection_id, with_members.depth
        from members
        inner join areas as with_members on members.parent_code = with_members.area_code
    ) as parent_levels
    inner join areas on parent_levels.depth = areas.depth
),

-- Of a long annual source, only the years that bracket the projection.
useful_years as (
    select projections.projection_id, years.area_code, years.year
    from projections
    inner join (select distinct source_kind, source, area_code, year from sources) as years using (source_kind, source)
    window series as (partition by projections.projection_id, years.area_code order by years.year)
    qualify
        lead(years.year, 1, 9999) over series > projections.base_year
        and lag(years.year, 1, 0) over series < projections.horizon_year + 4
),

sourced as (
    select
        projections.projection_id,
        sources.area_code,
        sources.year,
        sources.sex,
        sources.age_from,
        sources.is_open,
        sources.population
    from projections
    inner join parents using (projection_id)
    inner join useful_years using (projection_id, area_code)
    inner join sources using (source_kind, source, area_code, year)
),

first_years as (
    select projection_id, area_code, min(year) as year from sourced group by all
),

-- A source that starts after the base year is joined to the parent's own census.
anchored as (
    select * from sourced
    union all
    select
        projections.projection_id,
        census.area_code,
        census.year,
        census.sex,
        census.age_from,
        census.age_from = census.open_age,
        census.population
    from projections
    inner join first_years using (projection_id)
    inner join census on first_years.area_code = census.area_code and projections.base_year = census.year
    where first_years.year > projections.base_year
),

open_ages as (
    select projection_id, min(age_from) as open_age
    from (
        select projection_id, age_from from anchored where is_open
        union all
        select projections.projection_id, census.open_age
        from projections
        inner join members using (projection_id)
        inner join census on members.area_code = census.area_code and projections.base_year = census.year
        where census.age_from = 0
    )
    group by projection_id
),

known as (
    select
        anchored.projection_id,
        anchored.area_code as parent_code,
        anchored.year,
        anchored.sex,
        least(anchored.age_from, open_ages.open_age) as age_from,
        open_ages.open_age,
        sum(anchored.population) as population
    from anchored
    inner join open_ages using (projection_id)
    group by all
),

years as (
    select
        projection_id,
        base_year,
        output_years,
        unnest(generate_series(base_year, base_year + (horizon_year - base_year + 4) // 5 * 5))::integer as year
    from projections
),

wanted as (
    select
        cells.*,
        years.year,
        (years.year - years.base_year) % 5 = 0 as is_step,
        list_contains(years.output_years, years.year) as is_output
    from (select distinct projection_id, parent_code, sex, age_from, open_age from known) as cells
    inner join years using (projection_id)
    where is_step or is_output
)

{{ interpolate('wanted', 'known', ['projection_id', 'parent_code', 'sex', 'age_from'], ['population']) }}
