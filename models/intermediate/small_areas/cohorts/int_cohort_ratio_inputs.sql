with institutions as (
    select * rename (year as base_year) from {{ ref('int_institutions') }}
),

held as (
    select projection_id, area_code, base_year, sex, map(list(age_from), list(population)) as people
    from institutions
    group by all
),

held_women as (
    select projection_id, area_code, base_year, sum(population) as women
    from institutions
    where sex = 'female' and age_from between 15 and 45
    group by all
),

fertility as (
    select * rename (year as base_year) from {{ ref('int_child_woman_ratios') }}
),

peaks as (
    select * rename (year as base_year) from {{ ref('int_youth_peaks') }}
)

select
    projection_id,
    area_code,
    parent_code,
    sex,
    range(0, bases.open_age + 1, 5) as ages,
    bases.population,
    -- A method that does not follow cohorts has no K and no births.
    coalesce(factors.k, [1 for age in ages]) as k,
    case
        when not projections.follows_cohorts then 1
        when projections.births = 'child_woman' then fertility.fertility_index_15_44
        -- Women in institutions do not count.
        when projections.is_combination
            then pow(
                    fertility.fertility_index / greatest(1 - coalesce(held_women.women / fertility.women, 0), 0.1),
                    powers.fertility_power
                )
        -- Freire: births follow the fertility index, times one year's worth of the children's or mothers' K.
        else pow(fertility.fertility_index, coalesce(powers.fertility_power, 1)) * pow(factors.k_births, 1 / 5)
    end as birth_factor,
    coalesce(powers.fertility_persistence, 1) as fertility_persistence,
    -- The rest is a combination's alone.
    if(projections.is_combination, [coalesce(held.people[age], 0) for age in ages], null) as held,
    if(projections.is_combination, [
        {{ pattern_weight('age', 'bases.population[i] - coalesce(held.people[age], 0)', 'peaks.peak') }}
        for age, i in ages
    ], null) as pattern_weight,
    -- What sets a cohort apart from those beside it is partly miscounting, and wears off as people come and go.
    if(projections.is_combination, [if(age >= 30, cohort_smoothing, 0) for age in ages], null) as smoothing
from {{ ref('int_base_pyramids') }} as bases
inner join {{ ref('int_small_area_projections') }} as projections using (projection_id, base_year)
inner join fertility using (area_code, base_year)
left join peaks using (area_code, base_year)
left join {{ ref('int_k_factors_limited') }} as factors using (projection_id, area_code, sex)
left join {{ ref('int_damping_powers') }} as powers using (projection_id, parent_code)
left join held using (projection_id, area_code, base_year, sex)
left join held_women using (projection_id, area_code, base_year)
cross join {{ pattern_constants('cohort_smoothing') }}
