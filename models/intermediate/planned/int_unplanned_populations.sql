{{ config(materialized='view') }}

with projected as not materialized (
    select * from {{ ref('int_small_area_populations') }} where not is_backtest
)

{{ on_latest_boundaries(
    'projected', 'projection_id, match_official, parent_code, year, sex, age_from, age_to', ['population']
) }}
