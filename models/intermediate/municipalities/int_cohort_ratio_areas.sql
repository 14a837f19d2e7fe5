with areas as (
    select
        projections.projection_id,
        projections.first_census,
        projections.base_year,
        projections.follows_cohorts,
        projections.shrinkage,
        replace(projections.shrinkage, 'none', 'parent') as towards,
        projections.births,
        projections.k_limit,
        members.area_code,
        members.parent_code,
        open_ages.open_age,
        ratios.fertility_index,
        ratios.fertility_index_15_44
    from {{ ref('int_small_area_projections') }} as projections
    inner join {{ ref('int_small_area_members') }} as members using (projection_id)
    inner join {{ ref('int_open_ages') }} as open_ages using (projection_id)
    inner join {{ ref('int_child_woman_ratios') }} as ratios
        on members.area_code = ratios.area_code and projections.base_year = ratios.year
    where projections.needs_ages and projections.reason is null
),

-- Projections from one census with one open age share a base.
base_cells as (
    select
        area_code,
        wanted.base_year,
        wanted.open_age,
        census.sex,
        least(census.age_from, wanted.open_age) as age_from,
        sum(census.population) as population
    from (select distinct area_code, base_year, open_age from areas) as wanted
    inner join {{ ref('int_census_midyear') }} as census using (area_code)
    where wanted.base_year = census.year
    group by all
),

-- Joining lists by age is several times quicker than joining their cells.
bases as (
    select area_code, base_year, open_age, sex, {{ by_age('age_from') }} as ages, {{ by_age('population') }} as people
    from base_cells
    group by all
),

factors as (
    select
        first_year as first_census,
        second_year as base_year,
        towards,
        area_code,
        sex,
        {{ by_age('k_raw') }} as raw_by_age,
        {{ by_age('k_shrunk') }} as shrunk_by_age,
        {{ by_age('shrinkage_weight') }} as weight_by_age
    from {{ ref('int_k_factors') }}
    where area_code in (select areas.area_code from areas)
    group by all
),

cells as (
    select
        areas.*,
        bases.sex,
        unnest(bases.ages) as age_from,
        unnest(bases.people) as population,
        own.raw_by_age,
        own.shrunk_by_age,
        own.weight_by_age,
        if(areas.shrinkage = 'none', other.raw_by_age, other.shrunk_by_age) as other_sex_by_age
    from areas
    inner join bases using (area_code, base_year, open_age)
    left join factors as own using (first_census, base_year, towards, area_code, sex)
    left join (select * replace (if(sex = 'male', 'female', 'male') as sex) from factors) as other
        using (first_census, base_year, towards, area_code, sex)
),

measured as (
    select
        *,
        -- The open group shares the factor of the group that feeds it.
        least(least(age_from, open_age - 5) // 5 + 1, len(shrunk_by_age)) as position,
        raw_by_age[position] as k_raw,
        shrunk_by_age[position] as k_shrunk,
        weight_by_age[position] as shrinkage_weight,
        coalesce(if(shrinkage = 'none', k_raw, k_shrunk), 1) as k_own,
        coalesce(other_sex_by_age[position], 1) as k_other_sex
    from cells
),

adjusted as (
    select
        measured.*,
        damping.fertility_power,
        case
            -- Only part of a past difference lasts: ln K is damped, by one power for what the sexes share and by
            -- another for what sets them apart.
            when damping.k_power is not null
                then pow(greatest(k_own, 0.01) * greatest(k_other_sex, 0.01), damping.k_power / 2)
                    * pow(greatest(k_own, 0.01) / greatest(k_other_sex, 0.01), damping.sex_power / 2)
            -- CEDEPLAR gives boys and girls one factor.
            when births = 'child_woman' and age_from = 0 then (k_own + k_other_sex) / 2
            else k_own
        end as k_unlimited,
        least(greatest(k_unlimited, 1 / k_limit), k_limit) as k
    from measured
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
    k_raw,
    k_shrunk,
    shrinkage_weight,
    k,
    case
        when age_from > 0 then 0
        when births = 'child_woman' then fertility_index_15_44
        -- Freire: births follow the fertility index, and survive at one year's worth of the children's K.
        else pow(fertility_index, coalesce(fertility_power, 1)) * pow(k, 1 / 5)
    end as birth_factor
from adjusted
