{% set parts = ['split_width_80', 'split_width_95', 'explained_width_80', 'explained_width_95'] %}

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
        members.age_group,
        members.base_year,
        members.fitted_years,
        members.widening_power,
        min(members.indicator_year) as indicator_year,
        sum(members.people) as group_people,
        coalesce(
            greatest(parents.people - group_people, 0)
            / nullif(parents.people - sum(pow(members.people, 2)) / group_people, 0),
            0
        ) as unfilled,
        {% for part in parts %}
            unfilled * (
                (1 - any_value(group_correlation)) * sum(pow(members.people * members.{{ part }}, 2))
                + any_value(group_correlation) * pow(sum(members.people * members.{{ part }}), 2)
            ) as {{ part }}_squared,
        {% endfor %}
        any_value(errors.standard_error) as parent_error
    from members
    inner join parents using (projection_id, parent_code)
    inner join {{ ref('int_parent_errors') }} as errors using (projection_id, parent_code, age_group)
    cross join {{ chosen('group_correlation') }}
    group by
        projection_id, members.grouping, members.group_code, parent_code, members.age_group, members.base_year,
        members.fitted_years, members.widening_power, parents.people
)

-- The splits of two parents are independent. The parents themselves miss together, so that error does not cancel.
select
    projection_id,
    by_parent.grouping,
    group_code,
    age_group,
    base_year,
    {% for level in [80, 95] %}
        sqrt(sum(split_width_{{ level }}_squared)) / sum(group_people) as split_width_{{ level }},
        sqrt(sum(explained_width_{{ level }}_squared)) / sum(group_people) as explained_width_{{ level }},
        {{ normal_width('weighted_avg(parent_error, group_people)', level) }} as parent_width_{{ level }},
        sqrt(pow(split_width_{{ level }}, 2) + pow(parent_width_{{ level }}, 2)) as width_{{ level }},
    {% endfor %}
    min(indicator_year) as indicator_year,
    min(fitted_years) as fitted_years,
    min(widening_power) as widening_power,
    {{ constant('momentum_years') }} as momentum_years
from by_parent
group by projection_id, by_parent.grouping, group_code, age_group, base_year
