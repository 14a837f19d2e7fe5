-- The second census settles the total, so what the indicators say by then is their drift, and is taken out evenly.
with departures as (
    select
        area_code,
        base_year,
        year,
        (year - base_year) / (end_year - base_year) as elapsed,
        effect - elapsed * arg_max(effect, year) over (partition by area_code, base_year) as departure,
        pow(sin(pi() * elapsed), 2) as arch
    from {{ ref('int_indicator_effects') }}
    semi join {{ ref('int_current') }} as projection using (projection_id)
    where purpose = 'series'
    qualify year < end_year
)

-- From year to year the rest is mostly chance and the kind of election. It is fitted by one arch, which is flat at both
-- censuses, so that growth does not kink there.
select area_code, year, arch * sum(arch * departure) over span / sum(arch * arch) over span as bend
from departures
window span as (partition by area_code, base_year)
