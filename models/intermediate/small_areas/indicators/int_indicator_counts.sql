{{ config(materialized='view') }}

-- Each indicator on the boundaries of each census that a run starts from.
with counts as (
    select bases.base_year, figures.* replace (coalesce(figures.source, 'unstated') as source)
    from (select base_year, max(cut_off) as cut_off from {{ ref('int_estimate_runs') }} group by all) as bases
    inner join {{ ref('symptomatic_indicators') }} as figures
        on figures.year between bases.base_year - 8 and bases.cut_off
),

changes as (
    select unnest([area_code, parent_area_code]) as party_code, area_code as taker_code, first_year
    from {{ ref('area_changes') }}
),

new_areas as (
    select first_year as base_year, area_code, origin_code, shares.share_of_area
    from {{ ref('int_boundary_shares') }} as shares
    semi join (select * from {{ ref('int_boundary_links') }} where is_new and second_year is null) as links
        using (first_year, area_code, origin_code)
    where shares.second_year is null and shares.is_origin_known
),

-- A later area's figures go back to its origins.
changed as (
    select
        base_year,
        coalesce(new_areas.origin_code, area_code) as whole_code,
        counts.year,
        counts.indicator,
        counts.source,
        sum(counts.value * coalesce(new_areas.share_of_area, 1)) as value,
        list(area_code) as parts
    from counts
    left join new_areas using (base_year, area_code)
    where area_code in (select changes.party_code from changes)
    group by all
),

comparable as (
    select base_year, area_code, year, indicator, source, value
    from counts
    where area_code not in (select changes.party_code from changes)
    union all
    -- A figure for another territory than the census's is left out.
    select changed.base_year, changed.whole_code, changed.year, changed.indicator, changed.source, changed.value
    from changed
    inner join changes on changed.whole_code = changes.party_code
    where list_contains(changed.parts, changed.whole_code)
    group by changed.base_year, changed.whole_code, changed.year, changed.indicator, changed.source, changed.value
    having bool_and(
            (changed.year >= changes.first_year) = (changed.base_year >= changes.first_year)
            or (changes.taker_code != changed.whole_code and list_contains(changed.parts, changes.taker_code))
        )
),

-- So is one from the other side of a transfer, or its people would move twice. Under 1% of an area, a transfer is lost
-- in the chance of its registers, and a city keeps them.
transferred as (
    select census.year as base_year, census.area_code, transfers.year
    from {{ ref('territory_transfers') }} as transfers
    inner join {{ ref('int_census_totals') }} as census
        on census.area_code in (transfers.from_area_code, transfers.to_area_code)
    where transfers.people > {{ constant('negligible_transfer') }} * census.population
)

select comparable.*
from comparable
anti join transferred
    on
        comparable.base_year = transferred.base_year and comparable.area_code = transferred.area_code
        and (comparable.year >= transferred.year) != (comparable.base_year >= transferred.year)
