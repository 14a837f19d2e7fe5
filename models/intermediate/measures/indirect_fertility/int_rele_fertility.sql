with ratios as (
    select
        periods.area_code,
        periods.year,
        periods.child_age,
        periods.e0,
        {{ child_woman_ratio('census.population', 'periods.child_age') }} as child_woman_ratio
    from {{ ref('int_birth_periods') }} as periods
    inner join {{ ref('int_census_midyear') }} as census
        on periods.area_code = census.area_code and periods.census_year = census.year
    group by all
),

coefficients as (
    select child_age, e0 as year, a, b from {{ ref('int_rele_coefficients') }}
),

lines as (
    {{ interpolate('ratios', 'coefficients', ['child_age'], ['a', 'b'], at='e0') }}
)

select
    if(child_age = 0, 'rele', 'rele_5_9') as source,
    area_code,
    year,
    (a + b * child_woman_ratio) * (1 + {{ usual_sex_ratio_at_birth() }}) as tfr
from lines
where tfr > 0
