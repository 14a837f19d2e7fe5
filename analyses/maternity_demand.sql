-- How many births must each health region's maternity wards expect in the year from July 2035, if fertility is as
-- projected, low or high?
select
    members.group_code,
    members.group_name,
    round(sum(events.births) filter (events.projection_id = 'current_low_fertility')) as low_fertility,
    round(sum(events.births) filter (events.projection_id = 'current')) as central,
    round(sum(events.births) filter (events.projection_id = 'current_high_fertility')) as high_fertility
from {{ ref('fct_components') }} as events
inner join {{ ref('dim_group_area') }} as members using (area_code)
where members.grouping = 'health_region' and events.period_start = 2035
group by members.group_code, members.group_name
order by central desc, members.group_code asc
