-- Each census takes the area's nearest year in institutional_population.csv.
with listed as (
    select projections.projection_id, projections.base_year, listed.* rename (year as listed_year)
    from {{ ref('int_small_area_projections') }} as projections
    inner join {{ ref('stg_areas') }} as areas using (level)
    inner join {{ ref('institutional_population') }} as listed using (area_code)
    where projections.is_combination and projections.is_computed and listed.year <= projections.institutions_until
),

excess as (
    select area_code, year, bool_or(is_marked) as is_marked, sum(excess_men) as excess_men
    from {{ ref('int_male_excess') }}
    group by all
),

-- A year that is nearer to another census is carried over by the change in the excess of men, if that was ever
-- marked, or else by the change in the population.
pairs as (
    select
        years.projection_id,
        area_code,
        year,
        years.listed_year,
        abs(year - years.listed_year) as distance,
        if(bool_or(excess.is_marked) over one_list, excess.excess_men, totals.population) as yardstick
    from (select distinct projection_id, base_year, area_code, listed_year from listed) as years
    inner join {{ ref('int_census_totals') }} as totals using (area_code)
    left join excess using (area_code, year)
    where year <= years.base_year and totals.has_ages
    window one_list as (partition by years.projection_id, area_code, years.listed_year)
),

nearest as (
    select
        *,
        coalesce(yardstick / nullif(arg_min(yardstick, (distance, -year)) over one_list, 0), 1) as carried
    from pairs
    window one_list as (partition by projection_id, area_code, listed_year)
    qualify row_number() over (partition by projection_id, area_code, year order by distance, listed_year) = 1
)

select
    projection_id,
    area_code,
    nearest.year,
    listed.sex,
    listed.age_from,
    listed.age_to,
    listed.population * nearest.carried as population
from nearest
inner join listed using (projection_id, area_code, listed_year)
