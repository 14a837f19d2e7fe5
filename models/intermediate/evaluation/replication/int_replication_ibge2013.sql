with brazil as (
    select * from {{ ref('stg_brazil_areas') }}
),

-- Brazil's rates are its states', weighted by their projected people; both sexes are weighted as at birth.
weights as (
    select
        population.area_code,
        population.year,
        population.sex,
        unnest([population.area_code, tops.area_code]) as shown_as,
        sum(population.population) as people,
        sum(population.population) filter (where population.age_from between 15 and 49) as people_15_49
    from {{ ref('int_component_populations') }} as population
    inner join brazil as states on population.area_code = states.area_code and states.state != 'BR'
    left join brazil as tops on tops.state = 'BR'
    where population.projection_id = 'ibge2013'
    group by population.area_code, population.year, population.sex, tops.area_code
),

by_sex as (
    select weights.shown_as as area_code, year, sex, weighted_avg(targets.e0, weights.people) as e0
    from weights
    inner join {{ ref('int_mortality_targets') }} as targets using (area_code, year, sex)
    where targets.projection_id = 'ibge2013'
    group by all
),

life_expectancy as (
    select * from by_sex
    union all
    select
        by_sex.area_code,
        by_sex.year,
        'both',
        weighted_avg(by_sex.e0, if(by_sex.sex = 'female', settings.female_share, 1 - settings.female_share))
    from by_sex
    inner join {{ ref('int_projection_settings') }} as settings on settings.projection_id = 'ibge2013'
    group by all
),

fertility as (
    select weights.shown_as as area_code, year, weighted_avg(paths.tfr, weights.people_15_49) as tfr
    from weights
    inner join {{ ref('int_tfr_paths') }} as paths using (area_code, year)
    where paths.fertility = 'ibge2013' and weights.sex = 'female'
    group by all
)

select
    'Table 1' as source_table,
    'e0' as quantity,
    state,
    year,
    sex,
    printed.e0 as published,
    life_expectancy.e0 as ours,
    year <= 2010 and state != 'BR' and sex != 'both' as is_input
from {{ ref('ibge2013_life_expectancy') }} as printed
left join brazil using (state)
left join life_expectancy using (area_code, year, sex)

union all by name
select
    'Table 2' as source_table,
    'tfr' as quantity,
    state,
    year,
    printed.tfr as published,
    fertility.tfr as ours,
    year != 2020 and state != 'BR' as is_input
from {{ ref('ibge2013_tfr') }} as printed
left join brazil using (state)
left join fertility using (area_code, year)

union all by name
select
    'Table 3' as source_table,
    'net_migrants_per_year' as quantity,
    state,
    year,
    net_migrants_per_year as published,
    true as is_input
from {{ ref('ibge2013_net_internal_migrants') }}

union all by name
select
    'Table 4' as source_table,
    'international_migration_rate' as quantity,
    'BR' as state,
    period_start as year,
    net_rate as published,
    true as is_input
from {{ ref('ibge2013_international_migration') }}
