-- LIN/EXP, and Wilson's (2016) CSP-VSG. In a combination they extrapolate the people outside institutions.
with projections as (
    select * from {{ ref('int_small_area_projections') }}
    where totals_from in ('lin_exp', 'csp_vsg', 'members') and is_computed
),

institutions as (
    select projection_id, area_code, year, sum(population) as population from {{ ref('int_institutions') }} group by all
),

held_before as (
    select projection_id, shares.area_code, sum(institutions.population * shares.share) as population
    from institutions
    inner join projections using (projection_id)
    inner join {{ ref('int_boundary_shares') }} as shares
        on institutions.area_code = shares.origin_code and institutions.year = shares.first_year
    where projections.first_census = shares.first_year and projections.base_year = shares.second_year
    group by all
),

censuses as (
    select
        projection_id,
        projections.base_year,
        area_code,
        members.parent_code,
        growth.years_between,
        greatest(growth.first_population - coalesce(held_before.population, 0), 0) as p0,
        greatest(growth.second_population - coalesce(institutions.population, 0), 0) as p1,
        sum(growth.second_population) over (partition by projection_id, members.parent_code) as counted_parent
    from projections
    inner join {{ ref('int_small_area_members') }} as members using (projection_id)
    inner join {{ ref('int_census_growth') }} as growth using (area_code)
    left join held_before using (projection_id, area_code)
    left join (select * rename (year as base_year) from institutions) as institutions
        using (projection_id, area_code, base_year)
    where projections.first_census = growth.first_year and projections.base_year = growth.second_year
),

parents as (
    select
        projection_id,
        parent_code,
        year,
        is_output,
        sum(population) as parent_population,
        arg_min(parent_population, year) over (partition by projection_id, parent_code) as parent_base
    from {{ ref('int_parent_populations') }}
    semi join projections using (projection_id)
    group by projection_id, parent_code, year, is_output
),

-- Everything is at the census's level of coverage until the last step, so that no undercount is taken for growth.
trends as (
    select
        censuses.*,
        parents.year,
        parents.is_output,
        parents.parent_population,
        (parents.year - base_year) / years_between as h,
        if(p1 >= p0, p1 + h * (p1 - p0), p1 * pow(p1 / p0, h)) as line_or_curve,
        line_or_curve - p1 as g,
        coalesce(counted_parent * (parents.parent_population / nullif(parents.parent_base, 0) - 1), 0) as parent_change
    from censuses
    inner join parents using (projection_id, parent_code)
    where parents.is_output or parents.year = base_year
),

-- The plus-minus adjustment makes the changes add up to the parent's. If no area changed, all keep their share.
shares as (
    select
        *,
        -- The yearly change of its share that led up to the census, over the share that it then had.
        coalesce(1 - p0 / nullif(p1, 0) * sum(p1) over siblings / nullif(sum(p0) over siblings, 0), 0) / years_between
            as last_pace,
        -- Its yearly fall between the censuses: in people, or in its share if that is less.
        ln(nullif(p0, 0) / nullif(p1, 0) * least(sum(p1) over siblings / nullif(sum(p0) over siblings, 0), 1))
        / years_between as past_fall,
        sum(g) over siblings as net_change,
        sum(abs(g)) over siblings as gross_change,
        p1 * (1 + parent_change / nullif(sum(p1) over siblings, 0)) as constant_share,
        if(
            gross_change > 1e-9 * counted_parent,
            p1 + g * (gross_change + sign(g) * (parent_change - net_change)) / gross_change,
            constant_share
        ) as variable_share,
        (greatest(constant_share, 0) + greatest(variable_share, 0)) / 2 as mean_of_shares
    from trends
    window siblings as (partition by projection_id, parent_code, year)
)

select
    projection_id,
    area_code,
    base_year,
    year,
    is_output,
    parent_population,
    last_pace,
    past_fall,
    {{ share_among('line_or_curve', 'siblings') }} as lin_exp_share,
    {{ share_among('mean_of_shares', 'siblings') }} as csp_vsg_share
from shares
window siblings as (partition by projection_id, parent_code, year)
