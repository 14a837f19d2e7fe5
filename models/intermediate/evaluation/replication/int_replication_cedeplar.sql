with vital_rates as (
    select * from {{ ref('int_component_mortality') }}
    semi join {{ ref('int_component_fertility') }} using (projection_id, area_code, period_start)
    where projection_id = 'cedeplar'
),

derived_fertility as (
    select area_code, period_start, sum(asfr * (age_to + 1 - age_from)) as tfr
    from {{ ref('int_component_fertility') }}
    where projection_id = 'cedeplar_derived_fertility'
    group by all
),

example as (
    select 'BR' as state, year, age_from, asfr from {{ ref('int_fertility_paths') }} where path = 'cedeplar'
    union all
    select brazil.state, rates.year, rates.age_from, rates.asfr
    from {{ ref('int_machado_rates') }} as rates
    inner join {{ ref('stg_brazil_areas') }} as brazil using (area_code)
    where rates.fertility = 'cedeplar_example' and brazil.state != 'BR'
),

example_tfrs as (
    select state, year, 5 * sum(asfr) as tfr from example group by all
),

migration as (
    select * from {{ ref('int_five_year_migration_rates') }} where migration = 'cedeplar_split_decade'
),

brazil as (
    select * from {{ ref('stg_brazil_areas') }}
),

totals as (
    select area_code, year, sum(population) as population
    from {{ ref('int_component_populations') }}
    where projection_id = 'cedeplar'
    group by all
)

select
    'Annex 2.3' as source_table,
    'population' as quantity,
    state,
    year,
    1000 * printed.population_thousands as published,
    totals.population as ours,
    false as is_input
from {{ ref('cedeplar_population') }} as printed
left join brazil using (state)
left join totals using (area_code, year)

union all by name
select
    'cedeplar_derived_fertility' as projection_id,
    'Table 4.3' as source_table,
    'tfr' as quantity,
    state,
    period_start as year,
    printed.tfr as published,
    derived_fertility.tfr as ours,
    period_start = 2015 as is_input,
    'input' as note_code
from {{ ref('cedeplar_tfr') }} as printed
left join brazil using (state)
left join derived_fertility using (area_code, period_start)

union all by name
select
    'Table 4.4' as source_table,
    'e0' as quantity,
    state,
    period_start as year,
    printed.sex,
    printed.e0 as published,
    if(printed.sex = 'male', vital_rates.e0_male, vital_rates.e0_female) as ours,
    period_start = 2010 and state != 'BR' as is_input,
    if(state in ('ES', 'MG', 'RJ', 'SP') and printed.sex = 'male' and period_start > 2010, 'misprint', null)
        as note_code
from {{ ref('cedeplar_life_expectancy') }} as printed
left join brazil using (state)
left join vital_rates using (area_code, period_start)

union all by name
select
    'Quadro 4.2' as source_table,
    'asfr' as quantity,
    state,
    year,
    age_from,
    printed.asfr as published,
    example.asfr as ours,
    year <= 2015 or (state = 'BR' and year = 2050) as is_input,
    if(state = 'RO' and year > 2015, 'first_step', null) as note_code
from (select * rename (age as age_from) from {{ ref('cedeplar_asfr_example') }}) as printed
left join example using (state, year, age_from)

union all by name
select
    'Quadro 4.2' as source_table,
    'tfr' as quantity,
    state,
    year,
    printed.tfr as published,
    example_tfrs.tfr as ours,
    year <= 2015 or (state = 'BR' and year = 2050) as is_input,
    if(state = 'RO' and year > 2015, 'first_step', null) as note_code
from {{ ref('cedeplar_asfr_example_tfr') }} as printed
left join example_tfrs using (state, year)

union all by name
select
    'Annex 2.2' as source_table,
    'migration_rate_per_1000' as quantity,
    state,
    2005 as year,
    sex,
    age_from,
    printed.rate_per_1000 as published,
    1000 * migration.migration_rate as ours,
    false as is_input,
    'annex' as note_code
from (select * rename (age as age_from) from {{ ref('cedeplar_net_migration_rates_2005_2010') }}) as printed
left join brazil using (state)
left join migration using (area_code, sex, age_from)

union all by name
select
    'Quadro 4.3' as source_table,
    'migration_factor' as quantity,
    state,
    period_start as year,
    factor as published,
    true as is_input
from {{ ref('cedeplar_migration_factors') }}
