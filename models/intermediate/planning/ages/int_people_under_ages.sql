with edges as (
    select distinct unnest(inner_edges) as age_from from {{ ref('int_band_edges') }}
),

age_groups as (
    {{ in_single_ages('(select distinct age_from // 5 + 1 as position from edges)') }}
),

-- The part of an area that is under an age: the groups below it, and the younger single ages of its own group.
-- These rise with age, so sorting puts them in its order.
parts as (
    select
        area_code,
        year,
        sex,
        list_sort(list((
            below_group
            {% for age in range(1, 5) %}
                + if(age_from % 5 >= {{ age }}, single_ages[{{ age }}], 0)
            {% endfor %}
        ) / nullif(whole, 0))) as under
    from age_groups
    inner join edges on age_groups.position = edges.age_from // 5 + 1
    group by all
),

-- These are running totals too, so bands that tile a range add up to that range.
small_areas as (
    select
        *,
        [0, whole_total::bigint]
        || coalesce([round(coalesce(whole_total * part, 0))::bigint for part in parts.under], []) as people
    from {{ ref('int_whole_totals') }}
    left join parts using (area_code, year, sex)
),

parents as (
    select parent_code, year, sex, edge as age_from, sum(people) as people
    from (select * replace (unnest(people) as people), generate_subscripts(people, 1) as edge from small_areas)
    group by all
),

larger_areas as (
    select rolled.area_code, parents.year, parents.sex, parents.age_from, sum(parents.people)::bigint as people
    from parents
    inner join {{ ref('int_parent_rollup') }} as rolled using (parent_code)
    semi join {{ ref('int_current') }} as projection using (projection_id)
    group by all
),

every_level as (
    select area_code, year, sex, people from small_areas
    union all
    select area_code, year, sex, {{ by_age('people') }} from larger_areas group by all
)

select area_code, year, women.people as women, men.people as men
from every_level as women
inner join every_level as men using (area_code, year)
where women.sex = 'female' and men.sex = 'male'
order by area_code, year
