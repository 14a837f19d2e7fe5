-- The rates of the components that the areas add up to, or of those that reproduce their revision, or else the
-- revision's own.
with cells as (
    select parents.*, projections.rates_kind as source_kind, projections.rates_source as source
    from {{ ref('int_parent_populations') }} as parents
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
    where parents.is_output and projections.has_vital_rates
),

tables as (
    select 'reference' as source_kind, source, area_code, year, sex, age_from, age_to, dx, person_years
    from {{ ref('int_life_tables') }}
    union all
    select 'projection', projection_id, area_code, steps.mid_year, sex, age_from, age_to, dx, person_years
    from {{ ref('int_projected_life_tables') }}
    inner join {{ ref('int_component_steps') }} as steps using (projection_id, area_code, period_start)
),

-- A group of the life table counts in each five-year group that it overlaps.
death_rates as (
    select
        source_kind,
        source,
        tables.area_code as parent_code,
        tables.year,
        tables.sex,
        ages.open_age,
        ages.age_from,
        sum(tables.dx) / sum(tables.person_years) as mx
    from tables
    inner join (select distinct source_kind, source, open_age, age_from from cells) as ages using (source_kind, source)
    where
        coalesce(tables.age_to, 999) >= ages.age_from
        and (tables.age_from < ages.age_from + 5 or ages.age_from = ages.open_age)
    group by all
),

schedules as (
    select * exclude (age_from, mx), {{ by_age('mx') }} as mx from death_rates group by all
),

wanted as (
    select projection_id, source_kind, source, parent_code, year, sex, open_age from cells where age_from = 0
),

mortality as (
    {{ interpolate_by_age('wanted', 'schedules', ['source_kind', 'source', 'parent_code', 'sex', 'open_age'], 'mx') }}
),

rated as (
    select cells.*, mortality.mx, fertility.asfr
    from cells
    left join mortality using (projection_id, parent_code, year, sex, age_from)
    left join (select * from {{ ref('int_parent_birth_rates') }} where purpose = 'results') as fertility
        using (projection_id, parent_code, year, age_from)
),

-- Without both kinds of rates for every parent, larger areas would not be whole.
complete as (
    select projection_id
    from (select projection_id, count(mx) * count(asfr) as rates from rated group by projection_id, parent_code)
    group by projection_id
    having min(rates) > 0
)

select
    projection_id,
    if(source_kind = 'projection', source, null) as components_id,
    parent_code,
    year,
    sex,
    age_from,
    population,
    mx,
    if(sex = 'female', coalesce(asfr, 0), 0) as asfr
from rated
semi join complete using (projection_id)
