{% set last_cell = 90 // 5 + 1 %}

-- An edge of a band lies at the start of one of the whole cells, the last of which is 90+, or else it cuts one.
with edges as (
    select age_from, least(age_from // 5 + 1, {{ last_cell }}) as cell, age_from > 5 * (cell - 1) as cuts_cell
    from (select distinct unnest(inner_edges) as age_from from {{ ref('int_band_edges') }})
),

starts as (
    select count(*) as all_edges, coalesce(list(cell::double) filter (where not cuts_cell), []) as places from edges
),

age_groups as (
    {{ in_single_ages('(select distinct age_from // 5 + 1 as position from edges where cuts_cell)') }}
),

-- Its place is the cell's number, plus the part of the cell's people that is under it.
cuts as (
    select
        area_code,
        year,
        sex,
        list(cell + coalesce(if(
            cell < {{ last_cell }},
            younger / nullif(in_group, 0),
            1 - (whole - below_group - younger) / nullif(from_90, 0)
        ), 0)) as places
    from (
        select
            *,
            {% for age in range(1, 5) %}
                if(age_from % 5 >= {{ age }}, single_ages[{{ age }}], 0) {{ 'as younger' if loop.last else '+' }}
            {% endfor %}
        from age_groups
        inner join edges on age_groups.position = edges.age_from // 5 + 1
        where edges.cuts_cell
    )
    group by all
),

placed as (
    select cells.*, starts.all_edges, list_sort(list_concat(starts.places, cuts.places)) as places
    from {{ ref('int_cells_rounded') }} as cells
    left join cuts using (area_code, year, sex)
    cross join starts
),

-- These are running totals, so bands that tile a range add up to that range.
small_areas as (
    select
        parent_code,
        area_code,
        year,
        sex,
        [0, list_sum(placed.people)::bigint] || [
            (
                coalesce(list_sum(list_slice(placed.people, 1, floor(place)::integer - 1)), 0)
                + round(coalesce(placed.people[floor(place)::integer], 0) * (place - floor(place)))
            )::bigint
            for place in if(len(places) = all_edges and len(placed.people) = {{ last_cell }}, places, [])
        ] as people
    from placed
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
