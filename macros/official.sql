{% macro with_official_ratios(series) -%}
    with official as (
        select * from {{ ref('int_official_totals') }}
    ),

    -- An official total is on the boundaries of its year: it still holds the people who were transferred later.
    to_move as (
        select
            projection_id,
            year,
            from_area_code,
            unnest([from_area_code, to_area_code]) as area_code,
            unnest([-people, people]) as people
        from (
            select
                series.projection_id,
                series.year,
                transfers.from_area_code,
                transfers.to_area_code,
                transfers.people * coalesce(
                    series.population / nullif(arg_max(series.population, series.year) over one_transfer, 0), 1
                ) as people
            from {{ series }} as series
            inner join {{ ref('territory_transfers') }} as transfers
                on series.area_code = transfers.from_area_code and series.year <= transfers.year
            window one_transfer as (partition by series.projection_id, transfers.year, from_area_code, to_area_code)
            qualify series.year < transfers.year
        )
    ),

    as_then as (
        select projection_id, area_code, year, series.population - coalesce(moves.people, 0) as population
        from {{ series }} as series
        semi join official using (year)
        left join (select projection_id, area_code, year, sum(people) as people from to_move group by all) as moves
            using (projection_id, area_code, year)
    ),

    -- It also holds the areas that were later cut out of it.
    later_areas as (
        select
            series.projection_id,
            series.area_code,
            series.year,
            shares.origin_code,
            series.population * shares.share_of_area as population
        from as_then as series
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
        from as_then as series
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

    compared as (
        select projection_id, area_code, year, sum(official_population) as theirs, sum(population) as ours
        from divided
        group by all
    ),

    known as (
        select
            projection_id,
            area_code,
            year,
            coalesce(sum(theirs) / nullif(sum(ours), 0), 1) as official_ratio,
            max(year) over (partition by projection_id, area_code) as official_year
        from (
            select * from compared
            union all
            select projection_id, to_move.area_code, year, people * givers.theirs / nullif(givers.ours, 0), people
            from to_move
            semi join compared using (projection_id, area_code, year)
            inner join (select * rename (area_code as from_area_code) from compared) as givers
                using (projection_id, from_area_code, year)
        )
        group by projection_id, area_code, year
    )

    {{ interpolate(series, 'known', ['projection_id', 'area_code'], ['official_ratio', 'official_year']) }}
{%- endmacro %}
