with series as (
    select 'current' as projection_id, area_code, year, sum(population) as population
    from {{ ref('int_series_pyramids') }}
    group by all
)

select * from ({{ with_official_ratios('series') }})
