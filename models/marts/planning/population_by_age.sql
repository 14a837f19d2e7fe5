{{ config(materialized='view') }}

with age_groups as (
    {{ in_single_ages('unnest(range(1, 20))') }}
),

ages as (
    select
        area_code,
        year,
        sex,
        5 * (position - 1) + unnest(range(case position when 19 then 1 else 5 end)) as age,
        unnest(case position when 19 then [whole - below_group] else single_ages end) as population
    from age_groups
)

select area_code, year, sex, age::integer as age, population from ages
