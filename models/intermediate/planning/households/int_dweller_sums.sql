with small_areas as (
    select *, population * urban_share as urban from {{ ref('int_dwellers') }} where projection_id = 'current'
),

-- An area above the parents has figures only if the projection has.
members as (
    select members.grouping, members.group_code as code, members.area_code
    from {{ ref('int_group_members') }} as members
    union all
    select null, ancestors.ancestor_code, ancestors.area_code
    from {{ ref('int_area_ancestors') }} as ancestors
    where
        ancestors.distance > 0
        and ancestors.ancestor_code in (select area_code from {{ ref('int_totals') }} where projection_id = 'current')
),

sums as (
    select
        members.grouping,
        members.code,
        small_areas.year,
        sum(small_areas.population) as population,
        {% for column in ['households', 'households_counted', 'urban'] %}
            if(count(small_areas.{{ column }}) = count(*), sum(small_areas.{{ column }}), null) as {{ column }},
        {% endfor %}
        max(small_areas.headship_error) as headship_error,
        -- Not min = max: DuckDB would take those of each area before the join, which fills the disk at 55,000 areas.
        if(count(distinct small_areas.urban_definition) > 1, 'mixed', min(small_areas.urban_definition))
            as urban_definition
    from small_areas
    inner join members using (area_code)
    group by members.grouping, members.code, small_areas.year
    union all by name
    select area_code as code, year, population, households, households_counted, urban, headship_error, urban_definition
    from small_areas
)

-- The last figures are those of one year before, also where results come in longer steps.
select
    *,
    population - (population - lag(population) over years) / (year - lag(year) over years) as last_population,
    households - (households - lag(households) over years) / (year - lag(year) over years) as last_households
from sums
where coalesce(households, urban) is not null
window years as (partition by sums.grouping, code order by year)
order by sums.grouping, code, year
