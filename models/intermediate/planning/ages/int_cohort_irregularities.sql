-- How far each single age stands from the smooth curve through its five-year groups, in every count that has them.
with projection as (
    select * from {{ ref('int_current') }} where step_years is null
),

births as (
    select area_code, year, value from {{ ref('int_registered_births') }}
),

counts as (
    select 'census' as counted_by, area_code, year, sex, age_from as age, population as people
    from {{ ref('stg_census') }}
    where age_from = age_to
    union all
    select 'revision', revised.area_code, revised.year, revised.sex, revised.age_from, revised.population
    from {{ ref('reference_projections') }} as revised
    inner join projection on revised.source = projection.parent_reference and revised.year = projection.base_year
    where revised.age_from = revised.age_to
    union all
    -- Those of an age on 1 July were born in two calendar years. Births after the census have negative ages at it.
    select
        'births', area_code, projection.base_year, 'both', projection.base_year - later.year,
        (earlier.value + later.value) / 2
    from births as later
    inner join births as earlier using (area_code)
    cross join projection
    where later.year = earlier.year + 1
),

-- A group needs two ages or more, without a gap.
age_groups as (
    select counted_by, area_code, year, sex, min(age) as age_from, max(age) as age_to, sum(people) as people
    from counts
    group by counted_by, area_code, year, sex, floor(age / 5)
    having count(*) = age_to + 1 - age_from and count(*) > 1
),

smooth as (
    {{ regroup_ages('age_groups', 'counted_by, area_code, year, sex', 'people', width=1) }}
)

-- Half a person on each side keeps an empty cohort from staying empty for ever.
select
    counted_by,
    area_code,
    year,
    sex,
    year - age as cohort,
    (counts.people + 0.5) / (smooth.people + 0.5) as irregularity
from counts
inner join (select * rename (age_from as age) from smooth) as smooth using (counted_by, area_code, year, sex, age)
