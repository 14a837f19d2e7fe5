{{ config(materialized='view') }}

select sums.grouping, code as group_code, {{ urban_columns() }}
from {{ portable(ref('int_dweller_sums')) }} as sums
where sums.grouping is not null and urban is not null
