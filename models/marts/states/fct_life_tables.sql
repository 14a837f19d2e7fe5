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

with_open_age as (
    select
        *,
        max(age_from) over one_table // 5 * 5 as open_age,
        count(*) filter (where age_from % 5 = 0) over one_table > open_age / 5 as has_every_fifth_age
    from tables
    window one_table as (partition by source_kind, source, area_code, year, sex)
),

five_year_tables as (
    select * from with_open_age where has_every_fifth_age
),

ratios as (
    {{ survival_ratios('five_year_tables', 'source_kind, source, area_code, year, sex', 5, 'open_age') }}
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
    ratios.survival_ratio
from tables
left join ratios using (source_kind, source, area_code, year, sex, age_from)
order by source, area_code, year, sex, age_from
