with completed as (
    {{ life_table(ref('life_tables'), 'source, area_code, year, sex') }}
)

select * from completed
