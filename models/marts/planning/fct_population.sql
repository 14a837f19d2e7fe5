{{ config(materialized='view') }}

{% set keys = 'projection_id, area_code, year, sex, age_from, age_to' %}

-- A small area's people are its shares of its parent's, times the ratio to an official total if it matches one.
select {{ keys }}, population * scale as population from ({{ in_cells(portable(ref('int_small_area_pyramids'))) }})
union all
select {{ keys }}, population from {{ portable(ref('int_upper_populations')) }}
union all
select {{ keys }}, population from {{ portable(ref('int_component_populations')) }}
