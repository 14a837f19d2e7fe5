-- Each step multiplies an area's rates by the path's change over the matching interval; past its end, by the last.
with changes as (
    select path, year, age_from, lead(asfr) over (partition by path, age_from order by year) / asfr as change
    from {{ ref('int_fertility_paths') }}
    qualify change is not null
),

steps as (
    select
        placements.*,
        steps.step,
        if(steps.step = 1, placements.first_step_placed_in, placements.placed_in + 5 * (steps.step - 1)) as path_year
    from {{ ref('int_machado_placements') }} as placements
    cross join range(0, 18) as steps (step)
),

stepped as (
    select
        steps.fertility,
        steps.levels,
        steps.area_code,
        steps.age_from,
        steps.first_year + 5 * steps.step as year,
        steps.base_asfr * product(if(steps.step = 0, 1, coalesce(changes.change, 1))) over so_far as asfr
    from steps
    asof left join changes
        on steps.path = changes.path and steps.age_from = changes.age_from and steps.path_year >= changes.year
    window so_far as (partition by steps.fertility, steps.area_code, steps.age_from order by steps.step)
),

-- A period's rate is the mean of those at its two ends, and is dated at its middle, as published levels are.
rates as (
    select * from stepped
    union all
    select
        * replace (
            year + 2.5 as year,
            (asfr + lead(asfr, 1, asfr) over (partition by fertility, area_code, age_from order by year)) / 2 as asfr
        )
    from stepped
),

tfrs as (
    select fertility, levels, area_code, year, 5 * sum(asfr) as own_tfr from rates group by all
),

with_levels as (
    {{ interpolate('tfrs', ref('stg_fertility_levels'), ['levels', 'area_code'], ['tfr']) }}
),

-- Given levels set the TFR up to the last of them; from there on the path carries it.
scales as (
    select with_levels.*, with_levels.tfr / nullif(with_levels.own_tfr, 0) as scale
    from with_levels
    semi join {{ ref('stg_fertility_levels') }} as given
        on
            with_levels.levels = given.levels
            and with_levels.area_code = given.area_code
            and with_levels.year <= given.year
)

-- A held rate simply has no later dates.
select rates.fertility, rates.area_code, rates.year, rates.age_from, rates.asfr * coalesce(scales.scale, 1) as asfr
from rates
asof left join scales
    on rates.fertility = scales.fertility and rates.area_code = scales.area_code and rates.year >= scales.year
anti join {{ ref('fertility_holds') }} as holds
    on rates.fertility = holds.fertility and rates.age_from = holds.age_from and rates.year > holds.held_from_year
