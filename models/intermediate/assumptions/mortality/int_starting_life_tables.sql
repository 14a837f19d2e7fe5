with tables as (
    select *, true as is_reference from {{ ref('int_life_tables') }}
    union all by name
    select *, false as is_reference from {{ ref('int_estimated_life_tables') }}
),

wanted as (
    select settings.projection_id, areas.area_code, assumptions.*
    from {{ ref('int_projection_settings') }} as settings
    inner join {{ ref('mortality_assumptions') }} as assumptions using (mortality)
    inner join {{ ref('stg_areas') }} as areas on settings.level = areas.level
    where settings.step_years is not null
),

-- An assumption that names years needs a source with all of them; one that names none takes every year of its source.
candidates as (
    select wanted.*, tables.source, tables.year as table_year, tables.sex, tables.ex as table_e0
    from wanted
    inner join tables
        on wanted.area_code = tables.area_code and {{ source_matches('tables', 'wanted.tables_reference') }}
    where tables.age_from = 0 and (wanted.first_year is null or tables.year in (wanted.first_year, wanted.second_year))
    qualify
        (wanted.second_year is null and wanted.method not in ('converging', 'hyperbolic'))
        or count(*) over (partition by wanted.projection_id, wanted.area_code, tables.source, tables.sex) = 2
),

chosen as (
    select *, table_year + coalesce(years_late, 0) as year
    from candidates
    qualify {{ one_source('source', 'tables_reference', 'projection_id, area_code, sex') }}
)

select
    chosen.* exclude (table_year, table_e0, first_year, second_year, limit_year),
    chosen.limit_year + coalesce(chosen.years_late, 0) as limit_year,
    tables.age_from,
    tables.lx,
    tables.person_years_above,
    levels.e0 as target_e0,
    coalesce(levels.e0, chosen.table_e0) as e0
from chosen
left join {{ ref('stg_mortality_levels') }} as levels using (levels, area_code, year, sex)
inner join tables
    on
        chosen.source = tables.source
        and chosen.area_code = tables.area_code
        and chosen.table_year = tables.year
        and chosen.sex = tables.sex
