with cells as (
    select settings.*, projections.is_combination, unnest(range(0, 155, 5))::integer as age_from
    from {{ ref('int_growth_settings') }} as settings
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
),

by_age as (
    select projection_id, parent_code, regexp_extract(parameter, '\d+$')::integer as from_age, value as k_power
    from {{ ref('int_growth_parameters') }}
    where parameter like 'k_power_from_%'
)

select
    cells.projection_id,
    cells.parent_code,
    cells.age_from,
    by_age.k_power,
    cells.sex_power,
    cells.fertility_power,
    1 as fertility_persistence
from cells
asof inner join by_age
    on
        cells.projection_id = by_age.projection_id
        and cells.parent_code = by_age.parent_code
        and cells.age_from >= by_age.from_age
where not cells.is_combination
union all
-- A combination has the same powers everywhere, and its fertility converges step by step.
select projection_id, parent_code, age_from, 2 / 3, 1 / 3, 3 / 4, 3 / 4
from cells
where is_combination
