-- A census moves at the growth rate that led up to it, so that no later census changes it. Only the first census of a
-- level has to use the rate that followed; a lone census does not move.
with growth as (
    select * from {{ ref('int_census_growth') }} where is_consecutive
)

select
    totals.area_code,
    totals.year,
    coalesce(leading_up.growth_rate, onward.growth_rate, 0) as annual_growth_rate,
    exp(annual_growth_rate * (make_date(totals.year, 7, 1) - totals.reference_date) / 365.25) as to_midyear
from {{ ref('int_census_totals') }} as totals
left join growth as leading_up on totals.area_code = leading_up.area_code and totals.year = leading_up.second_year
left join growth as onward on totals.area_code = onward.area_code and totals.year = onward.first_year
