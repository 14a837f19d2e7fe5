select
    area_code,
    first_year,
    second_year,
    sex,
    age_from,
    age_to,
    closed_population,
    net_migrants,
    direct_migrants,
    net_migrants - direct_migrants as indirect_migrants,
    1000 * migration_rate as rate_per_1000
from {{ ref('int_residual_migration') }}
order by area_code, first_year, second_year, sex, age_from
