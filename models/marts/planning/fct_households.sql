{{ config(materialized='view') }}

select sums.code as area_code, {{ household_columns() }}
from {{ portable(ref('int_dweller_sums')) }} as sums
left join {{ portable(ref('int_area_widths')) }} as widths
    on sums.code = widths.area_code and widths.projection_id = 'current' and widths.age_group = 'heads'
left join {{ portable(ref('int_parent_errors')) }} as parents on {{ with_parents('sums.year') }}
where sums.grouping is null and sums.households is not null
order by sums.code, sums.year
