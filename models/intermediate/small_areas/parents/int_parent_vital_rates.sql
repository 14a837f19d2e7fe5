with projections as (
    select
        projection_id,
        rates_projection as components_id,
        if(rates_projection is null, 'reference', 'projection') as source_kind,
        coalesce(rates_projection, source) as source
    from {{ ref('int_small_area_projections') }}
    where has_vital_rates
),

cells as (
    select projections.*, parents.* exclude (projection_id), parents.parent_code as area_code
    from {{ ref('int_parent_populations') }} as parents
    inner join projections using (projection_id)
    where parents.is_output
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
mortality as (
    select
        source_kind,
        source,
        tables.area_code,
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

with_mortality as (
    {{ interpolate(
        'cells', 'mortality', ['source_kind', 'source', 'area_code', 'sex', 'open_age', 'age_from'], ['mx']
    ) }}
),

fertility as (
    {{ interpolate(
        'cells', ref('int_parent_fertility'), ['source_kind', 'source', 'area_code', 'age_from'], ['asfr']
    ) }}
),

rated as (
    select cells.*, with_mortality.mx, fertility.asfr
    from cells
    left join with_mortality using (projection_id, parent_code, year, sex, age_from)
    left join fertility using (projection_id, parent_code, year, sex, age_from)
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
    components_id,
    parent_code,
    year,
    sex,
    age_from,
    population,
    mx,
    if(sex = 'female', coalesce(asfr, 0), 0) as asfr
from rated
semi join complete using (projection_id)
