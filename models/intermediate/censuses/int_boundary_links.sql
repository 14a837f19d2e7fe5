-- A frame runs from one census to a later one or, where second_year is null, to the latest boundaries.
with recursive areas as (
    select * from {{ ref('stg_areas') }}
),

totals as (
    select * from {{ ref('int_census_totals') }}
),

changes as (
    select * from {{ ref('area_changes') }}
),

frames as (
    select level, first_year, second_year from {{ ref('int_census_pairs') }}
    union all
    select level, year as first_year, null as second_year from {{ ref('int_census_years') }}
),

figures as (
    select * from {{ ref('int_official_totals') }}
),

-- Between two censuses an area is sized by the second; otherwise by its first figure, so as to look ahead least.
-- Figures are taken without the people of territory_transfers.csv, who are moved afterwards.
sized as (
    select
        frames.first_year,
        frames.second_year,
        areas.area_code,
        areas.parent_code,
        figures.year as sized_in,
        greatest(figures.population - {{ people_gained('areas.area_code', 'frames.first_year', 'figures.year') }}, 0)
            as population,
        earlier.area_code is null as is_new
    from frames
    inner join areas on frames.level = areas.level
    left join totals as earlier on areas.area_code = earlier.area_code and frames.first_year = earlier.year
    inner join figures on areas.area_code = figures.area_code
    where
        (earlier.area_code is null or areas.area_code in (select changes.area_code from changes))
        and coalesce(figures.year = frames.second_year, figures.year > frames.first_year)
    qualify figures.year = min(figures.year) over (partition by frames.first_year, frames.second_year, areas.area_code)
),

-- An origin that is itself newer than the census leads on to its own origins.
lineage as (
    select sized.first_year, sized.second_year, sized.area_code, changes.parent_area_code as origin_code
    from sized
    inner join changes on sized.area_code = changes.area_code
    union
    select lineage.first_year, lineage.second_year, lineage.area_code, changes.parent_area_code as origin_code
    from lineage
    inner join changes on lineage.origin_code = changes.area_code
    anti join totals on lineage.origin_code = totals.area_code and lineage.first_year = totals.year
),

-- An area newer than the last census and of unknown origin is taken from all its siblings.
links as (
    select *, true as is_origin_known from lineage
    union all
    select sized.first_year, sized.second_year, sized.area_code, siblings.area_code as origin_code, false
    from sized
    inner join areas as siblings on sized.parent_code = siblings.parent_code
    anti join changes on sized.area_code = changes.area_code
    where sized.is_new and sized.second_year is null
),

last_seen as (
    select area_code, max(year) as year from totals group by area_code
),

last_censuses as (
    select level, max(first_year) as year from frames group by level
),

origins as (
    select
        links.*,
        sized.is_new,
        sized.sized_in,
        sized.population,
        totals.population as origin_population_before,
        figures.population - {{ people_gained('links.origin_code', 'links.first_year', 'sized.sized_in') }}
            as origin_population_after,
        transfers.people_lost,
        last_seen.year < coalesce(links.second_year, last_censuses.year) as is_origin_extinct
    from links
    inner join sized
        on
            links.area_code = sized.area_code
            and links.first_year = sized.first_year
            and links.second_year is not distinct from sized.second_year
    inner join totals on links.origin_code = totals.area_code and links.first_year = totals.year
    inner join last_seen on links.origin_code = last_seen.area_code
    inner join last_censuses on totals.level = last_censuses.level
    left join figures on links.origin_code = figures.area_code and sized.sized_in = figures.year
    left join {{ ref('int_boundary_transfers') }} as transfers
        on links.area_code = transfers.area_code and links.origin_code = transfers.origin_code
)

-- An area that already existed can only have absorbed an extinct one: nothing measures a smaller transfer.
-- A new one draws on its origins as their own figures show, or else by their size.
select
    * exclude (population, people_lost),
    population * coalesce(
        if(count(people_lost) over area = count(*) over area, people_lost, null)
        / nullif(sum(people_lost) over area, 0),
        {{ share_among('origin_population_before', 'area') }}
    ) as people_taken
from origins
where is_new or is_origin_extinct
window area as (partition by first_year, second_year, area_code)
