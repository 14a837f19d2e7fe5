with transfers as (
    select * from {{ ref('territory_transfers') }}
),

censuses as (
    select * from {{ ref('int_census_totals') }}
),

figures as (
    select * from {{ ref('int_official_totals') }}
),

frames as (
    select level, first_year, second_year from {{ ref('int_census_pairs') }}
    union all
    select level, year as first_year, null as second_year from {{ ref('int_census_years') }}
),

traced as (
    select year as first_year, area_code from censuses
    union
    select first_year, area_code from {{ ref('int_boundary_links') }} where is_origin_known or second_year is null
),

framed as (
    select frames.first_year, frames.second_year, transfers.*
    from transfers
    inner join {{ ref('stg_areas') }} as areas on transfers.from_area_code = areas.area_code
    inner join frames using (level)
    semi join traced as givers on frames.first_year = givers.first_year and transfers.from_area_code = givers.area_code
    semi join traced as takers on frames.first_year = takers.first_year and transfers.to_area_code = takers.area_code
    where transfers.year between frames.first_year + 1 and coalesce(frames.second_year, transfers.year)
),

-- What the giver would have had without the frame's transfers. An estimate may not show a transfer yet; a census does.
known as (
    select
        framed.*,
        figures.year as known_year,
        figures.year < framed.year as is_before,
        censuses.year is not null as is_census,
        figures.population - {{ people_gained('figures.area_code', 'framed.first_year', 'figures.year') }} as population
    from framed
    inner join figures on framed.from_area_code = figures.area_code
    left join censuses on figures.area_code = censuses.area_code and figures.year = censuses.year
),

sized as (
    select
        first_year, second_year, year, from_area_code, to_area_code, people,
        max(known_year) filter (where is_before) as year_before,
        min(known_year) filter (where is_census and not is_before) as year_after,
        arg_max(population, known_year) filter (where is_before) as people_before,
        arg_min(population, known_year) filter (where is_census and not is_before) as people_after,
        coalesce(
            people_before + (people_after - people_before) * (year - year_before) / (year_after - year_before),
            people_before,
            arg_min(population, known_year)
        ) as population
    from known
    group by first_year, second_year, year, from_area_code, to_area_code, people
)

{{ transfer_shares('sized', 'first_year, second_year') }}
