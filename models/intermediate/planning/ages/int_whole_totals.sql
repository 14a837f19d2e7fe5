{{ config(materialized='ephemeral') }}

-- Rounding a running total, and not each area, makes the areas add up to their parent's rounded total.
with running as (
    select
        area_code,
        series.year,
        series.sex,
        areas.parent_code,
        round(sum(series.population) over so_far) as up_to_here
    from {{ ref('int_series_pyramids') }} as series
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    window so_far as (partition by areas.parent_code, series.year order by area_code, series.sex)
)

select
    * exclude (up_to_here),
    up_to_here - lag(up_to_here, 1, 0) over (partition by parent_code, year order by area_code, sex) as whole_total
from running
