-- Births per woman add up over ages, so they regroup like counts. An open last group is read as five years wide.
with births_per_woman as (
    select
        source,
        area_code,
        year,
        age_from,
        coalesce(age_to, age_from + 4) as age_to,
        asfr * (coalesce(age_to, age_from + 4) + 1 - age_from) as children
    from {{ ref('fertility_rates') }}
),

five_year as (
    {{ regroup_ages('births_per_woman', 'source, area_code, year', 'children') }}
)

select source, area_code, year, age_from, children / 5 as asfr
from five_year
