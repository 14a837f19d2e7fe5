-- Madeira and Simões (1972): P(t) = a R(t) + b, through the two censuses.
with totals as (
    select
        projections.projection_id,
        projections.base_year,
        members.area_code,
        members.parent_code,
        growth.years_between,
        growth.growth_rate,
        growth.first_population,
        growth.second_population as p1,
        projections.method = 'aibi_grouped' and p1 < 100000 as is_grouped
    from {{ ref('int_small_area_projections') }} as projections
    inner join {{ ref('int_small_area_members') }} as members using (projection_id)
    inner join {{ ref('int_census_growth') }} as growth
        on
            members.area_code = growth.area_code
            and projections.first_census = growth.first_year
            and projections.base_year = growth.second_year
    where projections.method in ('aibi', 'aibi_grouped') and projections.reason is null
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
    from totals
),

-- Members keep their last share of the group, which is the same as each having grown at the group's pace.
censuses as (
    select
        *,
        coalesce(
            if(is_grouped, p1 * sum(first_population) over members / nullif(sum(p1) over members, 0), null),
            first_population
        ) as p0,
        sum(first_population) over siblings as r0,
        sum(p1) over siblings as r1,
        count(*) over siblings as sibling_count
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
    censuses.*,
    coalesce(censuses.p1 / nullif(censuses.r1, 0), 1 / censuses.sibling_count) as base_share,
    -- a divides by the parent's growth. Where that was slow (under 0.5% a year) and the projection moves at over twice
    -- its pace, the line would multiply every area's past change as well.
    abs(censuses.r1 - censuses.r0) / censuses.years_between
    <= least(0.005 * censuses.r0, parents.projected_change_per_year / 2)
    or censuses.r0 * censuses.r1 = 0 as is_parent_flat,
    if(is_parent_flat, base_share, (censuses.p1 - censuses.p0) / (censuses.r1 - censuses.r0)) as a,
    -- The parent's projection includes people whom the census missed. They are spread pro rata, not taken for growth.
    coalesce(parents.population / nullif(censuses.r1, 0), 1) as coverage_ratio,
    if(is_parent_flat, 0, coverage_ratio * (censuses.p0 - a * censuses.r0)) as b,
    -- Under a flat parent, each area's share goes on changing as it did between the censuses.
    if(is_parent_flat, coalesce(base_share - censuses.p0 / nullif(censuses.r0, 0), 0) / censuses.years_between, 0)
        as share_change_per_year
from censuses
inner join parents using (projection_id, parent_code)
