-- Every area at the parents' level that the source covers, with or without small areas, so higher levels are whole.
with projections as (
    select * from {{ ref('int_small_area_projections') }} where reason is null
),

areas as (
    select * from {{ ref('stg_areas') }}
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

sources as (
    select
        source_kind,
        source,
        area_code,
        year,
        sex,
        min(age_from) filter (where is_open) as open_age,
        {{ by_age('population') }} as people
    from {{ ref('int_parent_sources') }}
    semi join projections using (source_kind, source)
    group by all
),

-- Of a long annual source, only the years that bracket the projection.
useful_years as (
    select projection_id, source_kind, source, area_code, years.year, projections.base_year
    from projections
    inner join parents using (projection_id)
    inner join (select distinct source_kind, source, area_code, year from sources) as years
        using (source_kind, source, area_code)
    window series as (partition by projection_id, area_code order by years.year)
    qualify
        lead(years.year, 1, 9999) over series > projections.base_year
        and lag(years.year, 1, 0) over series < projections.horizon_year + 4
),

late_starts as (
    select projection_id, area_code, base_year as year from useful_years
    group by all
    having min(useful_years.year) > base_year
),

-- A source that starts after the base year is joined to the parent's own census.
anchored as (
    select projection_id, area_code, year, sources.sex, sources.open_age, sources.people
    from useful_years
    inner join sources using (source_kind, source, area_code, year)
    union all
    select late_starts.*, census.sex, census.open_age, {{ by_age('census.population') }}
    from late_starts
    inner join {{ ref('int_census_midyear') }} as census using (area_code, year)
    group by all
),

-- The open age is the lowest of the parents' and their areas'.
open_ages as (
    select projection_id, min(open_age) as open_age
    from (
        select projection_id, open_age from anchored
        union all
        select projection_id, census.open_age
        from projections
        inner join members using (projection_id)
        inner join {{ ref('int_census_midyear') }} as census using (area_code)
        where census.year = projections.base_year and census.age_from = 0
    )
    group by projection_id
),

known as (
    select
        projection_id,
        anchored.area_code as parent_code,
        anchored.year,
        anchored.sex,
        open_ages.open_age,
        {{ with_open_age('anchored.people', 'open_ages.open_age') }} as population
    from anchored
    inner join open_ages using (projection_id)
),

-- Years run to the end of the last five-year step, which may lie beyond the horizon.
years as (
    select
        projection_id,
        years.year::integer as year,
        (years.year - base_year) % 5 = 0 as is_step,
        list_contains(output_years, years.year) as is_output
    from projections
    cross join unnest(generate_series(base_year, base_year + (horizon_year - base_year + 4) // 5 * 5)) as years (year)
),

wanted as (
    select *
    from (select distinct projection_id, parent_code, sex, open_age from known) as pyramids
    inner join years using (projection_id)
    where years.is_step or years.is_output
)

select projection_id, parent_code, sex, age_from, open_age, year, is_step, is_output, population
from ({{ interpolate_by_age('wanted', 'known', ['projection_id', 'parent_code', 'sex'], 'population') }})
