with projections as (
    select projection_id, shares_id, base_year
    from {{ ref('int_small_area_projections') }}
    where has_intervals and is_published
),

by_range as (
    -- A later area has its origins' errors.
    select
        projection_id,
        shares.area_code,
        widths.age_group,
        arg_max(widths.parent_code, shares.share_of_area) as whole_code,
        {% for width in own_widths().split() %}
            sum(widths.{{ width }} * shares.share_of_area) as {{ width }},
        {% endfor %}
        min(widths.indicator_year) as indicator_year,
        min(widths.fitted_years) as fitted_years,
        min(widths.widening_power) as widening_power
    from {{ ref('int_interval_widths') }} as widths
    inner join projections using (projection_id)
    inner join {{ ref('int_boundary_shares') }} as shares
        on widths.area_code = shares.origin_code and projections.base_year = shares.first_year
    where shares.second_year is null and widths.area_code != widths.parent_code
    group by all
    union all
    -- The parents and the areas above them have no split.
    select distinct
        projection_id, rolled.area_code, ranges.age_group, rolled.area_code as whole_code,
        {% for width in own_widths().split() %}0, {% endfor %}null, 1, 1
    from {{ ref('int_parent_rollup') }} as rolled
    semi join projections using (projection_id)
    cross join {{ ref('age_ranges') }} as ranges
),

widths as (
    {{ in_ages('by_range', 'projection_id, area_code, whole_code') }}
)

select
    projections.projection_id,
    projections.shares_id as errors_id,
    widths.* exclude (projection_id),
    projections.base_year,
    {{ constant('momentum_years') }} as momentum_years
from widths
inner join projections on widths.projection_id = projections.shares_id
where widths.band is null or projections.projection_id = 'current'
order by widths.area_code, projections.projection_id
