-- The census itself is one more source, with no name.
with cells as (
    select source, area_code, year, age_from, is_open, population from {{ ref('int_revised_censuses') }}
    union all
    select '', area_code, year, age_from, age_from = open_age, population
    from {{ ref('int_census_midyear') }}
    semi join {{ ref('int_revised_censuses') }} as revised using (area_code)
),

spans as (
    select
        area_code,
        year,
        lag(year) over (partition by area_code order by year) as first_year,
        year - first_year as years
    from (select distinct area_code, year from cells)
),

-- A range that an open group straddles cannot be counted.
levels as (
    select source, area_code, year, 'population' as component, ranges.age_group, sum(population) as level
    from cells
    inner join {{ ref('age_ranges') }} as ranges on {{ in_range('cells', 'ranges') }}
    group by cells.source, cells.area_code, cells.year, ranges.age_group, ranges.age_to
    having ranges.age_to is null or not bool_or(cells.is_open)
    union all
    select source, area_code, year, 'fertility', 'all', avg(asfr) filter (where age_from between 15 and 45)
    from {{ ref('stg_fertility_rates') }}
    group by all
    union all
    select source, area_code, year, 'mortality', 'all', geomean(nullif(mx, 0))
    from {{ ref('int_life_tables') }}
    where age_from between 50 and 75
    group by all
),

-- Few of those aged 10-49 die within a span, so their change is migration.
cohorts as (
    select
        cells.source,
        spans.*,
        'migration' as component,
        'all' as age_group,
        sum(population) filter (where cells.year = first_year and age_from between 10 and 45) as first_level,
        sum(population * {{ overlap('age_from', 'age_from + 5', '10 + years', '50 + years') }} / 5)
        filter (where cells.year = spans.year) as level
    from spans
    inner join cells using (area_code)
    group by all
),

both_ends as (
    select spans.*, later.* exclude (area_code, year), earlier.level as first_level
    from spans
    inner join levels as later using (area_code, year)
    left join (select * rename (year as first_year) from levels) as earlier
        using (source, area_code, first_year, component, age_group)
    union all by name
    select * from cohorts
)

select * from both_ends where years is not null and level > 0
