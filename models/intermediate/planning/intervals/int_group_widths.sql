-- A later area has its origins' errors.
with members as (
    select
        projection_id,
        listed.grouping,
        listed.group_code,
        parent_code,
        widths.* exclude (projection_id, parent_code),
        projections.base_year,
        sum((sizes.population + 1) * shares.share) as people
    from {{ ref('int_interval_widths') }} as widths
    inner join {{ ref('int_area_sizes') }} as sizes using (projection_id, parent_code, area_code)
    inner join {{ ref('int_small_area_projections') }} as projections using (projection_id)
    inner join {{ ref('int_boundary_shares') }} as shares
        on widths.area_code = shares.origin_code and projections.base_year = shares.first_year
    inner join {{ ref('int_group_members') }} as listed on shares.area_code = listed.area_code
    where shares.second_year is null and coalesce(projections.backtest_of, projection_id) = 'current'
    group by all
),

parents as (
    select projection_id, parent_code, sum(population + 1) as people from {{ ref('int_area_sizes') }} group by all
),

-- Errors of the split partly cancel among a group's areas, and wholly as the group comes to fill its parent.
-- `unfilled` is 1 for a group of one area, which so keeps its own interval.
by_parent as (
    select
        projection_id,
        members.grouping,
        members.group_code,
        parent_code,
        members.age_group,
        members.base_year,
        members.fitted_years,
        members.widening_power,
        sum(members.people) as group_people,
        coalesce(
            greatest(parents.people - group_people, 0)
            / nullif(parents.people - sum(pow(members.people, 2)) / group_people, 0),
            0
        ) as unfilled,
        {% for part in own_widths().split() %}
            unfilled * (
                (1 - any_value(group_correlation)) * sum(pow(members.people * members.{{ part }}, 2))
                + any_value(group_correlation) * pow(sum(members.people * members.{{ part }}), 2)
            ) as {{ part }}_squared,
        {% endfor %}
        min(members.indicator_year) as indicator_year
    from members
    inner join parents using (projection_id, parent_code)
    cross join {{ chosen('group_correlation') }}
    group by
        projection_id, members.grouping, members.group_code, parent_code, members.age_group, members.base_year,
        members.fitted_years, members.widening_power, parents.people
),

-- The splits of two parents are independent. A group that crosses parents is a whole of its own in int_parent_errors.
by_range as (
    select
        projection_id,
        by_parent.grouping,
        group_code,
        age_group,
        base_year,
        if(count(*) = 1, min(parent_code), [by_parent.grouping, group_code]::text) as whole_code,
        {% for part in own_widths().split() %}
            sqrt(sum({{ part }}_squared)) / sum(group_people) as {{ part }},
        {% endfor %}
        min(indicator_year) as indicator_year,
        min(fitted_years) as fitted_years,
        min(widening_power) as widening_power
    from by_parent
    group by projection_id, by_parent.grouping, group_code, age_group, base_year
)

select *, projection_id as errors_id, {{ constant('momentum_years') }} as momentum_years
from ({{ in_ages('by_range', 'projection_id, ranges.grouping, group_code, whole_code, base_year') }})
