-- Up to a census on the same definition, the urban share runs straight to it. Otherwise its odds grow at a fading pace.
with urban as (
    select
        projection_id,
        area_code,
        people.year,
        shares.definition as urban_definition,
        people.year - shares.census_year as years,
        exp(shares.pace * {{ fading('years', 'shares.fade_years') }}) as odds_ratio,
        coalesce(
            shares.share + (shares.next_share - shares.share) * years / (shares.next_year - shares.census_year),
            shares.share * odds_ratio / (1 - shares.share + shares.share * odds_ratio)
        ) as urban_share
    from {{ ref('int_urban_shares') }} as shares
    inner join {{ ref('int_expected_households') }} as people using (projection_id, area_code)
    where people.year >= shares.census_year and people.year < shares.next_year
)

select
    people.* exclude (expected),
    households.* exclude (projection_id, area_code, year),
    urban.urban_share,
    urban.urban_definition
from {{ ref('int_expected_households') }} as people
left join {{ ref('int_households') }} as households using (projection_id, area_code, year)
left join urban using (projection_id, area_code, year)
order by area_code, projection_id, year
