with known_ages as (
    {{ spread_unknown_ages(ref('census'), 'area_code, reference_date, sex', 'population') }}
)

select
    *,
    year(reference_date)::integer as year
from known_ages
