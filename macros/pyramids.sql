{% macro interpolate_by_age(wanted, known, keys, value) -%}
    select
        * exclude (at_earlier, at_later, elapsed),
        coalesce(at_earlier + (at_later - at_earlier) * elapsed, at_earlier, at_later) as {{ value }}
    from (
        select
            wanted.*,
            (wanted.year - earlier.year) / (later.year - earlier.year) as elapsed,
            unnest(range(0, 5 * len(coalesce(earlier.{{ value }}, later.{{ value }})), 5))::integer as age_from,
            unnest(earlier.{{ value }}) as at_earlier,
            unnest(later.{{ value }}) as at_later
        from {{ wanted }} as wanted
        asof left join {{ known }} as earlier
            on {% for key in keys %}wanted.{{ key }} = earlier.{{ key }} and {% endfor %}wanted.year >= earlier.year
        asof left join {{ known }} as later
            on {% for key in keys %}wanted.{{ key }} = later.{{ key }} and {% endfor %}wanted.year < later.year
    )
{%- endmacro %}


{% macro with_open_age(people, open_age) -%}
    list_append({{ people }}[:{{ open_age }} // 5], list_sum({{ people }}[{{ open_age }} // 5 + 1:]))
{%- endmacro %}
