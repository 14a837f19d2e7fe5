{{ config(materialized='view') }}

select projection_id, area_code, year, population from {{ portable(ref('int_totals')) }}
