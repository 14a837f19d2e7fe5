with projections as (
    select projection_id, shares_id, base_year
    from {{ ref('int_small_area_projections') }}
    where has_intervals and is_published
),

widths as (
    -- A later area has its origins' errors.
    select
        projection_id,
        shares.area_code,
        widths.age_group,
        {% for width in ['width_80', 'width_95', 'explained_width_80', 'explained_width_95'] %}
            sum(widths.{{ width }} * shares.share_of_area) as {{ width }},
        {% endfor %}
        min(widths.indicator_year) as indicator_year
    from {{ ref('int_interval_widths') }} as widths
    inner join projections using (projection_id)
    inner join {{ ref('int_boundary_shares') }} as shares
        on widths.area_code = shares.origin_code and projections.base_year = shares.first_year
    where shares.second_year is null
    group by all
    union all
    -- Parents miss mostly together, so their sums are given no less error.
    select
        projection_id,
        rolled.area_code,
        errors.age_group,
        {{ normal_width('weighted_avg(errors.standard_error, errors.population + 1)', 80) }},
        {{ normal_width('weighted_avg(errors.standard_error, errors.population + 1)', 95) }},
        0,
        0,
        null
    from {{ ref('int_parent_errors') }} as errors
    inner join {{ ref('int_parent_rollup') }} as rolled using (projection_id, parent_code)
    group by all
),

spans as (
    select projection_id, min(fitted_years) as fitted_years, min(widening_power) as widening_power
    from {{ ref('int_growth_settings') }}
    group by all
)

select
    projections.projection_id,
    widths.* exclude (projection_id),
    projections.base_year,
    spans.fitted_years,
    spans.widening_power,
    {{ constant('momentum_years') }} as momentum_years
from widths
inner join spans using (projection_id)
inner join projections on widths.projection_id = projections.shares_id
