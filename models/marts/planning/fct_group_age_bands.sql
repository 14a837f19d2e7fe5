{{ config(materialized='view') }}

with counts as (
    select
        members.grouping,
        members.group_code,
        areas.* exclude (area_code, females, males, population),
        sum(areas.population)::bigint as population
    from ({{ band_counts() }}) as areas
    inner join {{ portable(ref('int_group_members')) }} as members using (area_code)
    -- DuckDB 1.1 takes no filter through `group by all`.
    group by members.grouping, members.group_code, areas.year, areas.band, areas.sex, areas.age_from, areas.age_to
)

select counts.*, {{ interval_bounds('counts.population', 'counts.year', whole=true) }}
from counts
left join {{ portable(ref('int_group_widths')) }} as widths using (grouping, group_code, band)
left join {{ portable(ref('int_parent_errors')) }} as parents on {{ with_parents('counts.year') }}
where counts.population is not null
