{% macro with_official_ratios(series) -%}
    with official as (
        select * from {{ ref('int_official_totals') }}
    ),

    -- An official total is on the boundaries of its year: it still holds the areas that were later cut out of it.
    later_areas as (
        select
            series.projection_id,
            series.area_code,
            series.year,
            shares.origin_code,
            series.population * shares.share_of_area as population
        from {{ series }} as series
        anti join official using (area_code, year)
        inner join {{ ref('int_boundary_shares') }} as shares using (area_code)
        semi join official as origins on shares.origin_code = origins.area_code and series.year = origins.year
        where shares.second_year is null and shares.origin_code != shares.area_code and shares.first_year <= series.year
        qualify shares.first_year = max(shares.first_year) over (partition by series.area_code, series.year)
    ),

    parts as (
        select * from later_areas
        union all
        select series.projection_id, area_code, year, area_code as origin_code, series.population
        from {{ series }} as series
        semi join official using (area_code, year)
    ),

    divided as (
        select
            parts.*,
            official.population * parts.population
            / nullif(sum(parts.population) over (partition by parts.projection_id, parts.origin_code, parts.year), 0)
                as official_population
        from parts
        inner join official on parts.origin_code = official.area_code and parts.year = official.year
    ),

    known as (
        select
            projection_id,
            area_code,
            year,
            coalesce(sum(official_population) / nullif(sum(population), 0), 1) as official_ratio,
            max(year) over (partition by projection_id, area_code) as official_year
        from divided
        group by projection_id, area_code, year
    )

    {{ interpolate(series, 'known', ['projection_id', 'area_code'], ['official_ratio', 'official_year']) }}
{%- endmacro %}
