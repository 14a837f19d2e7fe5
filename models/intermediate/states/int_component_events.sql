with years as (
    select
        projected.projection_id,
        ancestors.ancestor_code as area_code,
        projected.year,
        projected.sex,
        max(ancestors.distance) > 0 as is_sum,
        sum(projected.population) as population,
        sum(projected.births) as births,
        sum(projected.deaths) as deaths,
        sum(projected.net_migrants) as net_migrants
    from {{ ref('int_components_projected') }} as projected
    inner join {{ ref('int_area_ancestors') }} as ancestors using (area_code)
    group by all
)

select
    * exclude (year, population),
    year as period_start,
    lead(year) over series as period_end,
    population as population_start,
    lead(population) over series as population_end
from years
window series as (partition by projection_id, area_code, sex order by year)
qualify period_end is not null
order by projection_id, area_code, period_start, sex
