with tables as (
    select
        tables.* exclude (lived_above),
        steps.step_years,
        steps.is_country_alone,
        generate_series(0, base.open_age, steps.step_years) as ages,
        list_select(tables.lived_above, [age + 1 for age in ages]) as lived_above
    from {{ ref('int_single_year_life_tables') }} as tables
    inner join {{ ref('int_component_steps') }} as steps using (projection_id, area_code, period_start)
    inner join (select distinct projection_id, open_age from {{ ref('int_component_base') }}) as base
        using (projection_id)
),

fertility as (
    select projection_id, area_code, period_start, list(age_from) as mothers_ages, list(asfr) as asfrs
    from {{ ref('int_step_fertility') }}
    group by all
)

select
    projection_id,
    area_code,
    period_start,
    tables.is_country_alone,
    sex,
    {{ survival_ratios('tables.lived_above', 'tables.step_years') }} as survival_ratios,
    [coalesce(fertility.asfrs[list_position(fertility.mothers_ages, age)], 0) for age in tables.ages] as asfrs,
    migration.migration_rates,
    migration.international_rates,
    migration.net_migrants,
    migration.implied_factor
from tables
left join fertility using (projection_id, area_code, period_start)
left join {{ ref('int_step_migration') }} as migration using (projection_id, area_code, period_start, sex)
