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
),

residents as (
    select projection_id, area_code, sex, age_from // 5 + 1 as position, k from {{ ref('int_resident_k_factors') }}
),

-- CEDEPLAR pulls K in where a town would grow far faster or slower than its parent, and does not say how. Here all of
-- its K move towards 1 alike, until their mean over its people is a gap of `growth_limit` percent a year.
pulls as (
    select
        projection_id,
        area_code,
        weighted_avg({{ within_k_limit('k_own') }}, population) as mean_k,
        least((pow(1 + sign(mean_k - 1) * growth_limit / 100, 5) - 1) / nullif(mean_k - 1, 0), 1) as kept
    from {{ ref('int_cohort_ratio_cells') }}
    where growth_limit is not null
    group by projection_id, area_code, growth_limit
),

cells as (
    select
        cells.*,
        pulls.kept,
        peaks.peak,
        coalesce(institutions.population, 0) as held,
        cells.fertility_index / greatest(1 - coalesce(held_women.population / cells.women, 0), 0.1) as resident_index,
        greatest(coalesce(own.k, cells.k_own), 0.01) as k_resident,
        greatest(coalesce(other.k, cells.k_other_sex), 0.01) as k_resident_other_sex
    from {{ ref('int_cohort_ratio_cells') }} as cells
    left join institutions using (projection_id, area_code, sex, age_from)
    left join (select * rename (year as base_year) from {{ ref('int_youth_peaks') }}) as peaks
        using (area_code, base_year)
    left join pulls using (projection_id, area_code)
    left join held_women using (projection_id, area_code)
    left join residents as own using (projection_id, area_code, sex, position)
    left join (select * replace (if(sex = 'male', 'female', 'male') as sex) from residents) as other
        using (projection_id, area_code, sex, position)
),

adjusted as (
    select
        cells.*,
        damping.fertility_power,
        coalesce(damping.fertility_persistence, 1) as fertility_persistence,
        case
            -- Only part of a past difference lasts: ln K is damped, by one power for what the sexes share and by
            -- another for what sets them apart.
            when damping.k_power is not null
                then pow(k_resident * k_resident_other_sex, damping.k_power / 2)
                    * pow(k_resident / k_resident_other_sex, damping.sex_power / 2)
            -- CEDEPLAR gives boys and girls one factor.
            when births = 'child_woman' and age_from = 0 then (k_own + k_other_sex) / 2
            else k_own
        end as k_unlimited,
        {{ within_k_limit('k_unlimited') }} as k_limited,
        if(kept < 1, 1 + kept * (k_limited - 1), k_limited) as k,
        if(k_mothers is null, k, 1 + coalesce(kept, 1) * ({{ within_k_limit('k_mothers') }} - 1)) as k_births
    from cells
    left join {{ ref('int_damping_powers') }} as damping using (projection_id, parent_code, age_from)
)

select
    projection_id,
    follows_cohorts,
    area_code,
    parent_code,
    sex,
    age_from,
    open_age,
    population,
    held,
    k_raw,
    k_shrunk,
    shrinkage_weight,
    k,
    case
        when age_from > 0 then 0
        when births = 'child_woman' then fertility_index_15_44
        -- An index that rests on few children is partly chance.
        when method = 'combination' then pow(resident_index, fertility_power * children / (children + 100))
        -- Freire: births follow the fertility index, times one year's worth of the children's or mothers' K.
        else pow(fertility_index, coalesce(fertility_power, 1)) * pow(k_births, 1 / 5)
    end as birth_factor,
    fertility_persistence,
    -- What sets a cohort apart from those beside it is partly miscounting, and wears off as people come and go.
    if(method = 'combination' and age_from >= 30, 0.1, 0) as smoothing,
    if(method = 'combination', {{ pattern_weight('age_from', 'population - held', 'peak') }}, 0) as pattern_weight
from adjusted
