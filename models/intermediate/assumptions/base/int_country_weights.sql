select
    projection_id,
    area_code,
    top_code,
    sex,
    sum(population) as people,
    sum(population) filter (where age_from between 15 and 45) as people_15_49
from {{ ref('int_component_sources') }}
where area_code != top_code
group by all
