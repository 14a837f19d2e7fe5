with rates as (
    select *, null::double as qx, null::double as ax from {{ ref('limit_life_table') }}
),

completed as (
    {{ life_table('rates', 'sex') }}
)

select * from completed
