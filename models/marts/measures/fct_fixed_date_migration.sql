select * from {{ ref('int_fixed_date_migration') }} order by area_code, year
