{{ config(materialized='view') }}

with areas as (
    select
        projections.projection_id,
        projections.method,
        projections.first_census,
        projections.base_year,
        projections.follows_cohorts,
        projections.shrinkage,
        projections.towards,
        projections.births,
        projections.k_limit,
        projections.growth_limit,
        projections.birth_k_age,
        members.area_code,
        members.parent_code,
        open_ages.open_age,
        ratios.children,
        ratios.women,
        ratios.fertility_index,
        ratios.fertility_index_15_44
    from {{ ref('int_small_area_projections') }} as projections
    inner join {{ ref('int_small_area_members') }} as members using (projection_id)
    inner join {{ ref('int_open_ages') }} as open_ages using (projection_id)
    inner join {{ ref('int_child_woman_ratios') }} as ratios
        on members.area_code = ratios.area_code and projections.base_year = ratios.year
    where projections.needs_ages and projections.is_computed
),

-- Projections from one census with one open age share a base.
base_cells as (
    select
        area_code,
        wanted.base_year,
        wanted.open_age,
        census.sex,
        least(census.age_from, wanted.open_age) as age_from,
        sum(census.population) as population
    from (select distinct area_code, base_year, open_age from areas) as wanted
    inner join {{ ref('int_census_midyear') }} as census using (area_code)
    where wanted.base_year = census.year
    group by all
),

-- Joining lists by age is several times quicker than joining their cells.
bases as (
    select area_code, base_year, open_age, sex, {{ by_age('age_from') }} as ages, {{ by_age('population') }} as people
    from base_cells
    group by all
),

factors as (
    select
        first_census,
        base_year,
        towards,
        area_code,
        sex,
        {{ by_age('k_raw') }} as raw_by_age,
        {{ by_age('k_shrunk') }} as shrunk_by_age,
        {{ by_age('shrinkage_weight') }} as weight_by_age
    from (select *, first_year as first_census, second_year as base_year from {{ ref('int_k_factors') }})
    semi join areas using (first_census, base_year, towards, area_code)
    group by all
),

cells as (
    select
        areas.*,
        bases.sex,
        unnest(bases.ages) as age_from,
        unnest(bases.people) as population,
        own.raw_by_age,
        own.shrunk_by_age,
        own.weight_by_age,
        case areas.shrinkage when 'none' then other.raw_by_age else other.shrunk_by_age end as other_sex_by_age
    from areas
    inner join bases using (area_code, base_year, open_age)
    left join factors as own using (first_census, base_year, towards, area_code, sex)
    left join (select * replace ({{ other_sex() }} as sex) from factors) as other
        using (first_census, base_year, towards, area_code, sex)
)

select
    * exclude (raw_by_age, shrunk_by_age, weight_by_age, other_sex_by_age),
    -- The open group shares the factor of the group that feeds it.
    least(least(age_from, open_age - 5) // 5 + 1, len(shrunk_by_age)) as position,
    raw_by_age[position] as k_raw,
    shrunk_by_age[position] as k_shrunk,
    weight_by_age[position] as shrinkage_weight,
    coalesce(case shrinkage when 'none' then k_raw else k_shrunk end, 1) as k_own,
    coalesce(other_sex_by_age[position], 1) as k_other_sex,
    (case when sex = 'male' then other_sex_by_age when shrinkage = 'none' then raw_by_age else shrunk_by_age end)[
        birth_k_age // 5 + 1
    ] as k_mothers
from cells
