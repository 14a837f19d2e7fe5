with projections as (
    select projection_id, projections.level, projections.first_census, projections.base_year, open_ages.open_age
    from {{ ref('int_small_area_projections') }} as projections
    inner join {{ ref('int_open_ages') }} as open_ages using (projection_id)
    where projections.is_combination and projections.is_computed
),

census as (
    select * from {{ ref('int_census_midyear') }}
),

listed as (
    select * from {{ ref('int_institutions_listed') }}
),

-- A listed age group is spread over the census's groups as the people whom they have at those ages.
overlapping as (
    select
        listed.* rename (age_from as listed_from, population as listed_population),
        census.age_from,
        census.population as counted,
        census.population * (
            least(coalesce(listed.age_to, 999) + 1, if(census.age_from < census.open_age, census.age_from + 5, 1000))
            - greatest(listed.age_from, census.age_from)
        ) / if(census.age_from < census.open_age, 5, 1000 - census.age_from) as weight
    from listed
    inner join census using (area_code, year, sex)
    where weight > 0
),

spread as (
    select
        *,
        listed_population * weight / sum(weight) over (partition by projection_id, area_code, year, sex, listed_from)
            as people
    from overlapping
),

-- An excess that is marked at one of the two censuses counts at all of them, so that like is compared with like.
inferred as (
    select projections.projection_id, area_code, excess.year, 'male' as sex, excess.age_from, excess.excess_men
    from projections
    inner join {{ ref('stg_areas') }} as areas using (level)
    inner join {{ ref('int_male_excess') }} as excess using (area_code)
    anti join listed using (projection_id, area_code)
    where excess.year <= projections.base_year
    qualify
        excess.is_marked
        or bool_or(excess.is_marked and excess.year in (projections.first_census, projections.base_year))
            over (partition by projections.projection_id, area_code)
),

cells as (
    select projection_id, area_code, year, sex, age_from, 'listed' as source, least(sum(people), counted) as people
    from spread
    group by projection_id, area_code, year, sex, age_from, counted
    union all
    select projection_id, area_code, year, sex, age_from, 'inferred', excess_men from inferred
)

select
    projection_id,
    area_code,
    year,
    sex,
    least(age_from, projections.open_age) as age_from,
    projections.open_age,
    cells.source,
    sum(cells.people) as population,
    sum(cells.people) / sum(census.population) as share_of_cell
from cells
inner join census using (area_code, year, sex, age_from)
inner join projections using (projection_id)
where cells.people > 0
group by all
