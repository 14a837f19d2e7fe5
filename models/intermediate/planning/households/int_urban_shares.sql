-- The UN's method: the logit of the urban share moves on at the pace that it had between two censuses.
with areas as (
    select projection_id, area_code, parent_code, base_year from {{ ref('int_headship_rates') }}
),

given as (
    select area_code, year, urban / nullif(totals.population, 0) as share, {{ urban_definition('year') }} as definition
    from {{ ref('urban_population') }}
    inner join {{ ref('int_census_totals') }} as totals using (area_code, year)
),

definitions as (
    select areas.parent_code, given.year, min(given.definition) as definition
    from given
    inner join {{ ref('stg_areas') }} as areas using (area_code)
    where areas.is_smallest
    group by all
),

-- A change of definition or of boundaries is no trend, and a share of 0 or 1 has no logit. Each parent takes its last
-- pair of censuses that has others.
paces as (
    select
        projection_id,
        areas.parent_code,
        area_code,
        (growth.first_year + growth.second_year) / 2 as paced_in,
        ({{ logit('later.share') }} - {{ logit('earlier.share') }}) / growth.years_between as pace
    from areas
    inner join {{ ref('int_census_growth') }} as growth using (area_code)
    inner join (select * rename (year as first_year) from given where share > 0 and share < 1) as earlier
        using (area_code, first_year)
    inner join (select * rename (year as second_year) from given where share > 0 and share < 1) as later
        using (area_code, second_year, definition)
    where growth.is_consecutive and growth.boundary_status = 'unchanged' and second_year <= areas.base_year
    qualify paced_in = max(paced_in) over (partition by projection_id, areas.parent_code)
),

parents as (
    select projection_id, parent_code, paced_in, median(pace) as pace from paces group by all
),

-- An area without a figure has its parent's share.
censuses as (
    select
        projection_id,
        parent_code,
        area_code,
        year,
        definitions.definition,
        least(coalesce(
            counts.counted / nullif(counts.counted_people, 0),
            sum(counts.counted) over siblings / nullif(sum(counts.counted_people) over siblings, 0)
        ), 1) as share
    from areas
    inner join definitions using (parent_code)
    left join ({{ counted_in('urban_population', 'urban') }}) as counts using (projection_id, area_code, year)
    where year <= areas.base_year
    window siblings as (partition by projection_id, parent_code, year)
)

select
    projection_id,
    area_code,
    censuses.year as census_year,
    censuses.definition,
    censuses.share,
    lead(censuses.year, 1, 9999) over in_turn as next_year,
    if(lead(censuses.definition) over in_turn = censuses.definition, lead(censuses.share) over in_turn, null)
        as next_share,
    coalesce(parents.pace + urban_own_weight * coalesce(own.pace - parents.pace, 0), 0)
    * pow(urban_pace_kept, greatest(censuses.year - parents.paced_in, 0) / 10) as pace,
    10 / greatest(-ln(urban_pace_kept), 1e-9) as fade_years
from censuses
left join parents using (projection_id, parent_code)
left join paces as own using (projection_id, area_code)
cross join {{ chosen('urban_own_weight', 'urban_pace_kept') }}
window in_turn as (partition by projection_id, area_code order by censuses.year)
