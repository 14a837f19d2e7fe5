{{ config(materialized='view') }}

select code as area_code, {{ urban_columns() }}
from {{ portable(ref('int_dweller_sums')) }} as sums
where sums.grouping is null and urban is not null
