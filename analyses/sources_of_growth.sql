-- How much of each municipality's projected growth is births less deaths, and how much is migration?
select
    area_code,
    areas.name,
    round(sum(components.births - components.deaths)) as natural_increase,
    round(sum(components.net_migrants)) as net_migrants
from {{ ref('fct_components') }} as components
inner join {{ ref('dim_area') }} as areas using (area_code)
where components.projection_id = 'current' and areas.level = 'municipality'
group by area_code, areas.name
order by sum(components.net_migrants) desc
