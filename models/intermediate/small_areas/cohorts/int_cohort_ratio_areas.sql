with institutions as (
    select institutions.*
    from {{ ref('int_institutions') }} as institutions
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
    where institutions.year = projections.base_year
),

held_women as (
    select projection_id, area_code, sum(population) as population
    from institutions
    where sex = 'female' and age_from between 15 and 45
    group by all
)

select
    projection_id,
    cells.follows_cohorts,
    area_code,
    cells.parent_code,
    sex,
    age_from,
    cells.open_age,
    cells.population,
    coalesce(institutions.population, 0) as held,
    cells.k_raw,
    cells.k_shrunk,
    cells.shrinkage_weight,
    cells.k,
    case
        when age_from > 0 then 0
        when cells.births = 'child_woman' then cells.fertility_index_15_44
        -- Women in institutions do not count, and an index that rests on few children is partly chance.
        when cells.method = 'combination'
            then pow(
                    cells.fertility_index / greatest(1 - coalesce(held_women.population / cells.women, 0), 0.1),
                    cells.fertility_power * cells.children / (cells.children + 100)
                )
        -- Freire: births follow the fertility index, times one year's worth of the children's or mothers' K.
        else pow(cells.fertility_index, coalesce(cells.fertility_power, 1)) * pow(cells.k_births, 1 / 5)
    end as birth_factor,
    coalesce(cells.fertility_persistence, 1) as fertility_persistence,
    -- What sets a cohort apart from those beside it is partly miscounting, and wears off as people come and go.
    if(cells.method = 'combination' and age_from >= 30, 0.1, 0) as smoothing,
    if(cells.method = 'combination', {{ pattern_weight('age_from', 'cells.population - held', 'peaks.peak') }}, 0)
        as pattern_weight
from {{ ref('int_k_factors_limited') }} as cells
left join institutions using (projection_id, area_code, sex, age_from)
left join held_women using (projection_id, area_code)
left join (select * rename (year as base_year) from {{ ref('int_youth_peaks') }}) as peaks using (area_code, base_year)
