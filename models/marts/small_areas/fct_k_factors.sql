with cells as (
    select
        projections.projection_id,
        area_code,
        sex,
        5 * (len(applied.k) - 1) as open_age,
        unnest(range(0, 5 * len(applied.k), 5))::integer as age_from,
        unnest(measured.k_raw) as k_raw,
        unnest(measured.k_shrunk) as k_shrunk,
        unnest(applied.k) as k_applied,
        unnest(measured.shrinkage_weight) as shrinkage_weight
    from {{ ref('int_k_factors_measured') }} as measured
    inner join {{ ref('int_k_factors_limited') }} as applied using (projection_id, area_code, sex)
    inner join {{ ref('int_small_area_projections') }} as projections on measured.projection_id = projections.shares_id
    where projections.follows_cohorts and projections.is_published
)

select
    projection_id,
    area_code,
    sex,
    age_from,
    {{ age_to('age_from', 'open_age - 5') }} as age_to,
    k_raw,
    k_shrunk,
    k_applied,
    shrinkage_weight
from cells
where age_from < open_age
order by area_code, sex, age_from, projection_id
