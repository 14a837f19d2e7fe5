with years as (
    select * from {{ ref('int_estimate_years') }}
    semi join {{ ref('fct_population_totals') }} using (projection_id, area_code, year)
),

-- A later area takes its origins'.
contributions as (
    select
        shares.area_code,
        shares.share_of_area,
        contributions.year as known_year,
        contributions.* exclude (area_code, year)
    from {{ ref('int_indicator_contributions') }} as contributions
    inner join {{ ref('int_boundary_shares') }} as shares
        on contributions.area_code = shares.origin_code and contributions.base_year = shares.first_year
    where
        contributions.projection_id = 'current' and contributions.purpose = 'projection'
        and shares.second_year is null
)

select
    area_code,
    years.year,
    contributions.indicator,
    min(contributions.source) as source,
    100 * weighted_avg(if(years.year = known_year, contributions.change, null), share_of_area) as change_pct,
    100 * sum(contributions.contribution * {{ carried('known_year', 'years.year') }} * share_of_area)
        as contribution_pct,
    false as is_capped,
    bool_or(contributions.is_limited) as is_limited,
    max(contributions.last_year) as last_indicator_year
from years
inner join contributions using (area_code, base_year)
where known_year = least(years.year, contributions.last_year)
group by all
order by all
