-- A census misses more people in some sizes of area than in others. The first official estimate after it corrects
-- for that, so each class of a parent's areas is scaled to meet it.
with projections as (
    select * from {{ ref('int_small_area_projections') }} where corrects_coverage
),

-- Large cities differ among themselves, so they get two classes more.
areas as (
    select
        sizes.*,
        projections.base_year,
        greatest(
            sizes.population_from,
            if(sizes.population >= large_city, large_city, 0),
            if(sizes.population >= largest_city, largest_city, 0)
        )::integer as class_from
    from {{ ref('int_area_sizes') }} as sizes
    inner join projections using (projection_id)
    cross join {{ chosen('large_city', 'largest_city') }}
),

-- A later estimate says more about growth than about the census.
estimates as (
    select
        areas.*,
        official.year,
        official.population - {{ people_gained('areas.area_code', 'areas.base_year', 'official.year') }} as official
    from areas
    inner join {{ ref('int_official_totals') }} as official using (area_code)
    semi join {{ ref('reference_estimates') }} as published using (area_code, year)
    where official.year - areas.base_year between 1 and {{ constant('coverage_years') }}
    qualify official.year = min(official.year) over (partition by areas.projection_id, areas.parent_code)
),

-- An area that has given territory since the census is no longer what was projected.
comparable as (
    select * from estimates
    where not exists (
            select 1 from {{ ref('int_boundary_links') }} as links
            where
                estimates.area_code in (links.origin_code, links.area_code) and links.is_origin_known
                and links.first_year = estimates.base_year and links.sized_in <= estimates.year
        )
),

held as (
    select projection_id, area_code, sum(institutions.population * parents.held_scale) as held
    from {{ ref('int_institutions') }} as institutions
    inner join {{ ref('int_small_area_members') }} as members using (projection_id, area_code)
    inner join {{ ref('int_household_parents') }} as parents using (projection_id, parent_code, year, sex, age_from)
    group by all
),

compared as (
    {{ interpolate('comparable', ref('int_members'), ['projection_id', 'area_code'], ['household_population']) }}
),

classes as (
    select
        projection_id,
        compared.parent_code,
        compared.class_from,
        compared.year as estimate_year,
        sum(compared.official) as class_official,
        sum(compared.household_population) as households,
        coalesce(sum(held.held), 0) as class_held
    from compared
    left join held using (projection_id, area_code)
    group by all
),

-- The parent's own level is its projection's. A gap beyond the limit is no longer coverage.
factors as (
    select
        *,
        class_official * sum(households + class_held) over parent / nullif(sum(class_official) over parent, 0)
            as wanted,
        1 + {{ within('coalesce((wanted - class_held) / nullif(households, 0) - 1, 0)', constant('coverage_limit')) }}
            as coverage_factor
    from classes
    window parent as (partition by projection_id, parent_code)
)

select
    projection_id,
    parent_code,
    areas.area_code,
    class_from,
    factors.estimate_year,
    factors.coverage_factor
from areas
inner join factors using (projection_id, parent_code, class_from)
