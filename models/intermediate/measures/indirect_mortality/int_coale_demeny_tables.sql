with coefficients as (
    select levels.model_level, levels.e10, ages.*
    from {{ ref('coale_demeny_levels') }} as levels
    inner join {{ ref('coale_demeny_coefficients') }} as ages using (family, sex)
),

regressions as (
    select
        *,
        linear_a + linear_b * e10 as linear_qx,
        pow(10, log_a + log_b * e10) / 10000 as log_qx
    from coefficients
),

-- The line crosses the curve twice. It holds before the first crossing, the curve after the second, their mean between.
closed as (
    select
        family,
        model_level,
        sex,
        age_from,
        age_to,
        case
            when linear_qx > log_qx then (linear_qx + log_qx) / 2
            when linear_b > ln(10) * log_b * log_qx then linear_qx
            else log_qx
        end as qx
    from regressions
),

-- From 80 on, Gompertz's curve through the death rates at 77.5 and 105.
gompertz as (
    select
        family,
        model_level,
        sex,
        qx / (5 - 2.5 * qx) as rate_at_77,
        ln((if(sex = 'female', 0.613, 0.551) + 1.75 * qx) / rate_at_77) / 27.5 as slope,
        unnest(range(80, 105, 5))::integer as old_age
    from closed
    where age_from = 75
),

all_ages as (
    select *, null::double as mx, null::double as ax from closed
    union all by name
    select
        family,
        model_level,
        sex,
        old_age as age_from,
        {{ age_to('old_age', 100) }} as age_to,
        if(old_age = 100, 1, 1 - exp(-rate_at_77 * exp(slope * (old_age - 77.5)) * (exp(5 * slope) - 1) / slope)) as qx
    from gompertz
),

completed as (
    {{ life_table('all_ages', 'family, model_level, sex') }}
)

select * from completed
