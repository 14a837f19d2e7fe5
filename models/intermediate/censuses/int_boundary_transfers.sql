-- What each origin lost when a new area got its first figure: what it would have had at the pace of all of them
-- together, less what it has. Over more than three years, the origins' own growth would drown the transfer.
with figures as (
    select * from {{ ref('int_official_totals') }}
),

changes as (
    select area_code, parent_area_code as origin_code from {{ ref('area_changes') }}
),

first_figures as (
    select area_code, min(year) as year, arg_min(population, year) as population
    from figures
    semi join changes using (area_code)
    group by area_code
),

origins as (
    select
        changes.*,
        first_figures.population - {{ people_gained('changes.area_code', 'earlier.year', 'first_figures.year') }}
            as population,
        if(first_figures.year - earlier.year <= 3, earlier.population, null) as population_before,
        later.population - {{ people_gained('changes.origin_code', 'earlier.year', 'later.year') }} as population_after
    from changes
    inner join first_figures using (area_code)
    left join figures as later on changes.origin_code = later.area_code and first_figures.year = later.year
    asof left join figures as earlier on changes.origin_code = earlier.area_code and first_figures.year > earlier.year
)

select
    area_code,
    origin_code,
    greatest(
        population_before * (population + sum(population_after) over area) / sum(population_before) over area
        - population_after,
        0
    ) as people_lost
from origins
window area as (partition by area_code)
qualify bool_and(coalesce(population_before > 0 and population_after is not null, false)) over area
