with forecasts as (
    select members.grouping, members.group_code, areas.year, areas.age_group, sum(areas.population) as population
    from {{ ref('fct_population_intervals') }} as areas
    inner join {{ ref('int_group_members') }} as members using (area_code)
    semi join {{ ref('int_current') }} as projection using (projection_id)
    group by all
)

select forecasts.*, {{ interval_bounds('forecasts.population', 'forecasts.year') }}
from forecasts
inner join {{ ref('int_group_widths') }} as widths using (grouping, group_code, age_group)
where widths.projection_id = 'current'
order by all
