with contributions as (
    select
        area_code,
        year,
        {% for indicator in ['births', 'deaths', 'electorate'] %}
            sum(contribution_pct) filter (where indicator = '{{ indicator }}') as {{ indicator }}_pct,
        {% endfor %}
        sum(contribution_pct) filter (where indicator not in ('births', 'deaths', 'electorate'))
            as other_indicators_pct,
        max(last_indicator_year) as last_indicator_year
    from {{ ref('fct_estimate_contributions') }}
    group by all
),

totals as (
    select * from {{ ref('int_combined_totals') }} where projection_id = 'current'
),

added as (
    {{ on_latest_boundaries('totals', 'year', ['people_added']) }}
)

select
    area_code,
    year,
    results.population,
    official.population as population_official,
    if(official.population is null, null, 100 * (1 / nullif(scales.official_ratio, 0) - 1)) as difference_pct,
    intervals.lower_95,
    intervals.lower_80,
    intervals.upper_80,
    intervals.upper_95,
    case
        when year = years.base_year then 'census'
        when year <= contributions.last_indicator_year then 'estimate'
        else 'forecast'
    end as basis,
    contributions.last_indicator_year,
    results.population - coalesce(added.people_added, 0) as population_without_indicators,
    contributions.* exclude (area_code, year, last_indicator_year),
    jumps.* exclude (area_code, year)
from {{ ref('int_estimate_years') }} as years
inner join {{ ref('fct_population_totals') }} as results using (projection_id, area_code, year)
left join {{ ref('int_official_totals') }} as official using (area_code, year)
left join {{ ref('int_official_scales') }} as scales using (projection_id, area_code, year)
left join (select * from {{ ref('fct_population_intervals') }} where age_group = 'all') as intervals
    using (projection_id, area_code, year)
left join contributions using (area_code, year)
left join added using (area_code, year)
left join {{ ref('int_official_jumps') }} as jumps using (area_code, year)
order by area_code, year
