-- Whole numbers: totals are rounded cumulatively across a parent's areas, and then cumulatively across each area's
-- ages. So areas add up to their parent's rounded total, and bands that tile a range add up to that range.
with cumulated as (
    select
        area_code,
        pyramids.year,
        pyramids.sex,
        areas.parent_code,
        round(sum(pyramids.population) over so_far) as up_to_here
    from {{ ref('int_series_pyramids') }} as pyramids
    inner join {{ ref('dim_area') }} as areas using (area_code)
    window so_far as (partition by areas.parent_code, pyramids.year order by area_code, pyramids.sex)
),

pyramids as (
    select
        *,
        up_to_here - lag(up_to_here, 1, 0) over (partition by parent_code, year order by area_code, sex) as whole_total
    from cumulated
),

bands as (
    select * from {{ ref('dim_age_band') }} where reason is null
),

edges as (
    select age_from as age from bands
    union
    select age_to + 1 from bands
),

age_groups as (
    {{ in_single_ages('unnest((select list(distinct age // 5 + 1) from edges where age > 0))') }}
),

-- The people under each edge: the groups below it, and the single ages of its own.
under_edges as (
    select
        area_code,
        year,
        sex,
        edges.age,
        round(coalesce(
            pyramids.whole_total / nullif(age_groups.whole, 0)
            * (age_groups.below_group + coalesce(list_sum(age_groups.single_ages[1:edges.age % 5]), 0)), 0
        ))::bigint as people
    from age_groups
    inner join edges on age_groups.position = edges.age // 5 + 1
    inner join pyramids using (area_code, year, sex)
    union all
    select area_code, year, sex, 999, whole_total::bigint from pyramids
),

-- Each edge adds to the bands that it ends and takes from those that it starts.
signs as (
    select band, sex, age_from as age, -1 as sign from bands
    union all
    select band, sex, coalesce(age_to + 1, 999), 1 from bands
),

small_areas as (
    select under_edges.area_code, under_edges.year, signs.band, sum(signs.sign * under_edges.people) as population
    from under_edges
    inner join signs on under_edges.age = signs.age and coalesce(under_edges.sex = signs.sex, true)
    group by all
),

parents as (
    select areas.parent_code, small_areas.year, small_areas.band, sum(small_areas.population) as population
    from small_areas
    inner join {{ ref('dim_area') }} as areas using (area_code)
    group by all
),

every_level as (
    select * from small_areas
    union all
    select rolled.area_code, parents.year, parents.band, sum(parents.population)
    from parents
    inner join {{ ref('int_parent_rollup') }} as rolled using (parent_code)
    where rolled.projection_id = 'current'
    group by all
),

-- A band has the errors of the range that it overlaps most, for the years of age that the two span together.
likeness as (
    select
        bands.band,
        ranges.age_group,
        ranges.age_from,
        [coalesce(bands.age_to, 89) + 1, coalesce(ranges.age_to, 89) + 1] as ends,
        (list_min(ends) - greatest(bands.age_from, ranges.age_from))
        / (list_max(ends) - least(bands.age_from, ranges.age_from)) as overlap
    from bands
    cross join {{ ref('age_ranges') }} as ranges
),

nearest as (
    select band, arg_max(age_group, (overlap, age_from, age_group)) as age_group from likeness group by band
),

widths as (
    select nearest.band, widths.*
    from nearest
    inner join {{ ref('int_area_widths') }} as widths using (age_group)
    where widths.projection_id = 'current'
)

select
    every_level.area_code,
    every_level.year,
    bands.band,
    bands.sex,
    bands.age_from,
    bands.age_to,
    every_level.population::bigint as population,
    {{ interval_bounds('every_level.population', 'every_level.year', whole=true) }}
from every_level
inner join bands using (band)
left join widths
    on every_level.area_code = widths.area_code and bands.band = widths.band and every_level.year >= widths.base_year
order by every_level.area_code, bands.band, every_level.year
