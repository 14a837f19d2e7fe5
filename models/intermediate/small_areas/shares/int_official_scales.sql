with totals as (
    select projection_id, area_code, year, sum(list_dot_product(shares, parent_people)) as population
    from {{ ref('int_planned_shares') }}
    where
        projection_id in (
            select projections.projection_id from {{ ref('int_small_area_projections') }} as projections
            where projections.has_intervals or projections.match_official
        )
    group by all
),

-- An official figure counts even in a year for which the projection gives no results.
years as (
    select projection_id, area_code, unnest(generate_series(min(year), max(year)))::integer as year
    from totals
    group by projection_id, area_code
),

series as (
    {{ interpolate('years', 'totals', ['projection_id', 'area_code'], ['population']) }}
)

select * from ({{ with_official_ratios('series') }})
