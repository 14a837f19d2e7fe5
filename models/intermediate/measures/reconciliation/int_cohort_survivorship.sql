-- Each five years of a cohort's life use the table nearest their middle; of two, the newer source.
with tables as (
    select * from {{ ref('int_life_tables') }}
),

age_groups as (
    select area_code, year, age_from
    from {{ ref('int_census_midyear') }}
    where sex = 'male' and age_from < open_age and area_code in (select tables.area_code from tables)
),

steps as (
    select *, year - (age_from - age_reached) - 2.5 as middle
    from (select *, unnest(generate_series(0, age_from, 5)) as age_reached from age_groups)
),

candidates as (
    select wanted.area_code, wanted.middle, tables.sex, tables.source, tables.year
    from (select distinct area_code, middle from steps) as wanted
    inner join tables on wanted.area_code = tables.area_code and tables.age_from = 0
),

gaps as (
    select area_code, middle, sex, min(abs(year - middle)) as least_gap from candidates group by all
),

chosen as (
    select area_code, middle, sex, source, year as table_year
    from candidates
    inner join gaps using (area_code, middle, sex)
    where abs(year - middle) = least_gap
    qualify row_number() over (
            partition by area_code, middle, sex order by {{ nearest_first('candidates', 'middle') }}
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

-- The last ratio is the open group's, which is not a cohort's.
ratios as (
    select *, {{ survival_ratios('lived_above', 5) }}[:-2] as survival_ratios
    from (select * replace (list_slice(lived_above, 1, -1, 5) as lived_above) from single_years)
)

select
    steps.area_code,
    steps.year,
    chosen.sex,
    steps.age_from,
    product(ratios.survival_ratios[steps.age_reached // 5 + 1]) as share_alive
from steps
inner join chosen using (area_code, middle)
inner join ratios using (source, area_code, table_year, sex)
where steps.age_reached < 5 * len(ratios.survival_ratios)
group by steps.area_code, steps.year, chosen.sex, steps.age_from
-- A cohort older than the tables' open age has no value.
having count(*) = steps.age_from / 5 + 1
