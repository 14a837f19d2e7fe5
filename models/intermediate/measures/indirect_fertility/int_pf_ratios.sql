-- Brass's P/F ratios (Manual X, chapter II), against reported and against registered births.
with parities as (
    select * from {{ ref('int_parities') }}
),

current_rates as (
    select 'reported' as basis, area_code, year, age_from, parity, reported_asfr as f
    from parities
    where reported_asfr is not null
    union all
    select 'registered' as basis, area_code, year, age_from, parities.parity, registered.asfr as f
    from parities
    inner join {{ ref('int_registered_fertility') }} as registered using (area_code, year, age_from)
),

with_coefficients as (
    select current_rates.*, coefficients.a, coefficients.b, coefficients.c
    from current_rates
    inner join {{ ref('pf_coefficients') }} as coefficients using (basis, age_from)
),

equivalents as (
    select
        *,
        -- The last group has no next one, and its b applies to the one before.
        5 * (sum(f) over ages - f) + a * f + b * coalesce(lead(f) over ages, lag(f) over ages)
        + c * 5 * sum(f) over (partition by basis, area_code, year) as parity_equivalent,
        -- Mothers were half a year younger at the birth, so a tenth of the rate at a group's lower edge belongs to the
        -- group below. That rate is read from a cubic through the four nearest groups.
        case
            when basis = 'registered' or age_from = 15 then 0
            else least(greatest(
                    (7 * (lag(f) over ages + f) - lag(f, 2, 0) over ages - lead(f, 1, 0) over ages) / 12 / 10, 0
                ), f)
        end as moved_down
    from with_coefficients
    window ages as (partition by basis, area_code, year order by age_from)
)

select
    basis,
    area_code,
    year,
    age_from,
    basis = 'reported' or not bool_or(basis = 'reported') over (partition by area_code, year) as is_preferred,
    parity,
    parity_equivalent,
    if(parity_equivalent > 0, parity / parity_equivalent, null) as pf_ratio,
    f - moved_down + lead(moved_down, 1, 0) over (partition by basis, area_code, year order by age_from) as current_asfr
from equivalents
