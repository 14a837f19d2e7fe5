-- Scaled to its parent's census, a forecast has no error left but that of the split among the areas.
with census as (
    select
        areas.base_year,
        areas.target_year,
        areas.parent_code,
        census.sex,
        census.age_from,
        census.open_age,
        sum(census.population) as population
    from {{ ref('int_backtest_areas') }} as areas
    inner join {{ ref('int_census_midyear') }} as census using (area_code)
    where areas.target_year = census.year
    group by all
),

open_ages as (
    select projection_id, base_year, target_year, least(projected.open_age, counted.open_age) as open_age
    from {{ ref('int_backtests') }}
    inner join {{ ref('int_open_ages') }} as projected using (projection_id)
    inner join (select base_year, target_year, min(open_age) as open_age from census group by all) as counted
        using (base_year, target_year)
),

cells as (
    select
        open_ages.projection_id,
        census.parent_code,
        census.sex,
        open_ages.open_age,
        least(census.age_from, open_ages.open_age) as age_from,
        sum(census.population) as population
    from open_ages
    inner join census using (base_year, target_year)
    group by all
),

counted as (
    select projection_id, parent_code, sex, open_age, {{ by_age('population') }} as observed from cells group by all
),

-- A later revision adds those whom the census missed.
revised as (
    select projection_id, parent_code, sex, {{ by_age('population') }} as people
    from (
        select
            open_ages.projection_id,
            later.area_code as parent_code,
            later.sex,
            least(later.age_from, open_ages.open_age) as age_from,
            open_ages.open_age,
            sum(later.population) as population
        from open_ages
        inner join {{ ref('int_revised_censuses') }} as later on open_ages.target_year = later.year
        where later.is_correction
        group by all
    )
    group by all
    having max(age_from) = max(open_age)
)

select
    projection_id,
    parent_code,
    sex,
    counted.open_age,
    [revised.people[i] / nullif(people, 0) for people, i in counted.observed] as raised_by,
    [
        coalesce(counted.observed[i] / nullif(forecast, 0), 0)
        for forecast, i in {{ with_open_age('parents.parent_people', 'counted.open_age') }}
    ] as scale
from counted
inner join {{ ref('int_parent_pyramids') }} as parents using (projection_id, parent_code, sex)
left join revised using (projection_id, parent_code, sex)
