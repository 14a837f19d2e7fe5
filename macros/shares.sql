{# Figures by age are kept as lists, which are far quicker to write and to join than their cells. #}

{% macro most_age_groups() -%}
    {{ 150 // 5 + 1 }}
{%- endmacro %}


{% macro sum_by_age(by_age, weight=1) -%}
    list_resize([
        {%- for position in range(most_age_groups() | int) %}
            sum({{ by_age }}[{{ position + 1 }}] * {{ weight }}){{ ',' if not loop.last }}
        {%- endfor %}
    ], max(len({{ by_age }})))
{%- endmacro %}


{% macro in_cells(shares) -%}
    select
        * exclude (shares, parent_people, groups, position),
        shares[position] * parent_people[position] as population
    from {{ shares }}
    inner join {{ portable(ref('int_age_groups')) }} as ages on len(shares) = ages.groups
{%- endmacro %}


{% macro share_of(by_age) -%}
    (
        (1 - elapsed) * list_dot_product(shares_at_start, {{ by_age }})
        + elapsed * list_dot_product(shares_at_end, {{ by_age }})
    )
{%- endmacro %}
