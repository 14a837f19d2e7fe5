{{ config(materialized='view') }}

select sums.grouping, sums.code as group_code, {{ household_columns() }}
from {{ portable(ref('int_dweller_sums')) }} as sums
left join {{ portable(ref('int_group_widths')) }} as widths
    on
        sums.grouping = widths.grouping and sums.code = widths.group_code
        and widths.projection_id = 'current' and widths.age_group = 'heads'
left join {{ portable(ref('int_parent_errors')) }} as parents on {{ with_parents('sums.year') }}
where sums.grouping is not null and sums.households is not null
order by sums.grouping, sums.code, sums.year
