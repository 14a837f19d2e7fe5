{{ config(materialized='view') }}

select * exclude (projection_id) from {{ portable(ref('int_all_life_tables')) }}
