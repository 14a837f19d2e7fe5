with measured as (
    select
        projection_id,
        projections.base_year,
        coefficients.*,
        coefficients.p1 < projections.grouped_below as is_grouped
    from {{ ref('int_small_area_projections') }} as projections
    inner join {{ ref('int_small_area_members') }} as members using (projection_id)
    inner join {{ ref('int_aibi_coefficients') }} as coefficients using (area_code, parent_code)
    where
        projections.totals_from = 'aibi' and projections.is_computed
        and projections.first_census = coefficients.first_year
        and projections.base_year = coefficients.second_year
),

-- IBGE (2002): areas under 100,000 are grouped by quartile of size, quartile of growth and sign of growth.
grouped as (
    select
        *,
        if(is_grouped, format(
            'size {}, growth {}, {}',
            ntile(4) over (partition by projection_id, parent_code, is_grouped order by p1, area_code),
            ntile(4) over (partition by projection_id, parent_code, is_grouped order by growth_rate, area_code),
            if(growth_rate < 0, 'shrinking', 'growing')
        ), null) as area_group
    from measured
),

-- A group's line is the sum of its members', who keep their last share of it.
lines as (
    select
        * replace (
            {% for column in ['p0', 'a', 'b'] %}
                coalesce(
                    if(is_grouped, p1, null) / nullif(sum(p1) over members, 0) * sum({{ column }}) over members,
                    {{ column }}
                ) as {{ column }}{{ ',' if not loop.last }}
            {% endfor %}
        ),
        p0 as first_population,
        {{ share_among('p1', 'siblings') }} as base_share
    from grouped
    window
        siblings as (partition by projection_id, parent_code),
        members as (partition by projection_id, parent_code, area_group)
),

parent_years as (
    select
        projection_id,
        parent_code,
        year,
        sum(population) as total,
        abs(total - first_value(total) over years) / nullif(year - first_value(year) over years, 0) as change_per_year
    from {{ ref('int_parent_populations') }}
    group by projection_id, parent_code, year
    window years as (partition by projection_id, parent_code order by year)
),

parents as (
    select
        projection_id,
        parent_code,
        arg_min(total, year) as population,
        coalesce(max(change_per_year), 0) as projected_change_per_year
    from parent_years
    group by all
)

select
    lines.* exclude (a, b),
    -- a divides by the parent's growth. Where that was slow (under 0.5% a year) and the projection moves at over twice
    -- its pace, the line would multiply every area's past change as well.
    abs(lines.r1 - lines.r0) / lines.years_between <= least(0.005 * lines.r0, parents.projected_change_per_year / 2)
    or lines.r0 * lines.r1 = 0 as is_parent_flat,
    if(is_parent_flat, lines.base_share, lines.a) as a,
    -- The parent's projection includes people whom the census missed. They are spread pro rata, not taken for growth.
    coalesce(parents.population / nullif(lines.r1, 0), 1) as coverage_ratio,
    if(is_parent_flat, 0, coverage_ratio * lines.b) as b,
    -- Under a flat parent, each area's share goes on changing as it did between the censuses.
    if(is_parent_flat, coalesce(lines.base_share - lines.p0 / nullif(lines.r0, 0), 0) / lines.years_between, 0)
        as share_change_per_year
from lines
inner join parents using (projection_id, parent_code)
