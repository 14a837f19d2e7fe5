-- The second census is recut so that each group holds a five-year cohort of the first: after 12 years, ages 12-16
-- hold those who were 0-4. A parent is recut like its children too, under their level, so that the two compare.
with areas as (
    select * from {{ ref('stg_areas') }}
),

census as (
    select * from {{ ref('int_census_midyear') }}
),

level_members as (
    select level, area_code from areas
    union
    select level, parent_code from areas where parent_code is not null
),

open_ages as (
    select level_members.level, census.year, min(census.open_age) as open_age
    from level_members
    inner join census on level_members.area_code = census.area_code and census.age_from = 0
    group by all
),

pairs as (
    select
        pairs.level,
        pairs.first_year,
        pairs.second_year,
        pairs.span_years,
        least(earlier.open_age, (later.open_age - pairs.span_years) // 5 * 5) as open_cohort
    from {{ ref('int_census_pairs') }} as pairs
    inner join open_ages as earlier on pairs.level = earlier.level and pairs.first_year = earlier.year
    inner join open_ages as later on pairs.level = later.level and pairs.second_year = later.year
    where pairs.has_ages and later.open_age >= pairs.span_years
),

second_census as (
    select
        pairs.*,
        census.area_code,
        census.sex,
        census.age_from,
        {{ age_to('census.age_from', 'census.open_age') }} as age_to,
        census.population
    from pairs
    inner join level_members on pairs.level = level_members.level
    inner join census on level_members.area_code = census.area_code and pairs.second_year = census.year
),

recut as (
    {{ regroup_ages(
        'second_census', 'level, first_year, second_year, span_years, open_cohort, area_code, sex', 'population',
        offset='span_years'
    ) }}
),

both_censuses as (
    select
        level, first_year, second_year, span_years, open_cohort, area_code, sex,
        age_from - span_years as cohort_age,
        null as first_population,
        population as second_population
    from recut
    where age_from >= span_years
    union all
    select
        pairs.*,
        census.area_code,
        census.sex,
        census.age_from,
        census.population * exp(dates.annual_growth_rate * (pairs.second_year - pairs.span_years - pairs.first_year)),
        null
    from pairs
    inner join level_members on pairs.level = level_members.level
    inner join census on level_members.area_code = census.area_code and pairs.first_year = census.year
    inner join {{ ref('int_census_dates') }} as dates on census.area_code = dates.area_code and census.year = dates.year
)

select
    level,
    first_year,
    second_year,
    span_years,
    open_cohort,
    area_code,
    sex,
    least(cohort_age, open_cohort) as age_from,
    sum(first_population) as first_population,
    sum(second_population) as second_population
from both_censuses
group by all
