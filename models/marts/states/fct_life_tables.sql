with tables as (
    select 'reference' as source_kind, * from {{ ref('int_life_tables') }}
    union all by name
    select 'estimate' as source_kind, * from {{ ref('int_estimated_life_tables') }}
    union all by name
    select 'projection' as source_kind, * rename (projection_id as source, period_start as year)
    from {{ ref('int_projected_life_tables') }}
    where projection_id in (
            select projections.projection_id from {{ ref('int_component_projections') }} as projections
            where projections.reason is null
        )
),

five_year_tables as (
    select
        source_kind,
        source,
        area_code,
        year,
        sex,
        list_where({{ by_age('person_years_above') }}, {{ by_age('age_from % 5 = 0') }}) as lived_above
    from tables
    group by all
    having count(*) filter (where age_from % 5 = 0) > max(age_from) // 5
),

ratios as (
    select *, {{ survival_ratios('lived_above', 5) }} as survival_ratios from five_year_tables
)

select
    source_kind,
    source,
    area_code,
    year,
    sex,
    age_from,
    tables.age_to,
    tables.mx,
    tables.qx,
    tables.ax,
    100000 * tables.lx as lx,
    100000 * tables.dx as dx,
    100000 * tables.person_years as person_years,
    100000 * tables.person_years_above as person_years_above,
    tables.ex,
    if(age_from % 5 = 0, ratios.survival_ratios[age_from // 5 + 1], null) as survival_ratio
from tables
left join ratios using (source_kind, source, area_code, year, sex)
order by source, area_code, year, sex, age_from
