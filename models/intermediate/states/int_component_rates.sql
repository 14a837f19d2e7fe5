with survival_tables as (
    select tables.*, steps.step_years, steps.is_country_alone, base.open_age
    from {{ ref('int_single_year_life_tables') }} as tables
    inner join {{ ref('int_component_steps') }} as steps using (projection_id, area_code, period_start)
    inner join (select distinct projection_id, open_age from {{ ref('int_component_base') }}) as base
        using (projection_id)
),

survival as (
    {{ survival_ratios(
        'survival_tables', 'projection_id, area_code, period_start, is_country_alone, sex', 'step_years', 'open_age'
    ) }}
)

select
    survival.*,
    coalesce(fertility.asfr, 0) as asfr,
    migration.migration_rate,
    migration.international_rate,
    migration.net_migrants,
    migration.implied_factor
from survival
left join {{ ref('int_step_fertility') }} as fertility using (projection_id, area_code, period_start, age_from)
left join {{ ref('int_step_migration') }} as migration using (projection_id, area_code, period_start, sex, age_from)
