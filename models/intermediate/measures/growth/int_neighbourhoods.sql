-- A ratio is shrunk towards those of its parent's areas or, in a level that has regions, those of one region in it.
with areas as (
    select * from {{ ref('stg_areas') }}
),

regions as (
    select *, 'parent' as towards, null as region_code from areas
    {% for region in ['intermediate_region', 'immediate_region'] %}
        union all
        select *, '{{ region }}', {{ region }}_code from areas
        qualify count({{ region }}_code) over (partition by level) > 0
    {% endfor %}
)

select area_code, level, towards, dense_rank() over (order by towards, level, parent_code, region_code) as neighbourhood
from regions
