-- How many people aged 65 or more will each health region have in 2035, and how sure is that?
select
    group_code,
    regions.group_name,
    round(intervals.population) as aged_65_plus,
    round(intervals.lower_80) as lower_80,
    round(intervals.upper_80) as upper_80
from {{ ref('fct_group_intervals') }} as intervals
inner join {{ ref('dim_group') }} as regions using (grouping, group_code)
where regions.grouping = 'health_region' and intervals.year = 2035 and intervals.age_group = '65+'
order by aged_65_plus desc, group_code asc
