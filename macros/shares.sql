{# These read the rows of int_small_area_shares, whose lists by age are far quicker to join than their cells. #}

{% macro in_cells(shares) -%}
    select
        * exclude (parent_cell, open_age),
        {{ age_to('age_from', 'open_age') }} as age_to,
        parent_cell * share as population
    from (
        select
            * exclude (parent_people, elapsed, shares_at_start, shares_at_end),
            5 * (len(parent_people) - 1) as open_age,
            unnest(range(0, 5 * len(parent_people), 5))::integer as age_from,
            unnest(parent_people) as parent_cell,
            (1 - elapsed) * unnest(shares_at_start) + elapsed * unnest(shares_at_end) as share
        from {{ shares }}
    )
{%- endmacro %}


{% macro share_of(by_age) -%}
    (
        (1 - elapsed) * list_dot_product(shares_at_start, {{ by_age }})
        + elapsed * list_dot_product(shares_at_end, {{ by_age }})
    )
{%- endmacro %}
