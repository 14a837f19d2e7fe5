-- How much does the fertility assumption change each region's population in 2040?
select
    area_code,
    areas.name,
    round(max(totals.population) filter (totals.projection_id = 'states_low_fertility')) as low_fertility,
    round(max(totals.population) filter (totals.projection_id = 'states_baseline')) as central,
    round(max(totals.population) filter (totals.projection_id = 'states_high_fertility')) as high_fertility,
    round(100 * (high_fertility - low_fertility) / central, 1) as spread_pct
from {{ ref('fct_population_totals') }} as totals
inner join {{ ref('dim_area') }} as areas using (area_code)
where totals.year = 2040 and areas.level = 'region'
group by area_code, areas.name
order by area_code
