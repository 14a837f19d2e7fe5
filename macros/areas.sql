{% macro members_with_rows(own) -%}
    with reached as (
        select
            ancestors.ancestor_code as area_code,
            own.year,
            own.area_code as member_code,
            ancestors.distance,
            above.area_code is not null as has_own_rows
        from {{ own }} as own
        inner join {{ ref('int_area_ancestors') }} as ancestors on own.area_code = ancestors.area_code
        left join {{ own }} as above on ancestors.ancestor_code = above.area_code and own.year = above.year
    ),

    incomplete as (
        select ancestors.ancestor_code as area_code, years.year
        from {{ ref('stg_areas') }} as branches
        cross join (select distinct year from {{ own }}) as years
        anti join reached on branches.area_code = reached.area_code and years.year = reached.year
        inner join {{ ref('int_area_ancestors') }} as ancestors on branches.area_code = ancestors.area_code
        where not branches.is_smallest
    ),

    nearest as (
        select *
        from reached
        qualify distance < coalesce(
            min(distance) filter (where has_own_rows and distance > 0) over (partition by member_code, year), 999
        )
    )

    select area_code, year, member_code
    from nearest
    where distance = 0 or (area_code, year) not in (select (area_code, year) from incomplete)
{%- endmacro %}


{% macro on_latest_boundaries(source, keys, values, census_year='base_year') -%}
    {% set changes %}
        (
            select
                first_year,
                split.origin_code,
                coalesce(moves.to_area_code, split.area_code) as area_code,
                split.share * coalesce(moves.share, 1) as share
            from {{ ref('int_boundary_shares') }} as split
            left join (select * from {{ ref('int_transfer_shares') }} where second_year is null) as moves
                using (first_year, area_code)
            where split.second_year is null and (split.is_changed or moves.share is not null)
        )
    {% endset %}
    select {{ keys }}, area_code, {{ values | join(', ') }}
    from {{ source }} as unmoved
    anti join {{ changes }} as changes
        on unmoved.area_code = changes.origin_code and unmoved.{{ census_year }} = changes.first_year
    union all
    select
        {{ keys }},
        changes.area_code
        {%- for value in values %},
        sum(moved.{{ value }} * changes.share) as {{ value }}
        {%- endfor %}
    from {{ source }} as moved
    inner join {{ changes }} as changes
        on moved.area_code = changes.origin_code and moved.{{ census_year }} = changes.first_year
    group by all
{%- endmacro %}


{% macro people_gained(area_code, after_year, until_year) -%}
    (
        select coalesce(sum(if(moved.to_area_code = {{ area_code }}, moved.people, -moved.people)), 0)
        from {{ ref('territory_transfers') }} as moved
        where
            {{ area_code }} in (moved.from_area_code, moved.to_area_code)
            and moved.year > {{ after_year }} and moved.year <= {{ until_year }}
    )
{%- endmacro %}


{% macro transfer_shares(sized, keys) -%}
    select {{ keys }}, area_code, to_area_code, sum(share) + (area_code = to_area_code)::integer as share
    from (
        select
            {{ keys }},
            unnest([from_area_code, from_area_code, given.to_area_code]) as area_code,
            unnest([given.to_area_code, from_area_code, given.to_area_code]) as to_area_code,
            unnest([part, -part, 0]) as share
        from (
            -- Whatever a projection makes of it, the giver keeps one person.
            select
                *,
                people / greatest(population, sum(people) over (partition by {{ keys }}, from_area_code) + 1) as part
            from {{ sized }}
        ) as given
    )
    group by {{ keys }}, area_code, to_area_code
{%- endmacro %}


{% macro nearest_with_tables(expected) -%}
    select area_code, arg_min(ancestor_code, distance) as life_table_area_code
    from {{ ref('int_area_ancestors') }}
    where ancestor_code in (select {{ expected }}.area_code from {{ expected }})
    group by area_code
{%- endmacro %}


{% macro listed_areas(code, condition) -%}
    case when bool_or({{ condition }}) then struct_pack(
        first := min({{ code }}) filter (where {{ condition }}),
        others := count(distinct {{ code }}) filter (where {{ condition }}) - 1
    ) end
{%- endmacro %}


{% macro skipped(code, sentence) -%}
    json_object(
        'code', '{{ code }}',
        'sentence', format('{{ sentence }}'
            {%- for name, value in kwargs.items() -%}
                {%- if name == 'areas' -%}
                    , 'area ' || {{ value }}.first || coalesce(' and ' || nullif({{ value }}.others, 0) || ' more', '')
                {%- else -%}
                    , coalesce({{ value }}::varchar, '(none given)')
                {%- endif -%}
            {%- endfor -%}
        ),
        'values', json_object({% for name, value in kwargs.items() -%}
            '{{ name }}', {{ value }}{{ ', ' if not loop.last }}
        {%- endfor %})
    )::varchar
{%- endmacro %}


{% macro part_of(value, total, count) -%}
    coalesce({{ value }} / nullif({{ total }}, 0), 1 / {{ count }})
{%- endmacro %}


{% macro share_among(value, window) -%}
    {{ part_of(value, 'sum(' ~ value ~ ') over ' ~ window, 'count(*) over ' ~ window) }}
{%- endmacro %}


{% macro holds_whole_country() -%}
    (select count(*) from {{ ref('stg_brazil_areas') }} where state != 'BR')
    in (0, (select count(*) from {{ ref('brazil_areas') }} where state != 'BR'))
{%- endmacro %}
