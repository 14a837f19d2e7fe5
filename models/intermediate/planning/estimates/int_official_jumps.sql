{{ config(materialized='ephemeral') }}

with planned as (
    select area_code, year, sum(people) as people
    from {{ ref('int_corrections') }}
    where step in ('planned_changes', 'population_targets', 'making_room')
    group by all
),

compared as (
    select
        area_code,
        year,
        areas.parent_code,
        scales.population,
        scales.population * scales.official_ratio as official,
        scales.population - coalesce(planned.people, 0) as unplanned
    from {{ ref('int_official_scales') }} as scales
    semi join {{ ref('int_official_totals') }} using (area_code, year)
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    left join planned using (area_code, year)
    where scales.projection_id = 'current' and least(scales.population, official, unplanned) > 0
),

-- A plan of the user's may account for a jump, but does not make one.
steps as (
    select
        *,
        {{ constant('jump_per_year') }} * least(year - lag(year) over years, 3) as threshold,
        ln(official / population) - lag(ln(official / population)) over years as against_ours,
        ln(official / unplanned) - lag(ln(official / unplanned)) over years as against_unplanned,
        if(abs(against_ours) < abs(against_unplanned), against_ours, against_unplanned) as step
    from compared
    window years as (partition by area_code order by year)
    qualify step is not null
),

-- What a parent's areas share, such as the correction of a census's undercount, is no jump.
jumps as materialized (
    select
        area_code,
        parent_code,
        year,
        threshold,
        official,
        step - if(
            count(*) over siblings > 2,
            median(step) over siblings,
            sum(step * official) over siblings / sum(official) over siblings
        ) as jump,
        official * (1 - exp(-jump)) as people,
        abs(jump) > threshold and abs(people) >= {{ constant('jump_people') }} as is_flagged
    from steps
    window siblings as (partition by parent_code, year)
),

siblings as (
    select
        own.area_code,
        own.year,
        other.area_code as counterpart_code,
        -- The smaller of the two shows the move best, and any drift that they share cancels.
        abs(own.people * other.official - other.people * own.official) / (own.official + other.official) as moved,
        abs(other.jump) / other.threshold as strength,
        -other.people / own.people as matched,
        rank() over (
            partition by own.area_code, own.year
            order by
                pow(there.latitude - here.latitude, 2)
                + pow((there.longitude - here.longitude) * cos(radians(here.latitude)), 2),
                there.immediate_region_code is distinct from here.immediate_region_code
        ) as nearness
    from jumps as own
    inner join jumps as other on own.parent_code = other.parent_code and own.year = other.year
    inner join {{ ref('stg_areas') }} as here on own.area_code = here.area_code
    inner join {{ ref('stg_areas') }} as there on other.area_code = there.area_code
    where own.is_flagged and own.area_code != other.area_code
),

-- It moved the other way by about as many people, and is among the ten nearest or comes near to a jump itself.
counterparts as (
    select *
    from siblings
    where matched between 1 / 3 and 3 and (nearness <= 10 or strength > 0.5)
    qualify row_number() over (
            partition by area_code, year
            order by strength * least(matched, 1 / matched) / nearness desc, counterpart_code
        ) = 1
)

select
    area_code,
    year,
    jumps.people as official_jump,
    100 * (exp(jumps.jump) - 1) as official_jump_pct,
    counterparts.counterpart_code,
    round(coalesce(counterparts.moved, abs(jumps.people)))::bigint as transfer_people
from jumps
left join counterparts using (area_code, year)
where jumps.is_flagged
