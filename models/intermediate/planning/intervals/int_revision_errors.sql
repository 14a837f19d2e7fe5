with censuses as (
    select * from {{ ref('int_census_midyear') }} where area_code in (select parent_code from {{ ref('stg_areas') }})
),

revised as (
    select * from {{ ref('stg_reference_projections') }}
),

-- Each census that came after a revision and within its years.
wanted as (
    select spans.* exclude (first_year, last_year), later.year
    from (
        select source, area_code, sex, age_from, is_open, min(year) as first_year, max(year) as last_year
        from revised
        group by all
    ) as spans
    inner join (select distinct area_code, year from censuses) as later using (area_code)
    where {{ vintage('spans.source') }} between 1 and later.year - 1 and later.year between first_year and last_year
),

revisions as (
    {{ interpolate('wanted', 'revised', ['source', 'area_code', 'sex', 'age_from'], ['population']) }}
),

cells as (
    select null as source, area_code, year, age_from, age_from = open_age as is_open, population from censuses
    union all
    select source, area_code, year, age_from, is_open, population from revisions
),

-- A range that an open group straddles cannot be counted.
sums as (
    select cells.source, cells.area_code, cells.year, ranges.age_group, sum(cells.population) as population
    from cells
    inner join {{ ref('age_ranges') }} as ranges on {{ in_range('cells', 'ranges') }}
    group by cells.source, cells.area_code, cells.year, ranges.age_group, ranges.age_to
    having sum(cells.population) > 0 and (ranges.age_to is null or not bool_or(cells.is_open))
),

errors as (
    select
        projected.source,
        {{ vintage('projected.source') }} as vintage,
        area_code,
        year,
        age_group,
        ln(counted.population / projected.population) as log_error
    from sums as projected
    inner join sums as counted using (area_code, year, age_group)
    where projected.source is not null and counted.source is null
)

-- A revision knows no census after its own year, and looks ahead from the last one.
select errors.*, errors.year - coalesce(known.year, errors.vintage) as years_ahead
from errors
asof left join {{ ref('int_census_totals') }} as known
    on errors.area_code = known.area_code and errors.vintage >= known.year
