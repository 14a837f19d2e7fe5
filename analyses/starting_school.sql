-- How many children will be six years old, the age of starting school, in each municipality in 2030?
select area_code, areas.name, round(sum(ages.population)) as aged_6
from {{ ref('population_by_age') }} as ages
inner join {{ ref('dim_area') }} as areas using (area_code)
where ages.year = 2030 and ages.age = 6
group by area_code, areas.name
order by aged_6 desc, area_code asc
