-- Everything that a small-area projection can be scaled to: others' projections, and the warehouse's own.
select 'reference' as source_kind, source, area_code, year, sex, age_from, is_open, population
from {{ ref('stg_reference_projections') }}
union all
select 'projection', projection_id, area_code, year, sex, age_from // 5 * 5, bool_or(age_to is null), sum(population)
from {{ ref('int_component_populations') }}
group by all
union all
-- A backtest with no reference of its time carries each parent's last growth on, with its age structure unchanged.
select
    'trend',
    census.year::text,
    area_code,
    census.year + ahead.years,
    census.sex,
    census.age_from,
    census.age_from = census.open_age,
    census.population * greatest(1 + dates.annual_growth_rate * ahead.years, 0.1)
from {{ ref('int_census_midyear') }} as census
inner join {{ ref('int_census_dates') }} as dates using (area_code, year)
inner join {{ ref('stg_areas') }} as areas using (area_code)
cross join (values (0), (30)) as ahead (years)
where not areas.is_smallest
