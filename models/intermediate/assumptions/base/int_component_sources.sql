with populations as (
    select null as source, area_code, year, sex, age_from, age_from = open_age as is_open, population
    from {{ ref('int_census_midyear') }}
    union all
    select 'reconciled', area_code, year, sex, age_from, age_from = open_age, population
    from {{ ref('int_reconciled_census') }}
    union all
    select source, area_code, year, sex, age_from, is_open, population
    from {{ ref('stg_reference_projections') }}
)

select
    projections.projection_id,
    populations.area_code,
    tops.ancestor_code as top_code,
    populations.sex,
    populations.age_from,
    populations.is_open,
    populations.population
from {{ ref('int_projection_settings') }} as projections
inner join {{ ref('stg_areas') }} as areas on projections.level = areas.level
inner join {{ ref('int_area_ancestors') }} as tops on areas.area_code = tops.area_code and areas.depth = tops.distance
inner join populations
    on
        areas.area_code = populations.area_code
        and projections.base_year = populations.year
        and projections.base_reference is not distinct from populations.source
where projections.step_years is not null
