-- Each five years of a cohort's life use the table nearest their middle; of two, the newer source.
with tables as (
    select * from {{ ref('int_life_tables') }}
),

steps as (
    select
        area_code,
        year,
        age_from,
        age_reached,
        year - (age_from - age_reached) - 2.5 as middle
    from {{ ref('int_census_midyear') }}
    cross join unnest(generate_series(0, age_from, 5)) as ages (age_reached)
    where sex = 'male' and age_from < open_age and area_code in (select tables.area_code from tables)
),

chosen as (
    select wanted.area_code, wanted.middle, tables.sex, tables.source, tables.year as table_year
    from (select distinct area_code, middle from steps) as wanted
    inner join tables on wanted.area_code = tables.area_code and tables.age_from = 0
    qualify row_number() over (
            partition by wanted.area_code, wanted.middle, tables.sex
            order by {{ nearest_first('tables', 'wanted.middle') }}
        ) = 1
),

abridged as (
    select tables.*, tables.year as table_year
    from tables
    semi join chosen
        on tables.source = chosen.source and tables.area_code = chosen.area_code and tables.year = chosen.table_year
),

single_years as (
    {{ single_year_life_table('abridged', 'source, area_code, table_year, sex') }}
),

ratios as (
    {{ survival_ratios('single_years', 'source, area_code, table_year, sex', 5, 999) }}
)

select
    steps.area_code,
    steps.year,
    chosen.sex,
    steps.age_from,
    product(ratios.survival_ratio) as share_alive
from steps
inner join chosen using (area_code, middle)
inner join ratios using (source, area_code, table_year, sex)
where ratios.age_from = steps.age_reached
group by steps.area_code, steps.year, chosen.sex, steps.age_from
-- A cohort older than the tables' open age has no value.
having count(ratios.survival_ratio) = steps.age_from / 5 + 1
