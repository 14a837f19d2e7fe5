with rates as (
    select *, true as is_reference from {{ ref('stg_fertility_rates') }}
    union all by name
    select *, false as is_reference from {{ ref('int_estimated_fertility_rates') }}
    union all by name
    select 'cedeplar_example' as source, area_code, year, age as age_from, asfr, false as is_reference
    from {{ published(ref('cedeplar_asfr_example')) }}
    where year = 2015
)

select assumptions.fertility, assumptions.method, rates.area_code, rates.year, rates.age_from, rates.asfr
from {{ ref('fertility_assumptions') }} as assumptions
inner join rates on {{ source_matches('rates', 'assumptions.rates_reference') }}
qualify {{ one_source('rates.source', 'assumptions.rates_reference', 'assumptions.fertility, rates.area_code') }}
