{{ config(materialized='view') }}

{# `coorte export` creates this view in PostgreSQL too, so it keeps to SQL that both understand. #}
with areas as (
    select * from {{ portable(ref('dim_area')) }}
),

levels as (
    select level, max(depth) as depth
    from areas
    group by level
),

chosen as (
    select projections.projection_id, projections.level
    from {{ portable(ref('dim_projection')) }} as projections
    inner join levels using (level)
    where projections.status = 'built' and projections.has_ages
    order by
        projections.projection_id = 'current' desc,
        levels.depth desc,
        projections.base_year desc,
        projections.horizon_year desc,
        projections.projection_id asc
    limit 1
),

labelled as (
    select
        chosen.projection_id,
        areas.area_code,
        areas.name as area_name,
        areas.level,
        parents.name as parent_name,
        states.area_code as state_code,
        states.abbreviation as state_abbreviation,
        states.name as state_name,
        regions.name as region_name
    from chosen
    inner join areas using (level)
    left join areas as parents on areas.parent_code = parents.area_code
    left join areas as states
        on states.area_code = case 'state'
                when areas.level then areas.area_code
                when parents.level then parents.area_code
                else parents.parent_code
            end and states.level = 'state'
    left join areas as regions
        on regions.area_code = case 'region'
                when areas.level then areas.area_code
                else coalesce(states.parent_code, areas.parent_code)
            end and regions.level = 'region'
)

select
    labelled.*,
    cells.year,
    cells.sex,
    cast(cells.age_from as varchar) || case
        when cells.age_to is null then '+'
        when cells.age_to = cells.age_from then ''
        else '-' || cast(cells.age_to as varchar)
    end as age_group,
    cells.age_from,
    cells.age_to,
    cells.population,
    -- Letters sort after digits in every collation.
    case when cells.age_from < 10 then '0' when cells.age_from >= 100 then 'age ' else '' end
    || cast(cells.age_from as varchar) || case
        when cells.age_to is null then '+'
        when cells.age_to = cells.age_from then ''
        when cells.age_to < 10 then '-0' || cast(cells.age_to as varchar)
        else '-' || cast(cells.age_to as varchar)
    end as age_label
from {{ portable(ref('fct_population')) }} as cells
inner join labelled using (projection_id, area_code)
