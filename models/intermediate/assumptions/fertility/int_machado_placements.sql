-- Machado (1993): each area is somewhere on the country's path, and goes on from there.
with assumptions as (
    select * from {{ ref('fertility_assumptions') }} where method = 'machado'
),

starting as (
    select * from {{ ref('int_starting_fertility') }}
),

paths as (
    select * from {{ ref('int_fertility_paths') }}
),

young_mothers as (
    select path, year, sum(asfr) as path_under_30 from paths where age_from < 30 group by all
),

wanted as (
    select assumptions.*, ages.area_code, ages.age_from
    from assumptions
    inner join (select distinct fertility, area_code, age_from from starting) as ages using (fertility)
),

patterns as (
    {{ interpolate('wanted', 'starting', ['fertility', 'area_code', 'age_from'], ['asfr'], at='first_year') }}
),

areas as (
    select distinct fertility, levels, area_code, first_year from wanted
),

levels as (
    {{ interpolate('areas', ref('stg_fertility_levels'), ['levels', 'area_code'], ['tfr'], at='first_year') }}
),

base as (
    select
        patterns.fertility,
        patterns.path,
        patterns.first_year,
        patterns.area_code,
        patterns.age_from,
        patterns.levels,
        patterns.asfr * coalesce(levels.tfr / nullif(5 * sum(patterns.asfr) over area, 0), 1) as base_asfr,
        patterns.by_age_above * young_mothers.path_under_30 as by_age_above
    from patterns
    inner join young_mothers on patterns.path = young_mothers.path and patterns.first_year = young_mothers.year
    left join levels on patterns.fertility = levels.fertility and patterns.area_code = levels.area_code
    where patterns.levels is null or levels.tfr is not null
    window area as (partition by patterns.fertility, patterns.area_code)
),

-- The TFR (no age) and each rate go to the first interval that holds their value, or else to the nearest.
sought as (
    select
        fertility,
        path,
        area_code,
        age_from,
        sum(base_asfr) as asfr,
        sum(base_asfr) filter (where age_from < 30) > any_value(by_age_above) as is_placed_by_age
    from base
    group by grouping sets ((fertility, path, area_code, age_from), (fertility, path, area_code))
),

intervals as (
    select
        path,
        year,
        age_from,
        sum(asfr) as at_start,
        lead(sum(asfr)) over (partition by path, age_from order by year) as at_end
    from paths
    group by grouping sets ((path, year, age_from), (path, year))
),

placed as (
    select
        sought.fertility,
        sought.area_code,
        sought.age_from,
        sought.is_placed_by_age,
        arg_min(intervals.year, (
            round(greatest(
                least(intervals.at_start, intervals.at_end) - sought.asfr,
                sought.asfr - greatest(intervals.at_start, intervals.at_end),
                0
            ), 12),
            intervals.year
        )) as year
    from sought
    inner join intervals on sought.path = intervals.path and sought.age_from is not distinct from intervals.age_from
    where intervals.at_end is not null
    group by all
)

select
    base.* exclude (by_age_above),
    by_tfr.year as placed_in,
    if(by_tfr.is_placed_by_age, by_age.year, by_tfr.year) as first_step_placed_in
from base
inner join placed as by_tfr using (fertility, area_code)
inner join placed as by_age using (fertility, area_code)
where by_tfr.age_from is null and base.age_from = by_age.age_from
